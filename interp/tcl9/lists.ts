import { dictFind } from '../commands/collections/dict-operations.js';
import { listSetPath, listSplice } from '../commands/collections/list-operations.js';
import { listReplace } from '../commands/collections/lists.js';
import { defineSearch, find, options, type Search, searchElements } from '../commands/collections/lsearch.js';
import { resolveStep, select } from '../commands/collections/ordering.js';
import { Choices, define, type Family, type Run } from '../core/definition.js';
import { getVar, setVar } from '../core/variables-by-name.js';
import { ambient } from '../values/ambient.js';
import { elements, toList } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { toIndex } from '../values/position.js';
import { str, type Value } from '../values/value.js';
import { wording } from './dialect.js';

const ledit: Run = (interp, args) => {
  const name = str(args[1]);
  return setVar(interp, name, listReplace(getVar(interp, name), args[2], args[3], args.slice(4)));
};

function existingIndex(list: TclList, step: Value): number {
  const index = toIndex(step, list.length - 1);
  if (index < 0 || index >= list.length) throw wording.outOfRange(step);
  return index;
}

const lpop: Run = (interp, args) => {
  const name = str(args[1]);
  const whole = getVar(interp, name);
  const path = args.slice(2, -1);
  const list = path.reduce<TclList>((outer, step) => toList(outer.at(existingIndex(outer, step))), toList(whole));
  const index = existingIndex(list, args.length > 2 ? args[args.length - 1] : 'end');
  const element = list.at(index);
  setVar(interp, name, listSetPath(whole, path, listSplice(list, index, index + 1, [])));
  return element;
};

const lremove: Run = (_, args) => {
  const items = elements(args[1]);
  const removed = new Set(args.slice(2).map((index) => toIndex(index, items.length - 1)));
  return removed.size === 0 ? args[1] : new TclList(items.filter((_, index) => !removed.has(index)));
};

/** The place in each group that the first `-index` names. */
function keyOffset({ length }: TclList, { stride, steps }: Search): number {
  if (length % stride !== 0) {
    throw tclError('list size must be a multiple of the stride length', 'TCL', 'OPERATION', 'LSEARCH', 'BADSTRIDE');
  }
  const offset = resolveStep(steps[0] ?? 0, stride);
  if (offset >= 0 && offset < stride) return offset;
  const message = 'when used with "-stride", the leading "-index" value must be within the group';
  throw tclError(message, 'TCL', 'OPERATION', 'LSEARCH', 'BADINDEX');
}

function searchGroups(list: TclList, start: number, search: Search, pattern: Value): Value {
  const { stride, all, inline, subindices } = search;
  if (stride === 1 && inline && subindices && !all) {
    const [index] = find(list, start, search, pattern);
    return index < 0 ? '' : select(list.at(index), search.steps);
  }
  if (stride === 1) return searchElements(list, start, search, pattern);
  const offset = keyOffset(list, search);
  const steps = search.steps.slice(1);
  ambient.settings.budget.charge(list.length >> 3);
  const keys = new TclList(
    Array.from({ length: list.length / stride }, (_, group) => list.at(group * stride + offset)),
  );
  const groups = find(keys, Math.floor(start / stride), { ...search, steps }, pattern);
  if (!all && groups[0] < 0) return inline ? '' : -1;
  if (inline && !subindices)
    return new TclList(groups.flatMap((group) => list.slice(group * stride, (group + 1) * stride)));
  const answers = groups.map((group) => {
    if (inline) return select(keys.at(group), steps);
    if (!subindices) return group * stride;
    return new TclList([group * stride + offset, ...steps.map((step) => resolveStep(step, list.length + 1))]);
  });
  return all ? new TclList(answers) : answers[0];
}

export function lists(): Family {
  const getdef = define(
    'dictionary ?key ...? key default',
    (_, args) => dictFind(args[1], args.slice(2, -1)) ?? args[args.length - 1],
  );
  return {
    commands: {
      ledit: define('listVar first last ?element ...?', ledit, { syntax: 'listVar:readVariable first last element*' }),
      lpop: define('listvar ?index?', lpop, { max: Infinity, syntax: 'listvar:readVariable index*' }),
      lremove: define('list ?index ...?', lremove),
      lsearch: defineSearch(new Choices('option', [...options.names, '-stride' as const].sort()), searchGroups),
      'tcl::dict::getdef': getdef,
      'tcl::dict::getwithdefault': getdef,
    },
  };
}
