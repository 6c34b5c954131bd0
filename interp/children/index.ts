import { deleteCommand, findCommand } from '../core/command-table.js';
import { Choices, type Definition, define, defineGroup, type Family, wrongArgs } from '../core/definition.js';
import { unlessFailed } from '../core/halts.js';
import { hashOrder } from '../core/hash-order.js';
import type { Interp } from '../core/interp.js';
import { shareChannel, transferChannel } from '../io/index.js';
import { elements } from '../values/collections.js';
import { TclList } from '../values/list.js';
import { bool, str, type Value } from '../values/value.js';
import { aliasTarget, createAlias, deleteAlias, describeAlias } from './aliases.js';
import { createChild } from './children.js';
import { operations, withPath } from './operations.js';
import { supervisors } from './supervisor.js';
import { childrenOf, entryOf, findInterp, interpError, requireInterp } from './tree.js';

const ALIAS_USAGE = 'slavePath slaveCmd ?masterPath masterCmd? ?arg ...?';

const alias = define(
  ALIAS_USAGE,
  (caller, args) => {
    const [source, name] = [requireInterp(caller, args[1]), str(args[2])];
    if (args.length === 3) return describeAlias(source, name);
    if (args.length > 4) return createAlias(source, name, requireInterp(caller, args[3]), args.slice(4));
    if (str(args[3]) !== '') throw wrongArgs(args, ALIAS_USAGE);
    return deleteAlias(source, name);
  },
  { syntax: 'srcPath srcCmd:newCommand arg*' },
);

/** A subcommand with one flag, and then at most `max` optional words. */
function withFlag(
  flag: string,
  operandUsage: string,
  max: number,
  run: (caller: Interp, isSet: boolean, operands: Value[]) => Value,
): Definition {
  const usage = `?${flag}? ?--? ${operandUsage}`;
  const options = new Choices('option', [flag, '--']);
  const parse: Definition['run'] = (caller, args) => {
    const operands: Value[] = [];
    let [isSet, ended] = [false, false];
    for (const word of args.slice(1)) {
      if (ended || !str(word).startsWith('-')) operands.push(word);
      else if (options.match(word) === flag) isSet = true;
      else ended = true;
    }
    if (operands.length > max) throw wrongArgs(args, usage);
    return run(caller, isSet, operands);
  };
  return define(usage, parse, { max: Infinity, options });
}

function cancelAll(target: Interp, message: Value, unwinds: boolean): void {
  const supervisor = supervisors.of(target);
  supervisor.cancellation = { message, unwinds };
  supervisor.update();
  for (const { interp } of childrenOf.of(target).values()) if (interp.levels > 0) cancelAll(interp, message, unwinds);
}

const cancel = withFlag('-unwind', '?path? ?result?', 2, (caller, unwinds, [path, message]) => {
  cancelAll(requireInterp(caller, path), message ?? (unwinds ? 'eval unwound' : 'eval canceled'), unwinds);
  supervisors.of(caller).check();
  return '';
});

function unusedName(interp: Interp): string {
  let number = 0;
  while (findCommand(interp, `interp${number}`) || childrenOf.of(interp).has(`interp${number}`)) number++;
  return `interp${number}`;
}

const create = withFlag('-safe', '?path?', 1, (caller, safe, [path = unusedName(caller)]) => {
  const names = elements(path);
  const parent = names.length < 2 ? caller : requireInterp(caller, new TclList(names.slice(0, -1)));
  createChild(parent, str(names.length < 2 ? path : names[names.length - 1]), safe || parent.safe || caller.safe);
  return path;
});

const remove = define('?path ...?', (caller, args) => {
  for (const path of args.slice(1)) {
    const target = requireInterp(caller, path);
    const entry = target === caller ? undefined : entryOf(target);
    if (entry === undefined) throw interpError('cannot delete the current interpreter', 'DELETESELF');
    deleteCommand(target.parent as Interp, entry[1].command);
  }
  return '';
});

const exists = define('?path?', (caller, [, path = '']) => {
  return unlessFailed(() => bool(findInterp(caller, path) !== undefined)) ?? 0;
});

const children = define('?path?', (caller, [, path]) => {
  return new TclList(hashOrder(childrenOf.of(requireInterp(caller, path)).keys()));
});

const target = define('path alias', (caller, [, path, token]) => {
  return aliasTarget(caller, requireInterp(caller, path), path, str(token));
});

function passChannel(pass: (from: Interp, name: string, to: Interp) => void): Definition {
  return define('srcPath channelId destPath', (caller, [, from, channel, to]) => {
    pass(requireInterp(caller, from), str(channel), requireInterp(caller, to));
    return '';
  });
}

export const interp: Family = {
  commands: {
    interp: defineGroup('cmd ?arg ...?', {
      alias,
      aliases: withPath(operations.aliases),
      bgerror: withPath(operations.bgerror),
      cancel,
      children,
      create: { ...create, syntax: 'OPTIONS (path:newCommand OPTIONS)?', takesDashesForOptions: true },
      debug: withPath(operations.debug),
      delete: remove,
      eval: withPath(operations.eval),
      exists,
      expose: withPath(operations.expose),
      hide: withPath(operations.hide),
      hidden: withPath(operations.hidden),
      issafe: withPath(operations.issafe),
      invokehidden: withPath(operations.invokehidden),
      limit: withPath(operations.limit),
      marktrusted: withPath(operations.marktrusted),
      recursionlimit: withPath(operations.recursionlimit),
      slaves: children,
      share: passChannel(shareChannel),
      target,
      transfer: passChannel(transferChannel),
    }),
  },
};
