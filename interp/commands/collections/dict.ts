import { Choices, type Definition, define, defineEnsemble, type Run, wrongArgs } from '../../core/definition.js';
import { setVar } from '../../core/variables-by-name.js';
import { ambient } from '../../values/ambient.js';
import { toDict } from '../../values/collections.js';
import { TclDict } from '../../values/dict.js';
import { globMatch, hasWildcards } from '../../values/glob.js';
import { TclList } from '../../values/list.js';
import { bool, str, type Value } from '../../values/value.js';
import { currentValue } from '../variable-updates.js';
import {
  dictAppend,
  dictExists,
  dictGet,
  dictGetPath,
  dictIncrement,
  dictListAppend,
  dictSetPath,
  dictUnsetPath,
} from './dict-operations.js';
import { filterByScript, scriptSubcommands } from './dict-scripts.js';
import { hashStatistics } from './hash-statistics.js';

const CREATE_USAGE = '?key value ...?';
const REPLACE_USAGE = 'dictionary ?key value ...?';
const KEY = 0;
const VALUE = 1;

const filterTypes = new Choices('filterType', ['key', 'script', 'value']);

function pairsOf(dict: Value): Value[] {
  const pairs = toDict(dict).pairs();
  ambient.settings.budget.charge(pairs.length >> 2);
  return pairs;
}

type Edit = (dict: TclDict, args: readonly Value[]) => Value;

/** A subcommand that changes the dictionary in a variable, which need not exist yet. */
function defineEdit(usage: string, rest: string, edit: Edit): Definition {
  return define(
    usage,
    (interp, args) => {
      const name = str(args[1]);
      return setVar(interp, name, edit(toDict(currentValue(interp, name) ?? ''), args));
    },
    { syntax: `dictVarName:updatedVariable ${rest}` },
  );
}

/** For a subcommand that adds any number of things to the value of one key. */
function adding(add: (dict: Value, key: Value, addition: Value) => TclDict): Edit {
  return (dict, args) => {
    const key = args[2];
    if (args.length === 3) return dict.with(key, dict.get(key) ?? '');
    for (let i = 3; i < args.length; i++) dict = add(dict, key, args[i]);
    return dict;
  };
}

const create: Run = (_, args) => {
  if (args.length % 2 === 0) throw wrongArgs(args, CREATE_USAGE);
  return TclDict.of(args.slice(1));
};

const get: Run = (_, args) => {
  if (args.length === 2) return new TclList(pairsOf(args[1]));
  return args.length === 3 ? dictGet(args[1], args[2]) : dictGetPath(args[1], args.slice(2));
};

/** The same entries with the canonical string. */
function canonical(value: Value): TclDict {
  const dict = toDict(value);
  return dict.text === undefined ? dict : TclDict.of(pairsOf(dict));
}

function withPairs(dict: TclDict, pairs: readonly Value[], start: number): TclDict {
  for (let i = start; i < pairs.length; i += 2) dict = dict.with(pairs[i], pairs[i + 1]);
  return dict;
}

const replace: Run = (_, args) => {
  if (args.length % 2 === 1) throw wrongArgs(args, REPLACE_USAGE);
  return args.length === 2 ? canonical(args[1]) : withPairs(toDict(args[1]), args, 2);
};

const remove: Run = (_, args) => {
  if (args.length === 2) return canonical(args[1]);
  return args.slice(2).reduce<TclDict>((dict, key) => dict.without(key), toDict(args[1]));
};

const merge: Run = (_, args) => {
  if (args.length === 1) return '';
  const first = toDict(args[1]);
  const merged = args.slice(2).reduce<TclDict>((dict, other) => withPairs(dict, pairsOf(other), 0), first);
  return merged === first ? args[1] : merged;
};

function column(args: readonly Value[], side: typeof KEY | typeof VALUE): TclList {
  const pattern = args.length > 2 ? str(args[2]) : undefined;
  if (side === KEY && pattern !== undefined && !hasWildcards(pattern)) {
    return new TclList(toDict(args[1]).get(pattern) === undefined ? [] : [pattern]);
  }
  const pairs = pairsOf(args[1]);
  const found: Value[] = [];
  for (let i = side; i < pairs.length; i += 2) {
    if (pattern === undefined || globMatch(pattern, str(pairs[i]))) found.push(pairs[i]);
  }
  return new TclList(found);
}

const filter: Run = (interp, args) => {
  const type = filterTypes.match(args[2]);
  if (type === 'script') return filterByScript(interp, args);
  const side = type === 'key' ? KEY : VALUE;
  const patterns = args.slice(3).map(str);
  const pairs = pairsOf(args[1]);
  const kept: Value[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    if (patterns.some((pattern) => globMatch(pattern, str(pairs[i + side])))) kept.push(pairs[i], pairs[i + 1]);
  }
  return TclDict.of(kept);
};

export const dict = defineEnsemble('tcl::dict', {
  append: defineEdit('dictVarName key ?value ...?', 'key value*', adding(dictAppend)),
  create: define(CREATE_USAGE, create, { syntax: '(key value)*' }),
  exists: define('dictionary key ?key ...?', (_, args) => bool(dictExists(args[1], args.slice(2)))),
  filter: define('dictionary filterType ?arg ...?', filter, {
    syntax: "dictionary (('key' | 'value') pattern* | 'script' names:writtenVariables script:script)",
  }),
  for: scriptSubcommands.for,
  get: define('dictionary ?key ...?', get),
  incr: defineEdit('dictVarName key ?increment?', 'key increment?', (old, args) =>
    dictIncrement(old, args[2], args[3] ?? 1),
  ),
  info: define('dictionary', (_, args) => hashStatistics(column(args, KEY).toArray().map(str))),
  keys: define('dictionary ?pattern?', (_, args) => column(args, KEY)),
  lappend: defineEdit('dictVarName key ?value ...?', 'key value*', adding(dictListAppend)),
  map: scriptSubcommands.map,
  merge: define('?dictionary ...?', merge),
  remove: define('dictionary ?key ...?', remove),
  replace: define(REPLACE_USAGE, replace, { syntax: 'dictionary (key value)*' }),
  set: defineEdit('dictVarName key ?key ...? value', 'key+ value', (old, args) =>
    dictSetPath(old, args.slice(2, -1), args[args.length - 1]),
  ),
  size: define('dictionary', (_, args) => toDict(args[1]).size),
  unset: defineEdit('dictVarName key ?key ...?', 'key+', (old, args) => dictUnsetPath(old, args.slice(2))),
  update: scriptSubcommands.update,
  values: define('dictionary ?pattern?', (_, args) => column(args, VALUE)),
  with: scriptSubcommands.with,
});
