// Whether a block is Tcl, a template, or something else that an author has set as code. Its outline tells: does it
// parse, are its commands known, and does it substitute?
import {
  type Call,
  firstWord,
  isCommandName,
  isTkCommand,
  isWidgetPath,
  type ScriptOutline,
  topCalls,
  withoutRoot,
} from '../../interp/internal.js';
import { builtin, isContextual, readCode } from './code.js';

/** `unclear` is plain words that could be a call of an unknown command, and as well a line of output. */
export type StepKind = 'tcl' | 'unclear' | 'text';

export type BlockKind = 'tcl' | 'c' | 'text';

/** Whether the page or its manual knows of such a command. */
export type IsKnown = (name: string) => boolean;

/** `...` or `?arg?` in place of code. */
export function isElision(word: string): boolean {
  return /^(\.{3,}|…)|(\.{3,}|…)$|^\?[\w$-]|^[\w-]+\?$/.test(word) && !/^["{]/.test(word) && !/^\w+\?$/.test(word);
}

function wordsIn({ source, calls }: ScriptOutline): string[] {
  return calls.flatMap(({ words }) => words.map(({ start, end }) => source.slice(start, end)));
}

/** The first elision outside strings and comments. One in braces counts, since those may hold code. */
export function elisionIn(outline: ScriptOutline): string | undefined {
  const { calls, expressions, source } = outline;
  const data = calls.flatMap(({ words }) => words.filter(({ quoting, role }) => quoting === 'braces' && !role));
  const inside = [
    ...data.map(({ text = '' }) => text),
    ...expressions.map(({ start, end }) => source.slice(start, end)),
  ];
  const isAlone = (word: string): boolean => /^(\.{3,}|…|"\.{3}"|\?[\w-][\w.|-]*\??)$/.test(word);
  const outside = wordsIn(outline).filter((word) => !word.startsWith('"'));
  return [...outside, ...inside.flatMap((text) => text.split(/[\s{}]+/))].find(isAlone)?.replaceAll('"', '');
}

/** Words in capitals, as in `package ifneeded NAME VERSION`, or `X.Y` for a version: the one that the error is about. */
export function capitalPlaceholder(outline: ScriptOutline, message: string): string | undefined {
  const version = /"(X(?:\.[XYZ])+)"/i.exec(message)?.[1];
  if (version && outline.source.includes(version)) return version;
  const words = topCalls(outline)[0]?.signature ? wordsIn(outline).filter((word) => /^[A-Z]{2,}$/.test(word)) : [];
  return words.length > 1 ? words.find((word) => message.includes(`"${word}"`)) : undefined;
}

/** Whether it has anything but plain words: a variable, brackets, braces, quotes, an option, a namespace or a widget. */
export function hasSyntax({ name, words }: Call): boolean {
  return (
    (name !== undefined && (name.includes('::') || isWidgetPath(name))) ||
    words.some((word) => word.text === undefined || word.quoting !== 'none' || /^-[a-z]/.test(word.text))
  );
}

function isKnownName(name: string, isKnown: IsKnown): boolean {
  const plain = withoutRoot(name);
  return (
    builtin(plain) !== undefined || isTkCommand(plain) || isKnown(plain) || (isCommandName(name) && name.includes('::'))
  );
}

/** `name arg - What it does` is a line of a list of commands. */
function isGlossed({ words }: Call, source: string): boolean {
  const isPlain = words.every(({ text, quoting, isPlaceholder }) => isPlaceholder || (text && quoting === 'none'));
  return isPlain && / - [A-Z][a-z]+ [a-z]+ \S/.test(words.map(({ start, end }) => source.slice(start, end)).join(' '));
}

function kindOfCall(call: Call, { source, variables, calls }: ScriptOutline, isKnown: IsKnown): StepKind {
  const { name, words, match } = call;
  if (name === undefined) {
    const [{ start, call: inner, prefix, isPlaceholder }, method] = words;
    if (isPlaceholder) return 'unclear';
    if (source[start] === '$' || prefix.startsWith('.') || prefix.includes('::')) return 'tcl';
    // An object may be made and called in one go.
    if (inner?.name === undefined || !isCommandName(method?.text ?? '')) return 'text';
    return isKnownName(inner.name, isKnown) ? 'tcl' : 'unclear';
  }
  if (isGlossed(call, source)) return 'text';
  // A sentence may start with `for`, `file` or `set`, and a list of words may have `text` in it.
  const isDoubtful = match ? match.mismatch !== undefined : words.length === 1 && isTkCommand(name);
  if (isKnownName(name, isKnown)) return isDoubtful && !hasSyntax(call) ? 'unclear' : 'tcl';
  const isMessage = !hasSyntax(call) && words.slice(0, 3).some(({ text = '' }) => /^\w+:$/.test(text));
  if (isMessage || !isCommandName(name) || words[0].quoting !== 'none') return 'text';
  const hasCode = variables.length > 0 || calls.some((one) => one !== call && one.signature);
  return hasCode || (isContextual(name) && hasSyntax(call)) ? 'tcl' : 'unclear';
}

export function kindOfStep(outline: ScriptOutline, isKnown: IsKnown): StepKind {
  const [first] = topCalls(outline);
  if (first) return kindOfCall(first, outline, isKnown);
  // What does not parse has no words, but its first may still be known, or start a sentence.
  const name = firstWord(outline.source);
  if (!isKnown(name) && /^[A-Z][a-z]+( [a-z]+){2} /.test(outline.source)) return 'text';
  return isKnownName(name, isKnown) || /^\$[\w:]/.test(name) ? 'tcl' : isCommandName(name) ? 'unclear' : 'text';
}

/** Read as Tcl, C has parentheses in its words, conditions that substitute nothing, and a semicolon at each line's end. */
function readsAsC({ name = '', words, end, signature }: Call, source: string): boolean {
  const plain = words.filter(({ quoting }) => quoting === 'none').map((word) => source.slice(word.start, word.end));
  if (plain.some((word) => word.includes('$')) || name.includes('::')) return false;
  // Tcl 9 has a `const` too.
  const isDeclaration = name === 'const' && source[end] === ';';
  if (signature) return isDeclaration || (plain[1]?.startsWith('(') === true && !plain[1].includes('['));
  const opensCall = plain.some((word) => /^[*\w]+\((\)|[^)]*$)|^\/\*|^\w+->\w/.test(word)) || /^\w+\(/.test(name);
  return opensCall || /^;[ \t]*($|\n|\/\*)/.test(source.slice(end, end + 80));
}

export function kindOfBlock(outlines: ScriptOutline[], isKnown: IsKnown): BlockKind {
  let [ofC, ofTcl] = [0, 0];
  for (const { source, calls, variables } of outlines) {
    const inC = new Set(calls.filter((call) => readsAsC(call, source)));
    // A string that a comma follows keeps a statement of C from being read as Tcl at all.
    const isStatement = calls.length === 0 && /^\w+ ?\([^$]*;\s*\}?$/.test(source);
    ofC += inC.size + Number(isStatement);
    ofTcl += variables.filter(({ role }) => role === 'substitution').length;
    ofTcl += calls.filter(
      (call) =>
        call.signature && !call.match?.mismatch && !inC.has(call) && source[call.end] !== ';' && hasSyntax(call),
    ).length;
  }
  if (ofC > ofTcl) return 'c';
  return outlines.some((outline) => kindOfStep(outline, isKnown) === 'tcl') ? 'tcl' : 'text';
}

export function isC(code: string): boolean {
  return kindOfBlock([readCode(code)], () => false) === 'c';
}
