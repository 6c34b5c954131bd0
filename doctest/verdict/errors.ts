// Whether an error is the one that a page means, where the page words it otherwise.
import { wordSet, wordsOf } from '../example/text.js';
import type { TclFailure } from './symptoms.js';

/** What an error can be about: how `errorCode` starts, and how people say it. */
const topics: [code: RegExp, words: RegExp][] = [
  [
    /^TCL (WRONGARGS|LOOKUP (SUBCOMMAND|METHOD|INDEX|COMMAND))/,
    /\barg|param|usage|method|command|option|\bcall|private|export/i,
  ],
  [/^ARITH DIVZERO/, /\bdivi(de|sion)|\bzero/i],
  [/BADINDEX|OUTOFRANGE|^ARITH I?OVERFLOW/, /\brange|\bbounds|overflow|too (large|big|small|long)/i],
  [
    /^TCL (LOOKUP|READ VARNAME)|^POSIX ENOENT/,
    /no such|not (known|found|defined|present)|unknown|undefined|exist|missing key/i,
  ],
  [
    /^(TCL (VALUE|PARSE)|ARITH DOMAIN)/,
    /invalid|\bbad\b|malformed|illegal|syntax|expected|not an? |must be|non-|domain|unmatched|missing/i,
  ],
];

const commonWords = wordSet(
  'a an the is are be to of in on at for with as by and or not no can cannot t it this error such must',
);

function stemsOf(text: string): string[] {
  return wordsOf(text.toLowerCase()).flatMap((word) => (commonWords.has(word) ? [] : word.slice(0, 4)));
}

/** `unsure` is for texts that have nothing in common, and of which one says nothing that is known here. */
export function isSameError(expected: string, { message, code }: TclFailure): boolean | 'unsure' {
  const byCode = topics.filter(([pattern]) => pattern.test(code.join(' ')));
  const isBadCall = /^(wrong # args|unknown (or ambiguous )?(subcommand|method))/.test(message);
  const real = isBadCall ? [topics[0]] : byCode.length > 0 ? byCode : topics.filter(([, words]) => words.test(message));
  const meant = topics.filter(([, words]) => words.test(expected));
  const stems = stemsOf(expected);
  if (meant.some((topic) => real.includes(topic)) || stems.length === 0) return true;
  // A method that is private is, to Tcl, one that is not there.
  if (isBadCall) return meant.includes(topics[3]) || /wrong/i.test(expected);
  if (byCode.length > 0 && meant.length > 0) return false;
  const realStems = stemsOf(`${message} ${code.join(' ')}`);
  return stems.some((stem) => realStems.includes(stem)) || 'unsure';
}
