import { Choices, type Definition, define, type Run } from '../../core/definition.js';
import { regexTest } from '../../regex/matcher.js';
import { ambient } from '../../values/ambient.js';
import { listFind, toList } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { globMatch, hasWildcards } from '../../values/glob.js';
import { TclList } from '../../values/list.js';
import { toInt } from '../../values/numbers.js';
import { toIndex } from '../../values/position.js';
import { str, type Value } from '../../values/value.js';
import { type KeyType, optionValue, orderingOf, readSteps, resolveStep, type Step, select } from './ordering.js';

export const options = new Choices('option', [
  '-all',
  '-ascii',
  '-bisect',
  '-decreasing',
  '-dictionary',
  '-exact',
  '-glob',
  '-increasing',
  '-index',
  '-inline',
  '-integer',
  '-nocase',
  '-not',
  '-real',
  '-regexp',
  '-sorted',
  '-start',
  '-subindices',
]);

type Option = (typeof options.names)[number] | '-stride';

export class Search {
  mode: '-exact' | '-glob' | '-regexp' | '-sorted' = '-glob';
  type: KeyType = '-ascii';
  all = false;
  bisect = false;
  decreasing = false;
  inline = false;
  nocase = false;
  negated = false;
  subindices = false;
  start: Value | undefined = undefined;
  steps: Step[] = [];
  /** Each so many elements are searched as one. */
  stride = 1;
}

function readSearch(args: readonly Value[], options: Choices<Option>): Search {
  const search = new Search();
  const end = args.length - 2;
  for (let i = 1; i < end; i++) {
    const option = options.match(args[i]);
    if (option === '-exact' || option === '-glob' || option === '-regexp' || option === '-sorted') search.mode = option;
    else if (option === '-decreasing' || option === '-increasing') search.decreasing = option === '-decreasing';
    else if (option === '-all') search.all = true;
    else if (option === '-inline') search.inline = true;
    else if (option === '-nocase') search.nocase = true;
    else if (option === '-not') search.negated = true;
    else if (option === '-subindices') search.subindices = true;
    else if (option === '-start') search.start = optionValue(args, ++i, end, 'missing starting index');
    else if (option === '-index') search.steps = readSteps(args, ++i, end);
    else if (option === '-stride') search.stride = readStride(args, ++i, end);
    else if (option === '-bisect') {
      search.mode = '-sorted';
      search.bisect = true;
    } else search.type = option;
  }
  const conflict = conflictIn(search);
  if (conflict !== undefined) throw tclError(conflict, 'TCL', 'OPERATION', 'LSEARCH', 'BAD_OPTION_MIX');
  return search;
}

function readStride(args: readonly Value[], at: number, end: number): number {
  const stride = toInt(optionValue(args, at, end, '"-stride" option must be followed by stride length'));
  if (stride >= 1) return stride;
  throw tclError('stride length must be at least 1', 'TCL', 'OPERATION', 'LSEARCH', 'BADSTRIDE');
}

function conflictIn(search: Search): string | undefined {
  if (search.subindices && search.steps.length === 0) return '-subindices cannot be used without -index option';
  return search.bisect && (search.all || search.negated) ? '-bisect is not compatible with -all or -not' : undefined;
}

function matcher({ mode, type, nocase }: Search, pattern: Value): (value: Value) => boolean {
  if (mode === '-regexp') {
    const test = regexTest(pattern, nocase);
    return (value) => test(str(value));
  }
  if (mode === '-glob' && hasWildcards(str(pattern))) {
    const glob = str(pattern);
    return (value) => globMatch(glob, str(value), nocase);
  }
  const { keyOf, compare } = orderingOf(mode === '-glob' ? '-ascii' : type, nocase);
  const wanted = keyOf(pattern);
  if (type === '-dictionary' && mode !== '-glob') return (value) => compare(wanted, keyOf(value)) === 0;
  return (value) => keyOf(value) === wanted;
}

function scan(list: TclList, start: number, search: Search, pattern: Value): number[] {
  const matches = matcher(search, pattern);
  const found: number[] = [];
  let index = start;
  for (; index < list.length; index++) {
    if (matches(select(list.at(index), search.steps)) === search.negated) continue;
    found.push(index);
    if (!search.all) break;
  }
  ambient.settings.budget.charge((index - start) >> 2);
  return found;
}

/** The first equal element, or with `-bisect` the last that does not come after the pattern. */
function searchSorted(list: TclList, start: number, search: Search, pattern: Value): number {
  const { keyOf, compare } = orderingOf(search.type, search.nocase);
  const wanted = keyOf(pattern);
  let below = start - 1;
  let above = list.length;
  let found = -1;
  while (below + 1 < above) {
    const middle = (below + above) >> 1;
    const order = compare(wanted, keyOf(select(list.at(middle), search.steps)));
    if (order === 0) found = middle;
    if (order === 0 ? search.bisect : order > 0 !== search.decreasing) below = middle;
    else above = middle;
  }
  return search.bisect && found < 0 ? below : found;
}

function describe(list: TclList, index: number, search: Search): Value {
  if (search.inline) {
    if (index < 0) return '';
    return search.subindices && search.all ? select(list.at(index), search.steps) : list.at(index);
  }
  if (!search.subindices) return index;
  // tclsh counts `end` from the length of the outer list.
  return new TclList([index, ...search.steps.map((step) => resolveStep(step, list.length + 1))]);
}

/** The usual call, which looks for one exact string. */
function isPlain(args: readonly Value[]): boolean {
  return args.length === 3 ? !hasWildcards(str(args[2])) : args.length === 4 && args[1] === '-exact';
}

/** The indices of the matches from `start` on. Without `-all` there is one, which is -1 for none. */
export function find(list: TclList, start: number, search: Search, pattern: Value): number[] {
  if (search.all) return scan(list, start, search, pattern);
  if (search.mode === '-sorted' && !search.negated) return [searchSorted(list, start, search, pattern)];
  return [scan(list, start, search, pattern)[0] ?? -1];
}

export function searchElements(list: TclList, start: number, search: Search, pattern: Value): Value {
  const found = find(list, start, search, pattern).map((index) => describe(list, index, search));
  return search.all ? new TclList(found) : found[0];
}

export function defineSearch(options: Choices<Option>, answer: typeof searchElements): Definition {
  const run: Run = (_, args) => {
    if (isPlain(args)) return listFind(toList(args[args.length - 2]), args[args.length - 1]);
    const search = readSearch(args, options);
    const pattern = args[args.length - 1];
    if (search.mode === '-regexp') regexTest(pattern, search.nocase);
    const list = toList(args[args.length - 2]);
    const start = Math.max(0, toIndex(search.start ?? 0, list.length - 1));
    if (search.start !== undefined && start >= list.length) return search.all || search.inline ? '' : -1;
    return answer(list, start, search, pattern);
  };
  return define('?-option value ...? list pattern', run, {
    options,
    syntax: 'OPTIONS list pattern',
    optionValues: '-index -start -stride',
  });
}

export const lsearch = defineSearch(options, searchElements);
