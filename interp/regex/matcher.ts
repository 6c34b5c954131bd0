// Regular expressions as commands see them: Tcl's errors, the interpreter's budget, and groups as values.

import { ambient } from '../values/ambient.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { indexAt } from '../values/wide-text.js';
import { type Charge, compileRegex, type Regex, RegexError, RegexFlag } from './index.js';

/** The start and the exclusive end of a match, and then of each group. */
export type Spans = readonly number[];

export const charge: Charge = (steps) => ambient.settings.budget.charge(steps);

export function toRegex(pattern: Value, flags = 0): Regex {
  try {
    return compileRegex(str(pattern), ambient.settings.dialect.hasWideCharacters ? flags | RegexFlag.wide : flags);
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    throw tclError(error.message, ...error.errorCode);
  }
}

/** Empty for a group that took no part, or that the pattern lacks. */
export function groupText(text: string, spans: Spans, group: number): string {
  return 2 * group < spans.length && spans[2 * group] >= 0 ? text.slice(spans[2 * group], spans[2 * group + 1]) : '';
}

/** The first and the last index of a group, moved by `shift`. */
export function groupIndices(text: string, spans: Spans, group: number, shift = 0): TclList {
  if (2 * group >= spans.length || spans[2 * group] < 0) return new TclList([-1, -1]);
  return new TclList([indexAt(text, spans[2 * group]) + shift, indexAt(text, spans[2 * group + 1]) + shift - 1]);
}

/** Compiles now, and tests later. */
export function regexTest(pattern: Value, nocase = false): (text: string) => boolean {
  const regex = toRegex(pattern, nocase ? RegexFlag.nocase : 0);
  return (text) => regex.test(text, charge);
}

/** The first match and its groups, as `switch -matchvar` and `-indexvar` list them. */
export function regexMatch(
  pattern: Value,
  text: string,
  nocase = false,
): { texts: TclList; indices: TclList } | undefined {
  const regex = toRegex(pattern, nocase ? RegexFlag.nocase : 0);
  const spans = regex.exec(text, 0, charge);
  if (spans === undefined) return undefined;
  const groups = Array.from({ length: regex.groups + 1 }, (_, group) => group);
  // `switch` takes a group that ends at the start of the text for one that took no part.
  const indices = groups.map((group) => groupIndices(text, spans[2 * group + 1] > 0 ? spans : [], group));
  return { texts: new TclList(groups.map((group) => groupText(text, spans, group))), indices: new TclList(indices) };
}
