import { type Arity, arityOf, spanOf } from '../../../interp/internal.js';
import { grammarOf, type Syntax } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { describeArity, describeMismatch } from '../arity.js';
import { type Finding, finding } from '../finding.js';
import type { Match } from './binding.js';

interface ShownCall extends Match {
  readings: Arity[];
}

function isAccepted(shown: Arity, real: Arity): boolean {
  return shown.min >= real.min && shown.max <= real.max;
}

function mismatch({ form, label, command }: ShownCall, shown: Arity, real: Arity): Finding {
  const message = describeMismatch(label, shown, real);
  const hint = `it is defined as: ${`${label} ${command.signature.usage ?? ''}`.trim()}`;
  return finding('signature-mismatch', form.words[0], message, hint);
}

/** What `args` takes cannot be known, but a procedure that uses it takes something there. */
function hidesRest(calls: ShownCall[]): Finding[] {
  const [{ command, form, label }] = calls;
  const named = (command.signature.forms?.[0].length ?? 0) - 1;
  const showsRest = calls.some(({ readings }) => readings.some(({ max }) => max > named));
  if (!command.signature.usesRest || showsRest) return [];
  const message = `"${label}" takes further arguments that no call shows`;
  return [
    finding('signature-mismatch', form.words[0], message, `it is defined as: ${label} ${command.signature.usage}`),
  ];
}

/** One command may have several forms: each must be a call that works, and together they must show every call. */
function compare(signatures: ShownCall[]): Finding[] {
  const real = spanOf((signatures[0].command.signature.forms ?? []).map(arityOf));
  const refused = signatures.filter(
    ({ readings }) => readings.length > 0 && !readings.some((one) => isAccepted(one, real)),
  );
  const distinct = groupBy(refused, ({ form, readings }) => `${form.words[0].file} ${describeArity(readings[0])}`);
  if (distinct.size > 0) return [...distinct.values()].map(([first]) => mismatch(first, first.readings[0], real));
  if (signatures.some(({ readings }) => readings.length === 0)) return [];
  if (real.max === Infinity) return hidesRest(signatures);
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

/** Options that stand side by side, as in `?-command? ?-variable?`, may exclude each other, or one may be needed. */
function withOneOption(reading: Syntax[]): Syntax[][] {
  const isOption = (item: Syntax): boolean =>
    item.kind === 'literal' ? item.text.startsWith('-') : 'items' in item && item.items.slice(0, 1).some(isOption);
  const options = reading.filter((item) => item.kind === 'optional' && isOption(item));
  const [first] = options;
  if (options.length < 2 || first.kind !== 'optional') return [reading];
  return [reading, [...reading.filter((item) => !options.includes(item)), ...first.items]];
}

/** Generated pages show a parameter's default after its name: `?style tcl?`. */
function readingsOf({ args = [], command }: Match): Arity[] {
  const bare = args.flatMap((word, index) => {
    const hasDefault = (at: number): boolean =>
      /^\?\w+$/.test(args[at]?.text ?? '') &&
      /^[^\s?.]+\?$/.test(args[at + 1]?.text ?? '') &&
      command.signature.usage?.split(' ').includes(`${args[at].text}?`) === true;
    return hasDefault(index) ? { ...word, text: `${word.text}?` } : hasDefault(index - 1) ? [] : word;
  });
  return [args, bare].flatMap((words) => grammarOf(words).readings.flatMap(withOneOption).map(arityOf));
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
    .filter((match) => match.args && match.command.signature.forms?.length && showsArguments(match))
    .map((match) => ({ ...match, readings: readingsOf(match) }));
  return [...groupBy(signatures, ({ command }) => `${command.id} ${command.signature.usage}`).values()].flatMap(
    compare,
  );
}
