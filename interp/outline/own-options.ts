// The options of a procedure that takes them from `args` itself.
import type { Signature } from '../signatures/signature.js';
import { listItems } from './elements.js';
import {
  type Choice,
  choiceOf,
  constantList,
  isAlwaysReached,
  isNamed,
  jumps,
  type Routine,
  scriptOf,
  usesOf,
} from './flow.js';
import type { Call, OutlineWord, Scope, VariableUse } from './outline.js';

export interface OwnOptions extends Pick<Signature, 'options' | 'hasOtherOptions' | 'isExact'> {
  /** Every word of `args` is sure to be held to be an option or its value. */
  takesNothingElse: boolean;
}

const optionName = /^(-[a-z][\w-]*|--)$/i;
const parsers = ['cmdline::getoptions', 'cmdline::typedGetoptions'];
const lenientParsers = ['cmdline::getKnownOptions', 'cmdline::getopt', 'cmdline::getKnownOpt', 'cmdline::typedGetopt'];

function isElementOfArgs({ call }: OutlineWord): boolean {
  return call !== undefined && isNamed(call, 'lindex') && call.words[1]?.variable === 'args';
}

/** Whether a use of a variable gives it a word of `args`. */
function takesFromArgs({ call, role }: VariableUse): boolean {
  if (!call || role !== 'writtenVariable') return false;
  if (isNamed(call, 'set')) return isElementOfArgs(call.words[2]);
  const list = isNamed(call, 'foreach') ? call.words[2] : isNamed(call, 'lassign') ? call.words[1] : undefined;
  return list?.variable === 'args';
}

function isOnOption({ subject, names, call }: Choice, scope: Scope): boolean {
  if (names.length === 0 || !names.every((name) => optionName.test(name))) return false;
  const before = usesOf(subject.variable ?? '', scope).filter((use) => use.start < call.start);
  const changes = before.filter(({ role }) => role !== 'substitution');
  return isElementOfArgs(subject) || (changes.length > 0 && changes.every(takesFromArgs));
}

function parserRows(call: Call, routine: Routine): string[][] | undefined {
  const isParser = isNamed(call, ...parsers, ...lenientParsers) && call.words[1]?.text === 'args';
  return isParser ? constantList(call.words[2], routine)?.map((one) => listItems(one) ?? []) : undefined;
}

/** The lists of `cmdline` leave out the dash, and say after a dot whether there is a value. */
function parserNames(call: Call, routine: Routine): string[] | undefined {
  return parserRows(call, routine)?.map(([name = '']) => `-${name.replace(/\..*/, '')}`);
}

/** `set width 76` before anything else is done with `width`, where the body also looks for `-width`. */
function presetVariable(call: Call, { source, scope }: Routine): [string, string][] {
  const [, name, value] = call.words.map(({ text }) => text);
  if (!isNamed(call, 'set') || name === undefined || value === undefined || !source.includes(`-${name}`)) return [];
  const writes = usesOf(name, scope).filter(({ role }) => role !== 'substitution');
  const [first, second] = writes;
  return writes.length === 2 &&
    first.call === call &&
    second.call &&
    !isAlwaysReached(second.call, scope) &&
    second.call.words[2]?.text === undefined
    ? [[`-${name}`, value]]
    : [];
}

/** `array set options {-width 76}`. */
function presetArray(call: Call): [string, string][] {
  const items =
    isNamed(call, 'array') && call.words[1]?.text === 'set' ? (listItems(call.words[3]?.text ?? '') ?? []) : [];
  const pairs = items.flatMap((name, index): [string, string][] =>
    index % 2 === 0 ? [[name, items[index + 1] ?? '']] : [],
  );
  return pairs.every(([name]) => optionName.test(name)) ? pairs : [];
}

