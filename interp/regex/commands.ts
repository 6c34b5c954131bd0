import { Choices, define, type Family, type Run, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { setVar } from '../core/variables-by-name.js';
import { ambient } from '../values/ambient.js';
import { BYTES_PER_ELEMENT } from '../values/budget.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { toIndex } from '../values/position.js';
import { appendText, checked } from '../values/text.js';
import { bool, str, type Value } from '../values/value.js';
import { codeAt, lengthOf, offsetOf, widthOf } from '../values/wide-text.js';
import { type Regex, RegexFlag } from './index.js';
import { charge, groupIndices, groupText, toRegex } from './matcher.js';

const REGEXP_USAGE = '?-option ...? exp string ?matchVar? ?subMatchVar ...?';
export const REGSUB_USAGE = '?-option ...? exp string subSpec ?varName?';

const lineOptions = ['-expanded', '-line', '-linestop', '-lineanchor'] as const;
const regexpOptions = new Choices(
  'option',
  ['-all', '-about', '-indices', '-inline', ...lineOptions, '-nocase', '-start', '--'],
  true,
);
const regsubOptions = new Choices('option', ['-all', '-nocase', ...lineOptions, '-start', '--'], true);

const patternFlags = new Map<string, number>([
  ['-nocase', RegexFlag.nocase],
  ['-expanded', RegexFlag.expanded],
  ['-line', RegexFlag.line],
  ['-linestop', RegexFlag.lineStop],
  ['-lineanchor', RegexFlag.lineAnchor],
]);

export interface Switches {
  flags: number;
  start: Value;
  all: boolean;
  about: boolean;
  indices: boolean;
  inline: boolean;
  command: boolean;
  /** The index of the first argument after them. */
  next: number;
}

function isSwitch(word: Value): boolean {
  return str(word).charCodeAt(0) === 45;
}

export function readSwitches(args: readonly Value[], options: Choices<string>): Switches {
  const found: Switches = {
    flags: 0,
    start: 0,
    all: false,
    about: false,
    indices: false,
    inline: false,
    command: false,
    next: 1,
  };
  while (found.next < args.length && isSwitch(args[found.next])) {
    const name = options.match(args[found.next++]);
    if (name === '--') break;
    if (name === '-all') found.all = true;
    else if (name === '-about') found.about = true;
    else if (name === '-indices') found.indices = true;
    else if (name === '-inline') found.inline = true;
    else if (name === '-command') found.command = true;
    else if (name !== '-start') found.flags |= patternFlags.get(name) ?? 0;
    else if (found.next < args.length) {
      found.start = args[found.next++];
      toIndex(found.start, 0);
    }
  }
  return found;
}

/** Here `end` is the position after the last character. */
export function startIn(text: string, { start }: Switches): number {
  return start === 0 ? 0 : offsetOf(text, Math.max(0, toIndex(start, lengthOf(text))));
}

/** After an empty match, the next search starts one character on. */
export function resumeAfter(text: string, spans: readonly number[]): number {
  return spans[1] > spans[0] ? spans[1] : spans[1] + widthOf(codeAt(text, spans[1]));
}

/**
 * The flags of a plain test, `regexp ?-nocase? ?--? exp string`. tclsh compiles that form, and is then more lenient:
 * `-nocase` may be abbreviated, and a pattern that comes from a substitution may start with a hyphen.
 */
function plainTestFlags(interp: Interp, args: readonly Value[]): number | undefined {
  const last = args.length - 2;
  let flags = 0;
  for (let i = 1; i < last; i++) {
    const word = str(args[i]);
    if (word === '--' && i === last - 1) return flags;
    if (word.length < 2 || !'-nocase'.startsWith(word)) return undefined;
    flags = RegexFlag.nocase;
  }
  if (last < 1) return undefined;
  if (!isSwitch(args[last])) return flags;
  return interp.activation?.command?.words[last]?.literal === undefined ? flags : undefined;
}

const regexp: Run = (interp, args) => {
  const flags = plainTestFlags(interp, args);
  if (flags === undefined) return search(interp, args);
  return bool(toRegex(args[args.length - 2], flags).test(str(args[args.length - 1]), charge));
};

const search: Run = (interp, args) => {
  const switches = readSwitches(args, regexpOptions);
  const { next, all, inline } = switches;
  const variables = args.length - next - 2;
  if (variables < (switches.about ? -1 : 0)) throw wrongArgs(args, REGEXP_USAGE);
  if (inline && variables !== 0) {
    const message = 'regexp match variables not allowed when using -inline';
    throw tclError(message, 'TCL', 'OPERATION', 'REGEXP', 'MIX_VAR_INLINE');
  }
  const regex = toRegex(args[next], switches.flags);
  if (switches.about) return new TclList([regex.groups, new TclList(regex.properties())]);

  const text = str(args[next + 1]);
  let from = startIn(text, switches);

  // A start beyond the text finds what the end would, and tclsh reports that as being at the start.
  const shift = Math.max(0, from - text.length);
  const describe = (spans: readonly number[], group: number): Value =>
    switches.indices ? groupIndices(text, spans, group, shift) : groupText(text, spans, group);
  const found: Value[] = [];
  let count = 0;
  do {
    const spans = regex.exec(text, from, charge, inline || variables > 1);
    if (!spans) break;
    count++;
    for (let group = 0; inline && group <= regex.groups; group++) found.push(describe(spans, group));
    for (let group = 0; group < variables; group++) setVar(interp, str(args[next + 2 + group]), describe(spans, group));
    interp.budget.allocate(found.length * BYTES_PER_ELEMENT, 0);
    interp.budget.step();
    from = resumeAfter(text, spans);
  } while (all && from < text.length);
  return inline ? new TclList(found) : count;
};

/** Literal text, and the numbers of the groups that `&` and `\0` to `\9` stand for. */
function parseSubSpec(spec: string): (string | number)[] {
  if (!spec.includes('&') && !spec.includes('\\')) return [spec];
  return spec.split(/(&|\\[0-9&\\])/).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part === '&') return 0;
    return part[1] === '&' || part[1] === '\\' ? part[1] : Number(part[1]);
  });
}

