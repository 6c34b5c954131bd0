// What `info` says of variables.

import { define } from '../../../core/definition.js';
import type { Frame } from '../../../core/frame.js';
import { caught } from '../../../core/halts.js';
import type { Variable, VariableTable } from '../../../core/variable.js';
import { peek } from '../../../core/variable-access.js';
import { findVariable, splitElement } from '../../../core/variable-lookup.js';
import { hasWildcards } from '../../../values/glob.js';
import { TclList } from '../../../values/list.js';
import { bool, str } from '../../../values/value.js';
import { matching, splitPattern } from '../patterns.js';

type Test = (variable: Variable) => boolean;

const isOwn: Test = (variable) => variable.exists;
const isOwnOrLink: Test = (variable) => variable.exists || variable.link !== undefined;
const isKnown: Test = (variable) => isOwnOrLink(variable) || variable.entry?.declared === true;

function namesIn(table: VariableTable, pattern: string, test: Test): string[] {
  return (hasWildcards(pattern) ? matching(table.names(), pattern) : [pattern]).filter((name) => {
    const variable = table.get(name);
    return variable !== undefined && test(variable);
  });
}

/** In the order of their first use, which is nearly tclsh's: that of their first mention in the body. */
function localNames({ layout, slots, locals }: Frame, pattern: string, test: Test): string[] {
  const names = layout?.names.filter((_, slot) => slot < slots.length && test(slots[slot])) ?? [];
  for (const [name, variable] of locals?.variables ?? []) if (test(variable)) names.push(name);
  return matching(names, pattern);
}

/** Read traces fire, since they may set the variable, but their errors do not count. */
export function variableExists(found: Variable | undefined, name: string, index?: string): boolean {
  try {
    if (peek(found, name, index) !== undefined) return true;
  } catch (thrown) {
    caught(thrown);
  }
  const variable = index === undefined ? found?.target : found?.target.array?.get(index);
  return variable?.exists === true;
}

export const exists = define(
  'varName',
  (interp, args) => {
    const { name, index } = splitElement(str(args[1]));
    return bool(variableExists(findVariable(interp, name), name, index));
  },
  { syntax: 'varName:testedVariable', effect: 'pure' },
);

export const globals = define('?pattern?', (interp, [, pattern = '*']) => {
  return new TclList(namesIn(interp.global.variables, str(pattern).replace(/^::+/, ''), isOwnOrLink));
});

export const locals = define('?pattern?', (interp, [, pattern = '*']) => {
  return new TclList(localNames(interp.frame, str(pattern), isOwn));
});

export const vars = define('?pattern?', (interp, [, pattern = '*']) => {
  const { namespace, tail, isQualified } = splitPattern(interp, str(pattern));
  if (namespace === undefined) return '';
  if (!isQualified && interp.frame.layout !== undefined) {
    const declared = matching(interp.frame.style?.declared ?? [], tail);
    return new TclList([...new Set(localNames(interp.frame, tail, isOwnOrLink).concat(declared))]);
  }
  const own = namesIn(namespace.variables, tail, isKnown);
  if (isQualified) return new TclList(own.map((name) => namespace.qualify(name)));
  const inherited =
    namespace === interp.global || !interp.settings.dialect.fallsBackToGlobals
      ? []
      : namesIn(interp.global.variables, tail, isKnown);
  return new TclList(own.concat(inherited.filter((name) => namespace.variables.get(name) === undefined)));
});
