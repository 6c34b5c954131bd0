import { type Definitions, define, type Run } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { getVar, setVar } from '../../core/variables-by-name.js';
import { copyOf } from '../../values/arrays.js';
import { BYTES_PER_ELEMENT } from '../../values/budget.js';
import { concat, elements, toList } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { Memo } from '../../values/memo.js';
import { toInt } from '../../values/numbers.js';
import { toIndex } from '../../values/position.js';
import { str, type Value } from '../../values/value.js';
import { currentValue, ensureArrayOfElement } from '../variable-updates.js';
import {
  listAppend,
  listIndex,
  listIndexPath,
  listRange,
  listRest,
  listSet,
  listSetPath,
  listSplice,
} from './list-operations.js';

const MAX_LENGTH = 536_870_909;
/** The engine aborts the process on an array much longer than this. */
const MAX_ARRAY_LENGTH = 100_000_000;

function clamp(index: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, index));
}

const lindex: Run = (_, args) =>
  args.length === 3 ? listIndex(args[1], args[2]) : listIndexPath(args[1], copyOf(args, 2));

const linsert: Run = (_, args) => {
  const list = toList(args[1]);
  const index = clamp(toIndex(args[2], list.length), 0, list.length);
  return listSplice(list, index, index, copyOf(args, 3));
};

export function listReplace(value: Value, first: Value, last: Value, items: readonly Value[]): TclList {
  const list = toList(value);
  const start = clamp(toIndex(first, list.length - 1), 0, list.length);
  const end = clamp(toIndex(last, list.length - 1) + 1, start, list.length);
  return listSplice(list, start, end, items);
}

const lappend: Run = (interp, args) => {
  const name = str(args[1]);
  // A read trace on an array that does not exist yet must fire too.
  ensureArrayOfElement(interp, name);
  const value = currentValue(interp, name);
  const list = listAppend(value ?? '', args, 2);
  return args.length === 2 && value !== undefined ? value : setVar(interp, name, list);
};

const lset: Run = (interp, args) => {
  const name = str(args[1]);
  const list = getVar(interp, name);
  const element = args[args.length - 1];
  const changed = args.length === 4 ? listSet(list, args[2], element) : listSetPath(list, args.slice(2, -1), element);
  return setVar(interp, name, changed);
};

const lassign: Run = (interp, args) => {
  const list = toList(args[1]);
  const count = args.length - 2;
  for (let i = 0; i < count; i++) setVar(interp, str(args[i + 2]), i < list.length ? list.at(i) : '');
  return listRest(list, count);
};

/** An array for the elements of a new list, if the limits allow one so long. */
export function reserveList(interp: Interp, length: number): Value[] {
  if (length > MAX_LENGTH)
    throw tclError(`max length of a Tcl list (${MAX_LENGTH} elements) exceeded`, 'TCL', 'MEMORY');
  interp.budget.allocate(length * BYTES_PER_ELEMENT);
  if (length > MAX_ARRAY_LENGTH) {
    throw tclError(`list creation failed: unable to alloc ${length * BYTES_PER_ELEMENT} bytes`, 'TCL', 'MEMORY');
  }
  return new Array<Value>(length);
}

const lrepeat: Run = (interp, args) => {
  const count = toInt(args[1]);
  if (count < 0) throw tclError(`bad count "${count}": must be integer >= 0`, 'TCL', 'OPERATION', 'LREPEAT', 'NEGARG');
  const length = count * (args.length - 2);
  const items = reserveList(interp, length);
  for (let i = 0; i < length; i++) items[i] = args[2 + (i % (args.length - 2))];
  return TclList.owning(items);
};

const lreverse: Run = (interp, args) => {
  const list = toList(args[1]);
  interp.budget.touch(list.length * BYTES_PER_ELEMENT);
  return list.length === 0 ? args[1] : new TclList(list.slice(0, list.length).reverse());
};

const join: Run = (interp, args) => {
  const items = elements(args[1]);
  if (items.length === 1) return items[0];
  const separator = args.length > 2 ? str(args[2]) : ' ';
  const texts = items.map(str);
  interp.budget.allocate(texts.reduce((size, text) => size + text.length + separator.length, 0));
  return texts.join(separator);
};

const anyOf = new Memo((characters) => new RegExp(`[${characters.replace(/[\\\]^-]/g, '\\$&')}]`, 'u'));

/** The engine's `split` is slow to start. */
const MAX_SEARCHED = 200;

function splitText(text: string, separators: string): string[] {
  if (separators === '' && /[\ud800-\udbff]/.test(text)) return Array.from(text);
  if (separators.length !== 1 || text.length > MAX_SEARCHED)
    return text.split(separators.length > 1 ? anyOf.get(separators) : separators);
  const items: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separators); end >= 0; end = text.indexOf(separators, start)) {
    items.push(text.slice(start, end));
    start = end + 1;
  }
  items.push(text.slice(start));
  return items;
}

const split: Run = (interp, args) => {
  const text = str(args[1]);
  if (text === '') return '';
  const separators = args.length > 2 ? str(args[2]) : ' \n\t\r';
  interp.budget.allocate(text.length * (separators === '' ? BYTES_PER_ELEMENT : 1));
  return new TclList(splitText(text, separators));
};

export const listCommands: Definitions = {
  concat: define('?arg ...?', (_, args) => concat(copyOf(args, 1))),
  join: define('list ?joinString?', join),
  lappend: define('varName ?value ...?', lappend, { syntax: 'varName:updatedVariable value*' }),
  lassign: define('list ?varName ...?', lassign, { syntax: 'list varName:writtenVariable*' }),
  lindex: define('list ?index ...?', lindex),
  linsert: define('list index ?element ...?', linsert),
  list: define('?arg ...?', (_, args) => new TclList(copyOf(args, 1))),
  llength: define('list', (_, args) => toList(args[1]).length),
  lrange: define('list first last', (_, args) => listRange(args[1], args[2], args[3])),
  lrepeat: define('count ?value ...?', lrepeat),
  lreplace: define('list first last ?element ...?', (_, args) =>
    listReplace(args[1], args[2], args[3], copyOf(args, 4)),
  ),
  lreverse: define('list', lreverse),
  lset: define('listVar ?index? ?index ...? value', lset, { syntax: 'listVar:readVariable index* value' }),
  split: define('string ?splitChars?', split),
};
