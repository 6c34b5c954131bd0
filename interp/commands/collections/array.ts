import { Choices, define, defineEnsemble, type Run } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import type { Variable, VariableTable } from '../../core/variable.js';
import { ensureArray, ensureCell, lookupError, read, write } from '../../core/variable-access.js';
import { unset } from '../../core/variable-lifetime.js';
import { ensureVariable, isElementName } from '../../core/variable-lookup.js';
import { regexTest } from '../../regex/matcher.js';
import { ambient } from '../../values/ambient.js';
import { elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { globMatch, hasWildcards } from '../../values/glob.js';
import { TclList } from '../../values/list.js';
import { bool, str, type Value } from '../../values/value.js';
import { ensureArrayOfElement } from '../variable-updates.js';
import { hasElement, locateArray, requireArray } from './array-lookup.js';
import { anymore, donesearch, nextelement, startsearch } from './array-searches.js';
import { hashStatistics } from './hash-statistics.js';

const modes = new Choices('option', ['-exact', '-glob', '-regexp']);
type Mode = (typeof modes.names)[number];

function matchingKeys(table: VariableTable, pattern: Value | undefined, mode: Mode = '-glob'): string[] {
  const text = pattern === undefined ? '*' : str(pattern);
  if (mode === '-exact' || (mode === '-glob' && !hasWildcards(text))) return hasElement(table, text) ? [text] : [];
  ambient.settings.budget.charge(table.variables.size);
  const keys = table.names(({ stored }) => stored !== undefined);
  if (pattern === undefined || keys.length === 0) return keys;
  return keys.filter(mode === '-regexp' ? regexTest(text) : (key) => globMatch(text, key));
}

const names: Run = (interp, args) => {
  const table = locateArray(interp, str(args[1]))?.array;
  const mode = args.length === 4 ? modes.match(args[2]) : '-glob';
  return table === undefined ? '' : new TclList(matchingKeys(table, args[3] ?? args[2], mode));
};

const size: Run = (interp, args) => {
  const table = locateArray(interp, str(args[1]))?.array;
  if (table === undefined) return 0;
  interp.budget.charge(table.variables.size >> 4);
  let count = 0;
  for (const element of table.variables.values()) if (element.stored !== undefined) count++;
  return count;
};

const get: Run = (interp, args) => {
  const name = str(args[1]);
  const variable = locateArray(interp, name);
  if (variable?.array === undefined) return '';
  const pairs: Value[] = [];
  for (const key of matchingKeys(variable.array, args[2])) {
    try {
      pairs.push(key, read(variable, name, key));
    } catch (thrown) {
      // An element that a read trace removes or refuses is left out, as long as the array is still there.
      const completion = caught(thrown);
      if (variable.array === undefined) throw completion;
    }
  }
  return new TclList(pairs);
};

function variableToFill(interp: Interp, name: string): Variable {
  if (!isElementName(name)) return ensureCell(ensureVariable(interp, name), name, undefined, 'set');
  ensureArrayOfElement(interp, name);
  throw lookupError('set', name, undefined, "variable isn't array");
}

const set: Run = (interp, args) => {
  const name = str(args[1]);
  locateArray(interp, name);
  const pairs = elements(args[2]);
  if (pairs.length % 2 === 1) throw tclError('list must have an even number of elements', 'TCL', 'ARGUMENT', 'FORMAT');
  const variable = variableToFill(interp, name);
  for (let i = 0; i < pairs.length; i += 2) write(variable, name, str(pairs[i]), pairs[i + 1]);
  if (pairs.length > 0) return '';
  if (variable.stored !== undefined || variable.entry?.table.isArray) {
    throw tclError(`can't array set "${name}": variable isn't array`, 'TCL', 'WRITE', 'ARRAY');
  }
  ensureArray(variable, name, undefined, 'array set');
  return '';
};

const unsetElements: Run = (interp, args) => {
  const name = str(args[1]);
  const variable = locateArray(interp, name);
  const table = variable?.array;
  if (table === undefined) return '';
  if (args.length === 2) unset(variable, name, undefined, false);
  else for (const key of matchingKeys(table, args[2])) if (hasElement(table, key)) unset(variable, name, key, false);
  return '';
};

export const array = defineEnsemble('tcl::array', {
  anymore,
  donesearch,
  exists: define('arrayName', (interp, args) => bool(locateArray(interp, str(args[1]))?.array !== undefined), {
    syntax: 'arrayName:testedVariable',
  }),
  get: define('arrayName ?pattern?', get, { syntax: 'arrayName:testedVariable pattern?' }),
  names: define('arrayName ?mode? ?pattern?', names, {
    options: modes,
    syntax: 'arrayName:testedVariable (OPTION? pattern)?',
  }),
  nextelement,
  set: define('arrayName list', set, { syntax: 'arrayName:writtenVariable list' }),
  size: define('arrayName', size, { syntax: 'arrayName:testedVariable' }),
  startsearch,
  statistics: define('arrayName', (interp, args) => hashStatistics(requireArray(interp, str(args[1])).names()), {
    syntax: 'arrayName:readVariable',
  }),
  unset: define('arrayName ?pattern?', unsetElements, { syntax: 'arrayName:unsetVariable pattern?' }),
});
