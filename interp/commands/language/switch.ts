import { Choices, define, type Family, wrongArgs } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import type { Outcome } from '../../core/task.js';
import { setVar } from '../../core/variables-by-name.js';
import { regexMatch } from '../../regex/matcher.js';
import { type Completion, type Ending, type Role, tclError } from '../../values/completion.js';
import { globMatch } from '../../values/glob.js';
import { splitList } from '../../values/list-parsing.js';
import { Memo } from '../../values/memo.js';
import { PerDialect } from '../../values/per-dialect.js';
import { lowerCase } from '../../values/unicode.js';
import { ellipsis, str, type Value } from '../../values/value.js';

const OPTIONS = new Choices('option', ['-exact', '-glob', '-indexvar', '-matchvar', '-nocase', '-regexp', '--']);
const USAGE = '?-option ...? string ?pattern body ...? ?default body?';

export interface SwitchOptions {
  mode?: '-exact' | '-glob' | '-regexp';
  nocase: boolean;
  '-indexvar'?: Value;
  '-matchvar'?: Value;
  /** The index of the word that is matched. */
  subject: number;
}

export interface Arm {
  /** Undefined for a final `default`. */
  pattern: string | undefined;
  /** The body of a later arm, where this one has `-`. */
  body: Value;
  role: Role;
}

function badSwitch(message: string, ...code: string[]): Completion {
  return tclError(message, 'TCL', 'OPERATION', 'SWITCH', ...code);
}

export function parseSwitchOptions(args: readonly Value[]): SwitchOptions {
  const options: SwitchOptions = { nocase: false, subject: 1 };
  while (options.subject < args.length - 2 && str(args[options.subject])[0] === '-') {
    const word = args[options.subject++];
    const option = OPTIONS.match(word);
    if (option === '--') break;
    if (option === '-nocase') options.nocase = true;
    else if (option === '-indexvar' || option === '-matchvar') {
      if (options.subject >= args.length - 2)
        throw badSwitch(`missing variable name argument to ${option} option`, 'NOVAR');
      options[option] = args[options.subject++];
    } else if (options.mode === undefined) options.mode = option;
    else throw badSwitch(`bad option "${word}": ${options.mode} option already found`, 'DOUBLEOPT');
  }
  if (args.length - options.subject < 2) throw wrongArgs(args, USAGE);
  for (const option of ['-indexvar', '-matchvar'] as const) {
    if (options[option] !== undefined && options.mode !== '-regexp')
      throw badSwitch(`${option} option requires -regexp option`, 'MODERESTRICTION');
  }
  return options;
}

function toArms(words: readonly Value[], inlined: Role['inlined'], placeOf?: (index: number) => Role['within']): Arm[] {
  if (words.length % 2 === 1) {
    const hasComment = placeOf !== undefined && words.some((word, index) => index % 2 === 0 && str(word)[0] === '#');
    if (!hasComment) throw badSwitch('extra switch pattern with no body', 'BADARM');
    const advice =
      'this may be due to a comment incorrectly placed outside of a switch body - see the "switch" documentation';
    throw badSwitch(`extra switch pattern with no body, ${advice}`, 'BADARM', 'COMMENT?');
  }
  if (words.at(-1) === '-') throw badSwitch(`no body specified for pattern "${words.at(-2)}"`, 'BADARM', 'FALLTHROUGH');
  const arms: Arm[] = [];
  for (let i = words.length - 2, bodyAt = 0; i >= 0; i -= 2) {
    const pattern = str(words[i]);
    if (words[i + 1] !== '-') bodyAt = i + 1;
    const role: Role = { label: `"${ellipsis(pattern, 50)}" arm`, inlined, within: placeOf?.(bodyAt) };
    arms.push({ pattern: pattern === 'default' && arms.length === 0 ? undefined : pattern, body: words[bodyAt], role });
  }
  return arms.reverse();
}

const listedArms = new PerDialect(() => new Memo(parseListedArms));

function parseListedArms(list: string): Arm[] {
  const starts: number[] = [];
  const words = splitList(list, 'list', starts);
  let line = 1;
  const lines = starts.map((start, index) => {
    line += list.slice(starts[index - 1] ?? 0, start).split('\n').length - 1;
    return line;
  });
  return toArms(words, 'always', (index) => ({ word: list, line: lines[index] }));
}

export function parseArms(args: readonly Value[], { subject }: SwitchOptions): Arm[] {
  const inlined = args[subject - 1] === '--' ? 'always' : undefined;
  const arms =
    args.length === subject + 2
      ? listedArms.current.get(str(args[subject + 1]))
      : toArms(args.slice(subject + 1), inlined);
  if (arms.length === 0) throw wrongArgs(args, '?-option ...? string {?pattern body ...? ?default body?}');
  return arms;
}

/** The index of the first arm that matches, or -1. */
export function chooseArm(interp: Interp, arms: readonly Arm[], options: SwitchOptions, subject: string): number {
  const { mode, nocase } = options;
  return arms.findIndex(({ pattern }) => {
    if (mode === '-regexp') return matchesRegex(interp, pattern, options, subject);
    if (pattern === undefined) return true;
    if (mode === '-glob') return globMatch(pattern, subject, nocase);
    return nocase ? lowerCase(pattern) === lowerCase(subject) : pattern === subject;
  });
}

function matchesRegex(interp: Interp, pattern: string | undefined, options: SwitchOptions, subject: string): boolean {
  const match = pattern === undefined ? { texts: '', indices: '' } : regexMatch(pattern, subject, options.nocase);
  if (match === undefined) return false;
  if (options['-indexvar'] !== undefined) setVar(interp, str(options['-indexvar']), match.indices);
  if (options['-matchvar'] !== undefined) setVar(interp, str(options['-matchvar']), match.texts);
  return true;
}

function armOf(interp: Interp, args: readonly Value[]): Arm | undefined {
  const options = parseSwitchOptions(args);
  const arms = parseArms(args, options);
  const chosen = chooseArm(interp, arms, options, str(args[options.subject]));
  return chosen < 0 ? undefined : arms[chosen];
}

function runSwitch(interp: Interp, args: readonly Value[]): Outcome {
  const arm = armOf(interp, args);
  return arm === undefined ? '' : interp.evalBody(arm.body, arm.role);
}

function endSwitch(interp: Interp, args: readonly Value[]): Ending {
  const arm = armOf(interp, args);
  return arm === undefined ? '' : interp.endBody(arm.body, arm.role);
}

export const switchFamily: Family = {
  commands: {
    switch: define(USAGE, runSwitch, {
      end: endSwitch,
      options: OPTIONS,
      syntax: 'string arms:arms | OPTIONS string (arms:arms | (pattern body:script)+)',
      optionValues: '-indexvar:writtenVariable -matchvar:writtenVariable',
      takesDashesForOptions: true,
    }),
  },
};
