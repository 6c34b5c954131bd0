// `namespace export`, `import` and `forget`.
import type { Command } from '../../../core/command.js';
import { createCommand, deleteCommand, unchecked } from '../../../core/command-table.js';
import { Choices, define, Forwarded } from '../../../core/definition.js';
import { callCommand } from '../../../core/dispatch.js';
import type { Interp } from '../../../core/interp.js';
import type { Namespace } from '../../../core/namespace.js';
import { passOn } from '../../../core/tailcall.js';
import type { Task } from '../../../core/task.js';
import { tclError } from '../../../values/completion.js';
import { globMatch } from '../../../values/glob.js';
import { TclList } from '../../../values/list.js';
import { str, type Value } from '../../../values/value.js';
import { matchingKeys, splitPattern } from '../patterns.js';

export const exportCommands = define(
  '?-clear? ?pattern pattern...?',
  (interp, args) => {
    const { namespace } = interp.frame;
    if (args.length === 1) return new TclList(namespace.exports);
    const clears = str(args[1]) === '-clear';
    if (clears) namespace.exports = [];
    for (const pattern of args.slice(clears ? 2 : 1).map(str)) {
      if (pattern.includes('::')) {
        const message = `invalid export pattern "${pattern}": pattern can't specify a namespace`;
        throw tclError(message, 'TCL', 'EXPORT', 'INVALID');
      }
      interp.budget.charge(namespace.exports.length);
      if (!namespace.exports.includes(pattern)) namespace.exports = [...namespace.exports, pattern];
    }
    return '';
  },
  { options: new Choices('option', ['-clear'], true) },
);

function importedInto(namespace: Namespace, pattern = '*'): Command[] {
  const commands = matchingKeys(namespace.commands, pattern).map((name) => namespace.commands.get(name) as Command);
  return commands.filter(({ imported }) => imported !== undefined);
}

export const importCommands = define(
  '?-force? ?pattern pattern...?',
  (interp, args) => {
    if (args.length === 1) return new TclList(importedInto(interp.frame.namespace).map(({ name }) => name));
    const force = str(args[1]) === '-force';
    return importAll(interp, args.slice(force ? 2 : 1).map(str), force);
  },
  { options: new Choices('option', ['-force'], true), syntax: "'-force'? pattern*", effect: 'commands' },
);

function* importAll(interp: Interp, patterns: string[], force: boolean): Task {
  for (const pattern of patterns) {
    if (interp.global.commands.has('auto_import')) yield* interp.invoke(['auto_import', pattern]);
    const [source, tail] = importSource(interp, pattern);
    for (const name of matchingKeys(source.commands, tail)) {
      const command = source.commands.get(name);
      if (command !== undefined && source.isExported(name)) importOne(interp, command, pattern, force);
    }
  }
  return '';
}

function importSource(interp: Interp, pattern: string): [source: Namespace, tail: string] {
  if (pattern === '') throw tclError('empty import pattern', 'TCL', 'IMPORT', 'EMPTY');
  const { namespace, tail, isQualified } = splitPattern(interp, pattern);
  if (namespace === undefined) {
    throw tclError(`unknown namespace in import pattern "${pattern}"`, 'TCL', 'LOOKUP', 'NAMESPACE', pattern);
  }
  if (!isQualified) throw tclError(`no namespace specified in import pattern "${pattern}"`, 'TCL', 'IMPORT', 'ORIGIN');
  if (namespace === interp.frame.namespace) {
    const message = `import pattern "${pattern}" tries to import from namespace "${namespace.name}" into itself`;
    throw tclError(message, 'TCL', 'IMPORT', 'SELF');
  }
  return [namespace, tail];
}

/** An import forgets the alias or ensemble that led to it, so `wrong # args` shows the words that reached it. */
function asCalled(args: readonly Value[]): readonly Value[] {
  if (!(args[0] instanceof Forwarded)) return args;
  const words = args.with(0, args[0].name);
  passOn(args, words);
  return words;
}

function importOne(interp: Interp, command: Command, pattern: string, force: boolean): void {
  const { namespace } = interp.frame;
  const existing = namespace.commands.get(command.name);
  if (existing !== undefined && !force) {
    if (existing.imported === command) return;
    throw tclError(`can't import command "${command.name}": already exists`, 'TCL', 'IMPORT', 'OVERWRITE');
  }
  for (let link = command.imported; link !== undefined; link = link.imported) {
    if (link !== existing) continue;
    const message = `import pattern "${pattern}" would create a loop containing command "${link.fullName}"`;
    throw tclError(message, 'TCL', 'IMPORT', 'LOOP');
  }
  const passCallOn = unchecked((_, args) => callCommand(interp, importer.imported as Command, asCalled(args)));
  const importer: Command = createCommand(interp, namespace, command.name, passCallOn);
  importer.imported = command;
  command.importers ??= new Set();
  command.importers.add(importer);
}

/** A qualified pattern goes by the name of the original, or of the first link towards it. */
function toForget(interp: Interp, pattern: string): Command[] {
  const { namespace, tail, isQualified } = splitPattern(interp, pattern);
  if (namespace === undefined) {
    const message = `unknown namespace in namespace forget pattern "${pattern}"`;
    throw tclError(message, 'TCL', 'LOOKUP', 'NAMESPACE', pattern);
  }
  if (!isQualified) return importedInto(namespace, tail);
  return importedInto(interp.frame.namespace).filter(({ origin, imported }) => {
    const source = origin.namespace === namespace ? origin : imported;
    return source?.namespace === namespace && globMatch(tail, source.name);
  });
}

export const forget = define('?pattern pattern...?', (interp, args) => {
  for (const pattern of args.slice(1)) {
    for (const command of toForget(interp, str(pattern))) deleteCommand(interp, command);
  }
  return '';
});
