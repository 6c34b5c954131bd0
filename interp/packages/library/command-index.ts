// Making tclIndex files, and forgetting them.

import { deleteCommand, findCommand } from '../../core/command-table.js';
import { type Definition, type Definitions, define } from '../../core/definition.js';
import { unsetVar } from '../../core/variables-by-name.js';
import { joinPath, splitPath } from '../../files/names.js';
import { parseScript } from '../../syntax/parser.js';
import { tclError } from '../../values/completion.js';
import { joinList, quoteElement } from '../../values/list-quoting.js';
import { str } from '../../values/value.js';
import { INDEX_HEADER, indexedCommands, indexedPath, qualify } from '../search-path.js';
import { readScript } from '../source.js';
import { filesToIndex, writeIndex } from './index-file.js';

/** The commands that a script defines at its top level or in `namespace eval`. The script is read, not run. */
function* definedBy(script: string, namespace = '::'): Generator<string> {
  const keyOf = (name: string) => qualify(name, namespace)[0];
  for (const { words, problem } of parseScript(script).commands) {
    if (problem !== undefined) throw tclError(problem.message);
    const texts = words.map(({ literal }) => literal?.toString());
    const [command, first, second, third] = [texts[0]?.replace(/^::/, ''), ...texts.slice(1)];
    if (command === 'proc' && first !== undefined) yield keyOf(first);
    if (second === undefined) continue;
    if ((command === 'oo::class' || command === 'class') && first === 'create') yield keyOf(second);
    if (command !== 'namespace') continue;
    if (first === 'eval' && third !== undefined) yield* definedBy(third, `::${keyOf(second).replace(/^::/, '')}`);
    if (first === 'ensemble' && second === 'create') {
      yield keyOf((texts.includes('-command') && texts[texts.indexOf('-command') + 1]) || namespace);
    }
  }
}

function definedAtLineStarts(script: string): string[] {
  return Array.from(script.matchAll(/^proc[ \t]+(\S*)/gm), ([, name]) => qualify(name, '::')[0]);
}

/** `list` would put braces round a key, which do not quote inside `auto_index(...)`. */
function quoteKey(key: string): string {
  return quoteElement(key, false) === key
    ? key
    : key.replace(/[\\$[\]{}";\s]/g, (char) => (char === '\n' ? '\\n' : `\\${char}`));
}

function defineIndexer(commandsIn: (script: string) => Iterable<string>): Definition {
  return define('dir ?arg ...?', (interp, args) => {
    const folder = str(args[1]);
    const entries = filesToIndex(interp, folder, args.slice(2)).flatMap((file) =>
      Array.from(
        commandsIn(readScript(interp, joinPath([folder, file]))),
        (key) => `set auto_index(${quoteKey(key)}) [list source [file join $dir ${joinList(splitPath(file))}]]`,
      ),
    );
    return writeIndex(interp, folder, 'tclIndex', [INDEX_HEADER, `# Written by ${args[0]}.`, '', ...entries]);
  });
}

export const commandIndexing: Definitions = {
  auto_mkindex: defineIndexer(definedBy),
  auto_mkindex_old: defineIndexer(definedAtLineStarts),
  auto_reset: define('', (interp) => {
    for (const name of indexedCommands(interp)) {
      const command = findCommand(interp, name, interp.global);
      if (command?.procedure !== undefined) deleteCommand(interp, command);
    }
    for (const name of ['::auto_index', '::auto_execs']) unsetVar(interp, name, false);
    indexedPath.of(interp).text = undefined;
    return '';
  }),
};
