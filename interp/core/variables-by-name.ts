// The variables of the current frame. A `name` with no `index` may itself name an element, as `a(b)`.
import type { Value } from '../values/value.js';
import type { Frame } from './frame.js';
import type { Interp } from './interp.js';
import { Variable } from './variable.js';
import { ensureCell, peek, read, write } from './variable-access.js';
import { unset } from './variable-lifetime.js';
import { ensureVariable, findVariable, isElementName, splitElement } from './variable-lookup.js';

export function getVar(interp: Interp, name: string, index?: string): Value {
  if (index === undefined && isElementName(name)) ({ name, index } = splitElement(name));
  return read(findVariable(interp, name) ?? unusedLocal(interp, name), name, index);
}

/** Like `getVar`, with undefined for a variable that has no value. */
export function peekVar(interp: Interp, name: string, index?: string): Value | undefined {
  if (index === undefined && isElementName(name)) ({ name, index } = splitElement(name));
  return peek(findVariable(interp, name), name, index);
}

export function setVar(interp: Interp, name: string, value: Value, index?: string): Value {
  if (index === undefined && isElementName(name)) ({ name, index } = splitElement(name));
  return write(ensureVariable(interp, name), name, index, value);
}

export function unsetVar(interp: Interp, name: string, complain: boolean, index?: string): void {
  if (index === undefined && isElementName(name)) ({ name, index } = splitElement(name));
  unset(findVariable(interp, name) ?? unusedLocal(interp, name), name, index, complain);
}

/** In tclsh, as in compiled code, every local that a body names has a slot. That shows in `errorCode`. */
function unusedLocal(interp: Interp, name: string): Variable | undefined {
  return interp.frame.layout === undefined || name.includes('::') ? undefined : new Variable();
}

/** The scalar or element that `name` means in `frame`, and the variable that holds it. Makes them if need be. */
export function locate(
  interp: Interp,
  name: string,
  verb: string,
  frame: Frame = interp.frame,
): [cell: Variable, holder: Variable] {
  const { name: base, index } = splitElement(name);
  const found = ensureVariable(interp, base, frame);
  return [ensureCell(found, base, index, verb), (found as Variable).target];
}
