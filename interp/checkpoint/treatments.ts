// What a checkpoint does not record: code and tables that interpreters share, and things that keep their state out of sight.
import { Assumptions } from '../compile/builtins.js';
import { Translation } from '../compile/translation.js';
import { CompiledUnit } from '../compile/unit.js';
import { Command } from '../core/command.js';
import { Layout } from '../core/frame.js';
import { Builtins } from '../core/install.js';
import { Parameters } from '../core/parameters.js';
import { TreeMemo } from '../core/shared-trees.js';
import { Encoding } from '../encodings/index.js';
import { Mount } from '../host/files/mount.js';
import { FolderNode, MountedFileNode } from '../host/files/nodes.js';
import { Channel } from '../io/channels/channel.js';
import { Package } from '../packages/registry.js';
import { Regex } from '../regex/regex.js';
import { WideRegex } from '../regex/wide-regex.js';
import { Script } from '../syntax/tree.js';
import { ZlibStream } from '../zlib/stream.js';

const NOTHING: readonly unknown[] = [];

const constantClasses = new Set<unknown>([
  Builtins,
  Encoding,
  Mount,
  MountedFileNode,
  Package,
  Regex,
  Translation,
  WideRegex,
]);

/** Whether nothing in it belongs to one interpreter and changes. */
export function isConstant(object: object): boolean {
  const kind = object.constructor;
  if (kind === FolderNode) return (object as FolderNode).readOnly;
  if (kind === Parameters) return (object as Parameters).defaults.every((value) => typeof value !== 'object');
  return constantClasses.has(kind);
}

/** The streams of files, connections and transforms are closures, and so are the coders of ISO 2022. */
function hidesState({ traits, copies, layers, encoding }: Channel): boolean {
  const isPlain = layers.length === 0 && !copies.read && !copies.write && !encoding.name.startsWith('iso2022');
  return !isPlain || !(traits.isConsole || traits.isListener);
}

type Rule = [kind: unknown, leftOut: (object: never) => readonly unknown[] | undefined];

function rule<Kind>(kind: { prototype: Kind }, leftOut: (object: Kind) => readonly unknown[] | undefined): Rule {
  return [kind, leftOut];
}

const rules = new Map([
  rule(Script, ({ commands }) => [commands]),
  rule(TreeMemo, (memo) => memo.forms()),
  rule(Command, ({ builtin }) => (builtin === undefined ? NOTHING : [builtin])),
  rule(Layout, ({ site }) => [site]),
  rule(CompiledUnit, ({ sites }) => [sites]),
  rule(Assumptions, ({ asked, taken }) => [asked, taken]),
  rule(Channel, (channel) => (hidesState(channel) ? undefined : NOTHING)),
  rule(ZlibStream, () => undefined),
]);

/** The constants that the object holds, and that their class does not tell. Undefined if it cannot be recorded. */
export function leftOutOf(object: object): readonly unknown[] | undefined {
  const leftOut = rules.get(object.constructor);
  return leftOut === undefined ? NOTHING : leftOut(object as never);
}
