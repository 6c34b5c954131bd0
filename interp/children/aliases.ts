import type { Command } from '../core/command.js';
import { createCommand, deleteCommand, findCommand, placeFor, unchecked } from '../core/command-table.js';
import { Forwarder } from '../core/forwarder.js';
import { caught } from '../core/halts.js';
import { hashOrder } from '../core/hash-order.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { COSTS } from '../values/budget.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { runIn } from './crossing.js';
import { interpError, pathTo } from './tree.js';

interface Alias {
  source: Interp;
  command: Command;
  target: Interp;
  forwarder: Forwarder;
}

/** By token, which is the name that an alias was created with. */
const aliasesIn = new PerInterp(() => new Map<string, Alias>());
const aliasesTo = new PerInterp(() => new Set<Alias>());
export const aliasOf = new WeakMap<Command, Alias>();

function refuseLoop(start: Alias): void {
  const seen = new Set<Alias>();
  for (let alias: Alias | undefined = start; alias !== undefined && !seen.has(alias); ) {
    seen.add(alias);
    const next = findCommand(alias.target, str(alias.forwarder.prefix[0]), alias.target.global);
    if (next === start.command) {
      throw interpError(`cannot define or rename alias "${next.name}": would create a loop`, 'ALIASLOOP');
    }
    alias = next && aliasOf.get(next);
  }
}

export function createAlias(source: Interp, name: string, target: Interp, prefix: readonly Value[]): string {
  // It weighs as much again as its command.
  source.budget.charge(COSTS.command);
  const forwarder = new Forwarder(target, [], prefix, target.global);
  // A copy of the words is in no chain of tail calls, which must not reach into another interpreter.
  const definition = unchecked((_, args) =>
    target === source ? forwarder.call(args) : runIn(source, target, () => forwarder.call(args.slice())),
  );
  const command = createCommand(source, ...placeFor(source, name), definition);
  const alias: Alias = { source, command, target, forwarder };
  try {
    // The command that it replaced may have been the target's own.
    if (target.deleted) throw tclError(`cannot define or rename alias "${command.name}": interpreter deleted`);
    refuseLoop(alias);
  } catch (thrown) {
    deleteCommand(source, command);
    throw caught(thrown);
  }
  const aliases = aliasesIn.of(source);
  let token = name;
  while (aliases.has(token)) token = `::${token}`;
  aliases.set(token, alias);
  aliasesTo.of(target).add(alias);
  aliasOf.set(command, alias);
  command.vetName = () => refuseLoop(alias);
  command.onDelete = () => {
    aliases.delete(token);
    aliasesTo.of(target).delete(alias);
  };
  return token;
}

export function describeAlias(source: Interp, token: string): Value {
  return new TclList(aliasesIn.of(source).get(token)?.forwarder.prefix ?? []);
}

export function deleteAlias(source: Interp, token: string): Value {
  const alias = aliasesIn.of(source).get(token);
  if (alias === undefined) throw tclError(`alias "${token}" not found`, 'TCL', 'LOOKUP', 'ALIAS', token);
  deleteCommand(source, alias.command);
  return '';
}

export function listAliases(source: Interp): Value {
  return new TclList(hashOrder(aliasesIn.of(source).keys()));
}

/** The path of the target as `caller` sees it. */
export function aliasTarget(caller: Interp, source: Interp, path: Value, token: string): Value {
  const alias = aliasesIn.of(source).get(token);
  const description = `alias "${token}" in path "${path}"`;
  if (alias === undefined) throw tclError(`${description} not found`, 'TCL', 'LOOKUP', 'ALIAS', token);
  const targetPath = pathTo(caller, alias.target);
  if (targetPath === undefined) {
    throw interpError(`target interpreter for ${description} is not my descendant`, 'TARGETSHROUDED');
  }
  return new TclList(targetPath);
}

/** For an interpreter that is being deleted: the aliases that lead to it, or from it. */
export function dropAliases(interp: Interp): void {
  for (const { source, command } of [...aliasesTo.of(interp), ...aliasesIn.of(interp).values()]) {
    deleteCommand(source, command);
  }
}
