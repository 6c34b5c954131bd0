import { Choices, type Definition, define, type Family } from '../../core/definition.js';
import { type Frame, frameAt } from '../../core/frame.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import type { Variable } from '../../core/variable.js';
import { fallbackOf, lookupError, write } from '../../core/variable-access.js';
import { link } from '../../core/variable-lifetime.js';
import { ensureInNamespace, findVariable, splitElement } from '../../core/variable-lookup.js';
import { getVar, locate, setVar, unsetVar } from '../../core/variables-by-name.js';
import { add } from '../../expr/arithmetic.js';
import { tclError } from '../../values/completion.js';
import { toIncrement, toInteger } from '../../values/numbers.js';
import { appendText } from '../../values/text.js';
import { str, type Value } from '../../values/value.js';
import { currentValue } from '../variable-updates.js';

export function increment(interp: Interp, name: string, amount: Value): Value {
  const cell = findVariable(interp, name)?.target;
  if (cell?.value !== undefined) {
    cell.value = add(toInteger(cell.value), toIncrement(amount));
    return cell.value;
  }
  const old = currentValue(interp, name);
  if (old === undefined) {
    try {
      locate(interp, name, 'read');
    } catch (thrown) {
      throw caught(thrown).addContext('reading value of variable to increment');
    }
  }
  return setVar(interp, name, add(toInteger(old ?? 0), toIncrement(amount)));
}

/** Fires no read trace. */
export function append(interp: Interp, name: string, addition: Value): Value {
  const [cell] = locate(interp, name, 'set');
  const old = cell.stored ?? fallbackOf(cell);
  return setVar(interp, name, old === undefined ? addition : appendText(old, addition));
}

export function upvar(interp: Interp, frame: Frame, otherName: string, localName: string): void {
  const [cell, { entry }] = locate(interp, otherName, 'access', frame);
  link(interp, localName, cell, entry === undefined || entry.table === frame.locals);
}

export function tailOf(name: string): string {
  const separator = name.lastIndexOf('::');
  return separator < 0 ? name : name.slice(separator + 2);
}

/** Makes a variable in the current namespace, as `variable` does. */
export function declare(interp: Interp, name: string): Variable {
  const { name: base, index } = splitElement(name);
  const found = ensureInNamespace(interp, base, interp.frame.namespace);
  const verb = interp.frame.layout === undefined ? 'define' : 'access';
  if (found === undefined) throw lookupError(verb, name, undefined, "parent namespace doesn't exist");
  if (index !== undefined)
    throw tclError(`can't define "${name}": name refers to an element in an array`, 'TCL', 'UPVAR', 'LOCAL_ELEMENT');
  const { target } = found;
  if (target.entry !== undefined) target.entry.declared = true;
  return target;
}

export function defineUnset(remove: (interp: Interp, name: string, complain: boolean) => void): Definition {
  return define(
    '?-nocomplain? ?--? ?name ...?',
    (interp, args) => {
      const complain = args.length < 2 || str(args[1]) !== '-nocomplain';
      let first = complain ? 1 : 2;
      if (first < args.length && str(args[first]) === '--') first++;
      for (let i = first; i < args.length; i++) remove(interp, str(args[i]), complain);
      return '';
    },
    { options: new Choices('option', ['-nocomplain', '--']), syntax: "'-nocomplain'? '--'? name:unsetVariable*" },
  );
}

export const variables: Family = {
  commands: {
    set: define(
      'varName ?newValue?',
      (interp, args) => (args.length === 2 ? getVar(interp, str(args[1])) : setVar(interp, str(args[1]), args[2])),
      { syntax: 'varName:readVariable | varName:writtenVariable newValue' },
    ),
    unset: defineUnset(unsetVar),
    incr: define('varName ?increment?', (interp, args) => increment(interp, str(args[1]), args[2] ?? 1), {
      syntax: 'varName:updatedVariable increment?',
    }),
    append: define(
      'varName ?value ...?',
      (interp, args) => {
        const name = str(args[1]);
        let result = args.length === 2 ? getVar(interp, name) : '';
        for (let i = 2; i < args.length; i++) result = append(interp, name, args[i]);
        return result;
      },
      { syntax: 'varName:updatedVariable value*' },
    ),
    upvar: define(
      '?level? otherVar localVar ?otherVar localVar ...?',
      (interp, args) => {
        const hasLevel = args.length % 2 === 0;
        const frame = frameAt(interp.frame, hasLevel ? args[1] : 1);
        for (let i = hasLevel ? 2 : 1; i < args.length; i += 2) upvar(interp, frame, str(args[i]), str(args[i + 1]));
        return '';
      },
      { syntax: 'level? (otherVar:outerVariable localVar:linkedVariable)+' },
    ),
    global: define(
      '?varName ...?',
      (interp, args) => {
        if (interp.frame.layout === undefined) return '';
        for (const name of args.slice(1).map(str)) upvar(interp, interp.globalFrame, name, tailOf(name));
        return '';
      },
      { syntax: 'varName:linkedVariable*' },
    ),
    variable: define(
      '?name value ...?',
      (interp, args) => {
        for (let i = 1; i < args.length; i += 2) {
          const name = str(args[i]);
          const variable = declare(interp, name);
          if (i + 1 < args.length) write(variable, name, undefined, args[i + 1]);
          if (interp.frame.layout !== undefined) link(interp, tailOf(name), variable);
        }
        return '';
      },
      { syntax: '(name:linkedVariable value)* name:linkedVariable?' },
    ),
  },
};
