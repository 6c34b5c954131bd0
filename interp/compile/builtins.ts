// Which names a unit takes to mean built-in commands.
import type { Command } from '../core/command.js';
import { findCommand } from '../core/command-table.js';
import { type Definition, Forwarded } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { str, type Value } from '../values/value.js';

export interface Builtin {
  /** As `lindex` or `string length`. */
  name: string;
  definition: Definition;
  /** What it gets as `args[0]`. */
  head: Value;
  /** How many words name it. */
  length: number;
}

function untouched(interp: Interp, name: string, namespace: Namespace): Command | undefined {
  const command = findCommand(interp, name, namespace);
  const definition = interp.builtins.definitions.get(name.startsWith('::') ? name.slice(2) : name);
  return definition !== undefined && command?.builtin === definition && command.interceptor === undefined
    ? command
    : undefined;
}

/** Only names for which `Interp.inlineEpoch` tells of every change. */
function findBuiltin(interp: Interp, namespace: Namespace, first: string, second?: string): Builtin | undefined {
  const isWatched = interp.builtins.names.has(first) || first.startsWith('::') || first.startsWith('tcl::mathfunc::');
  const command = isWatched ? untouched(interp, first, namespace) : undefined;
  const definition = command?.builtin;
  if (definition === undefined) return undefined;
  const name = first.replace(/^::/, '');
  if (command?.ensemble === undefined) return { name, definition, head: first, length: 1 };

  const { map, parameters, subcommands } = command.ensemble.settings;
  const target = `::${definition.ensembleOf}::${second}`;
  if (second === undefined || (parameters ?? subcommands) !== undefined || str(map?.get(second) ?? '') !== target)
    return undefined;
  const subcommand = untouched(interp, target, namespace);
  if (subcommand?.builtin === undefined || subcommand.ensemble !== undefined) return undefined;
  return {
    name: `${name} ${second}`,
    definition: subcommand.builtin,
    head: new Forwarded(target, [first, second], 1),
    length: 2,
  };
}

const LEAVES = new Set(
  `append concat error format global incr join lappend lassign lindex linsert list llength lrange lrepeat lreplace
  lreverse lsearch lset regexp scan set split throw unset upvar variable`.split(/\s+/),
);
const LEAF_GROUPS =
  /^(?:tcl::math|string |binary |info |clock |array (?!for$)|dict (?!for$|map$|filter$|update$|with$))/;

/** A leaf runs no script but traces. So it cannot yield, and ends with a result or an error. */
export function isLeaf({ name }: Builtin): boolean {
  return LEAVES.has(name) || LEAF_GROUPS.test(name);
}

function hidesBuiltins(namespace: Namespace): boolean {
  const { path } = namespace;
  for (let i = 0; i < path.length; i++) if (path[i].shadows) return true;
  return namespace.shadows;
}

/** What a unit took for granted, and where and when that last held. */
export class Assumptions {
  readonly taken = new Map<string, { first: string; second: string | undefined; definition: Definition }>();
  /** Every name that was looked up, also those that were no built-in command. */
  readonly asked: { first: string; second: string | undefined; found: Builtin | undefined }[] = [];
  private epoch: number;
  /** They hold in every namespace that hides no built-in command. One method runs in many. */
  private areGeneral: boolean;

  constructor(
    interp: Interp,
    private namespace: Namespace,
  ) {
    this.epoch = interp.inlineEpoch;
    this.areGeneral = !hidesBuiltins(namespace);
  }

  builtin(interp: Interp, first: string, second?: string): Builtin | undefined {
    const found = findBuiltin(interp, this.namespace, first, second);
    this.asked.push({ first, second, found });
    if (found !== undefined) this.taken.set(`${first} ${found.name}`, { first, second, definition: found.definition });
    return found;
  }

  hold(interp: Interp, namespace: Namespace): boolean {
    const isKnown = namespace === this.namespace || (this.areGeneral && !hidesBuiltins(namespace));
    return (isKnown && this.epoch === interp.inlineEpoch) || this.recheck(interp, namespace);
  }

  /** For code that is running: the epoch that they now hold for, or -1. */
  renew(interp: Interp): number {
    return interp.stepper === undefined && this.hold(interp, interp.frame.namespace) ? this.epoch : -1;
  }

  private recheck(interp: Interp, namespace: Namespace): boolean {
    for (const { first, second, definition } of this.taken.values()) {
      if (findBuiltin(interp, namespace, first, second)?.definition !== definition) return false;
    }
    this.epoch = interp.inlineEpoch;
    this.namespace = namespace;
    this.areGeneral = !hidesBuiltins(namespace);
    return true;
  }
}
