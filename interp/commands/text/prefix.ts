import { Choices, type Definition, define, defineEnsemble } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { completionFrom, settle } from '../../core/return-options.js';
import { elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { str, type Value } from '../../values/value.js';

const options = new Choices('option', ['-error', '-exact', '-message']);

interface MatchSettings {
  exact: boolean;
  kind: string;
  /** The return options of a failure. With none at all, it is no error. */
  onError: readonly Value[] | undefined;
}

function startingWith(table: Value, prefix: Value): string[] {
  const text = str(prefix);
  return elements(table)
    .map(str)
    .filter((name) => name.startsWith(text));
}

function commonPrefix(left: string, right: string): string {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return left.slice(0, length);
}

function readSettings(words: readonly Value[]): MatchSettings {
  const settings: MatchSettings = { exact: false, kind: 'option', onError: undefined };
  for (let i = 0; i < words.length; i++) {
    const option = options.match(words[i]);
    if (option === '-exact') settings.exact = true;
    else if (++i === words.length) throw tclError(`missing value for ${option}`, 'TCL', 'OPERATION', 'NOARG');
    else if (option === '-message') settings.kind = str(words[i]);
    else settings.onError = elements(words[i]);
    if (settings.onError !== undefined && settings.onError.length % 2 === 1) {
      throw tclError('error options must have an even number of elements', 'TCL', 'VALUE', 'DICTIONARY');
    }
  }
  return settings;
}

function choose(names: string[], word: string, { kind, exact }: MatchSettings): string {
  if (names.includes(word)) return word;
  // The message leaves out an empty name, unless it comes last.
  const listed = names.filter((name, index) => name !== '' || index === names.length - 1);
  return new Choices(kind, listed.join('') === '' ? [] : listed, exact).match(word);
}

function match(interp: Interp, args: readonly Value[]): Value {
  const settings = readSettings(args.slice(1, -2));
  const names = elements(args[args.length - 2]).map(str);
  try {
    return choose(names, str(args[args.length - 1]), settings);
  } catch (thrown) {
    const error = caught(thrown);
    if (settings.onError === undefined) throw error;
    if (settings.onError.length === 0) return '';
    return settle(interp, completionFrom([...settings.onError, '-code', 'error'], error.value));
  }
}

export const prefix: Definition = defineEnsemble('tcl::prefix', {
  all: define('table string', (_, args) => new TclList(startingWith(args[1], args[2]))),
  longest: define('table string', (_, args) => {
    const names = startingWith(args[1], args[2]);
    return names.reduce(commonPrefix, names[0] ?? '');
  }),
  match: define('?options? table string', match, {
    options,
    max: Infinity,
    syntax: 'OPTIONS table string',
    optionValues: '-error -message',
  }),
});
