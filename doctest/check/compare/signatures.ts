import { type Arity, arityOf, spanOf } from '../../../interp/internal.js';
import { grammarOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { arityOfUsage } from '../../signatures/probe/command.js';
import { type Finding, finding } from '../finding.js';
import type { Match } from './binding.js';

interface Signature extends Match {
  readings: Arity[];
}

function describe({ min, max }: Arity): string {
  return max === Infinity ? `${min} or more` : min === max ? `${min}` : `${min} to ${max}`;
}

function isAccepted(shown: Arity, real: Arity): boolean {
  return shown.min >= real.min && shown.max <= real.max;
}

function mismatch({ form, label, command }: Signature, shown: Arity, real: Arity): Finding {
  const noun = shown.min === 1 && shown.max === 1 ? 'argument' : 'arguments';
  const message = `"${label}" is documented with ${describe(shown)} ${noun}, but takes ${describe(real)}`;
  const hint = `it is defined as: ${[label, ...(command.usage ?? [])].join(' ')}`;
  return finding('signature-mismatch', form.words[0], message, hint);
}

/** One command may have several forms: each must be a call that works, and together they must show every call. */
function compare(signatures: Signature[]): Finding[] {
  const real = arityOfUsage(signatures[0].command.usage ?? []);
  const refused = signatures.filter(
    ({ readings }) => readings.length > 0 && !readings.some((one) => isAccepted(one, real)),
  );
  const distinct = groupBy(refused, ({ form, readings }) => `${form.words[0].file} ${describe(readings[0])}`);
  if (distinct.size > 0) return [...distinct.values()].map(([first]) => mismatch(first, first.readings[0], real));
  // What `args` takes cannot be known.
  if (real.max === Infinity || signatures.some(({ readings }) => readings.length === 0)) return [];
  const inSynopsis = signatures.filter(({ form }) => form.kind === 'synopsis');
  const forms = inSynopsis.length > 0 ? inSynopsis : signatures;
  const widest = spanOf(forms.flatMap(({ readings }) => readings));
  if (widest.min <= real.min && widest.max >= real.max) return [];
  return [mismatch(forms[0], spanOf(forms.map(({ readings }) => readings[0])), real)];
}

/** Plain words after a name may be prose. */
function hasMarkedArguments({ args = [] }: Match): boolean {
  return args.some(({ font, text }) => font !== 'plain' || text.includes('?'));
}

/** Generated pages show a parameter's default after its name: `?style tcl?`. */
function readingsOf({ args = [], command }: Match): Arity[] {
  const bare = args.flatMap((word, index) => {
    const hasDefault = (at: number): boolean =>
      /^\?\w+$/.test(args[at]?.text ?? '') &&
      /^[^\s?.]+\?$/.test(args[at + 1]?.text ?? '') &&
      command.usage?.includes(`${args[at].text}?`) === true;
    return hasDefault(index) ? { ...word, text: `${word.text}?` } : hasDefault(index - 1) ? [] : word;
  });
  return [args, bare].flatMap((words) => grammarOf(words).readings.map(arityOf));
}

export function signatureFindings(matches: Match[]): Finding[] {
  const inSynopsis = new Set(matches.filter(({ form }) => form.kind === 'synopsis').map(({ command }) => command.id));
  const lists = new Set(matches.filter(hasMarkedArguments).map(({ form }) => form.list));
  // An entry may give a command's name alone, and leave its arguments to SYNOPSIS or to prose.
  const showsArguments = (match: Match): boolean => {
    const { form, command, args } = match;
    if (form.kind === 'synopsis') return true;
    return args?.length === 0 ? lists.has(form.list) && !inSynopsis.has(command.id) : hasMarkedArguments(match);
  };
  const signatures = matches
    .filter((match) => match.args && match.command.usage && showsArguments(match))
    .map((match) => ({ ...match, readings: readingsOf(match) }));
  return [...groupBy(signatures, ({ command }) => `${command.id} ${command.usage}`).values()].flatMap(compare);
}