/** The values that a body gives its options before it reads `args`, by the option's name with its dash. */
export function optionDefaults(routine: Routine): [string, string][] {
  const { scope } = routine;
  const all = scope.calls.flatMap((call): [string, string][] => {
    const rows = parserRows(call, routine)?.filter((row) => row.length === 3 && row[0].endsWith('.arg'));
    if (rows) return rows.map(([name, value]) => [`-${name.replace(/\..*/, '')}`, value]);
    const presets = [...presetVariable(call, routine), ...presetArray(call)];
    return presets.length > 0 && isAlwaysReached(call, scope) ? presets : [];
  });
  return all.filter(([name]) => all.filter(([other]) => other === name).length === 1);
}

/** Whether the words of `args` may go somewhere that takes options of its own. */
function passesArgsOn(scope: Scope): boolean {
  return usesOf('args', scope).some(({ call, role }) => {
    if (!call || role !== 'substitution' || isNamed(call, 'llength', 'lindex', 'lassign', 'foreach')) return false;
    const outer = call.body.parent;
    const isShortened = isNamed(call, 'lrange', 'lreplace') && outer !== undefined && isNamed(outer, 'set');
    return !isShortened || outer.words[1]?.text !== 'args';
  });
}

/** Whether the body looks for an option by hand, or may let one go round `choice`. */
function looksForOthers(names: string[], choices: Choice[], { source, scope }: Routine): boolean {
  const isOther = (text = ''): boolean => /^\^?-[a-z]/i.test(text) && !names.includes(text);
  const isSearch = (call: Call): boolean => {
    const conditions = call.words.filter(({ role }) => role === 'expression');
    const quoted = conditions.flatMap(({ start, end }) => source.slice(start, end).match(/(?<=["{])-[\w-]+/g) ?? []);
    const operands = isNamed(call, 'string', 'lsearch', 'regexp', 'dict') ? call.words.slice(-2) : [];
    return [...quoted, ...operands.map(({ text }) => text)].some(isOther);
  };
  const isLookedUp = ({ subject, call }: Choice): boolean =>
    usesOf(subject.variable ?? '', scope).some(
      (use) => use.start < call.start && use.role === 'substitution' && !(use.call && isNamed(use.call, 'string')),
    );
  return scope.calls.some(isSearch) || choices.some(isLookedUp);
}

/** `foreach {option value} $args {switch -- $option ...}`, with no way round the `switch` and none out of the loop. */
function isWholeLoop({ call, subject }: Choice, scope: Scope): boolean {
  const loop = scriptOf(call).parent;
  if (!loop || !isNamed(loop, 'foreach') || loop.words.length !== 4 || !isAlwaysReached(loop, scope)) return false;
  const variables = listItems(loop.words[1].text ?? '') ?? [];
  const isFirstUse = usesOf('args', scope)[0]?.call === loop && loop.words[2].variable === 'args';
  // A call that is not built in may change `args` by its name.
  const isDisturbed = scope.calls.some(
    (one) => (one.start < call.start && !one.signature) || (one.start < loop.end && jumps(one)),
  );
  return isFirstUse && !isDisturbed && variables.length <= 2 && variables[0] === subject.variable;
}

export function ownOptions(routine: Routine): OwnOptions | undefined {
  const { scope } = routine;
  const choices = scope.calls.flatMap((call) => choiceOf(call, routine) ?? []).filter((one) => isOnOption(one, scope));
  const parsing = scope.calls.filter((call) => parserNames(call, routine));
  const listed = [...choices.map(({ names }) => names), ...parsing.map((call) => parserNames(call, routine) ?? [])];
  const names = listed.flat();
  if (names.length === 0) return undefined;
  const isClosed =
    choices.every((choice) => choice.isClosed) &&
    parsing.every((call) => isNamed(call, ...parsers)) &&
    !passesArgsOn(scope) &&
    !looksForOthers(names, choices, routine);
  // `cmdline` answers these itself.
  const implied = parsing.length > 0 ? ['-help', '--'] : [];
  return {
    options: new Map([...names, ...implied].map((name) => [name, {}])),
    hasOtherOptions: !isClosed,
    isExact: choices.every(({ isExact }) => isExact),
    takesNothingElse:
      isClosed &&
      !names.includes('--') &&
      listed.length === 1 &&
      choices.length === 1 &&
      isWholeLoop(choices[0], scope),
  };
}
