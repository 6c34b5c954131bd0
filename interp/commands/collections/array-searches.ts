import { type Definition, define } from '../../core/definition.js';
import type { Search, VariableTable } from '../../core/variable.js';
import { tclError } from '../../values/completion.js';
import { bool, str, type Value } from '../../values/value.js';
import { hasElement, requireArray } from './array-lookup.js';

/** Oldest first. Adding or removing an element ends them all. */
function searchesOf(table: VariableTable): Search[] {
  if (table.searches?.version !== table.version) table.searches = { version: table.version, open: [] };
  return table.searches.open;
}

function findSearch(table: VariableTable, name: string, handle: string): Search {
  const fail = (message: string): unknown => tclError(message, 'TCL', 'LOOKUP', 'ARRAYSEARCH', handle);
  const [, id, owner] = /^s-(\d+)-(.*)$/s.exec(handle) ?? [];
  if (id === undefined) throw fail(`illegal search identifier "${handle}"`);
  if (owner !== name) throw fail(`search identifier "${handle}" isn't for variable "${name}"`);
  const search = searchesOf(table).find((other) => other.id === Number(id));
  if (search === undefined) throw fail(`couldn't find search "${handle}"`);
  return search;
}

function defineStep(step: (search: Search, table: VariableTable) => Value): Definition {
  return define(
    'arrayName searchId',
    (interp, args) => {
      const table = requireArray(interp, str(args[1]));
      const search = findSearch(table, str(args[1]), str(args[2]));
      const { keys } = search;
      while (keys.length > 0 && !hasElement(table, keys[keys.length - 1])) keys.pop();
      return step(search, table);
    },
    { syntax: 'arrayName:readVariable searchId' },
  );
}

export const startsearch = define(
  'arrayName',
  (interp, args) => {
    const table = requireArray(interp, str(args[1]));
    const searches = searchesOf(table);
    const id = (searches.at(-1)?.id ?? 0) + 1;
    interp.budget.charge(table.variables.size);
    searches.push({ id, keys: table.names().reverse() });
    return `s-${id}-${args[1]}`;
  },
  { syntax: 'arrayName:readVariable' },
);

export const anymore = defineStep(({ keys }) => bool(keys.length > 0));

export const nextelement = defineStep(({ keys }) => keys.pop() ?? '');

export const donesearch = defineStep((search, table) => {
  const searches = searchesOf(table);
  searches.splice(searches.indexOf(search), 1);
  return '';
});