interface Substitution {
  result: string;
  count: number;
}

/** Replaces the matches found by searches that start from `start` up to `lastStart`. */
function substitute(
  regex: Regex,
  text: string,
  spec: readonly (string | number)[],
  start: number,
  lastStart: number,
): Substitution {
  const { budget } = ambient.settings;
  const wantGroups = spec.some((part) => typeof part === 'number' && part > 0);
  let result: Value = '';
  let copied = 0;
  let count = 0;
  for (let from = start; from <= lastStart; count++) {
    const spans = regex.exec(text, from, charge, wantGroups);
    if (!spans) break;
    let piece = text.slice(copied, spans[0]);
    for (const part of spec) piece += typeof part === 'string' ? part : groupText(text, spans, part);
    result = appendText(result, checked(piece));
    budget.charge(spec.length);
    copied = spans[1];
    from = resumeAfter(text, spans);
  }
  return { result: str(result) + text.slice(copied), count };
}

const regsub: Run = (interp, args) => {
  const switches = readSwitches(args, regsubOptions);
  const { next, all } = switches;
  if (args.length < next + 3 || args.length > next + 4) throw wrongArgs(args, REGSUB_USAGE);
  const pattern = str(args[next]);
  const text = str(args[next + 1]);
  const specText = str(args[next + 2]);
  const start = startIn(text, switches);
  // tclsh puts a plain text for an empty pattern before each character, and so not at the very end.
  const stopsShort = all && pattern === '' && start === 0 && !/[&\\]/.test(specText);
  const lastStart = Math.min(all ? Infinity : start, stopsShort ? text.length - 1 : text.length);
  const regex = toRegex(pattern, switches.flags);
  const { result, count } = substitute(regex, text, parseSubSpec(specText), start, lastStart);
  const value = count === 0 ? args[next + 1] : result;
  if (args.length === next + 3) return value;
  setVar(interp, str(args[next + 3]), value);
  return count;
};

export const regexCommands: Family = {
  effect: 'pure',
  commands: {
    regexp: define(REGEXP_USAGE, regexp, {
      min: 0,
      options: regexpOptions,
      syntax:
        "OPTIONS exp string matchVar:writtenVariable* | exp string | ('-expanded' | '-nocase')* '-about' OPTIONS exp",
      optionValues: '-start',
      takesDashesForOptions: true,
    }),
    regsub: define(REGSUB_USAGE, regsub, {
      min: 0,
      options: regsubOptions,
      syntax: 'OPTIONS exp string subSpec varName:writtenVariable?',
      optionValues: '-start',
      takesDashesForOptions: true,
    }),
  },
};
