import { ambient } from '../values/ambient.js';
import { COSTS } from '../values/budget.js';
import { globMatch } from '../values/glob.js';
import { intern } from '../values/intern.js';
import { Memo } from '../values/memo.js';
import type { Value } from '../values/value.js';
import type { Command } from './command.js';
import { VariableTable } from './variable.js';

export class Namespace {
  readonly fullName: string;
  private childTable: Map<string, Namespace> | undefined = undefined;
  private commandTable: Map<string, Command> | undefined = undefined;
  /** Adds the built-in commands and children when either is first needed. Most scripts use few of their namespaces. */
  initialize: ((namespace: Namespace) => void) | undefined = undefined;
  readonly variables = new VariableTable(false);
  /** Replaced, never changed, so that an ensemble can tell. */
  exports: readonly string[] = [];
  /** Set through `Interp.setPath`. */
  path: readonly Namespace[] = [];
  unknownHandler: Value | undefined = undefined;
  /** A namespace deleted while code runs in it is `dying`: out of its parent, but whole until that code ends. */
  state: 'alive' | 'dying' | 'dead' = 'alive';
  activeFrames = 0;
  /** Called when deletion starts, while everything is still in place. */
  onDelete: (() => void)[] | undefined = undefined;
  /** It holds, or held, a command named like a built-in one. */
  shadows = false;
  /** The full names of all its commands, kept until one comes or goes. */
  commandNames: Value | undefined = undefined;

  constructor(
    readonly parent: Namespace | undefined,
    readonly name: string,
  ) {
    if (parent !== undefined) ambient.settings.budget.owe(COSTS.namespace);
    this.fullName = parent === undefined ? '::' : parent.qualify(name);
    parent?.children.set(name, this);
  }

  get commands(): Map<string, Command> {
    return this.commandTable ?? this.initialized();
  }

  get children(): Map<string, Namespace> {
    if (this.commandTable === undefined) this.initialized();
    this.childTable ??= new Map();
    return this.childTable;
  }

  private initialized(): Map<string, Command> {
    this.commandTable = new Map();
    if (this.state !== 'dead') this.initialize?.(this);
    return this.commandTable;
  }

  isExported(name: string): boolean {
    return this.exports.some((pattern) => globMatch(pattern, name));
  }

  qualify(name: string): string {
    return this.parent === undefined ? `::${name}` : `${this.fullName}::${name}`;
  }
}

export interface QualifiedName {
  readonly absolute: boolean;
  readonly qualifiers: readonly string[];
  readonly tail: string;
}

/** Two or more colons separate. */
function split(name: string): QualifiedName {
  const qualifiers = name.split(name.includes(':::') ? /::+/ : '::').map(intern);
  const tail = qualifiers.pop() as string;
  const absolute = qualifiers[0] === '';
  if (absolute) qualifiers.shift();
  return { absolute, qualifiers, tail };
}

/** Remembered parts are interned, which makes looking them up much faster. */
const splitNames = new Memo(split);

export function splitName(name: string): QualifiedName {
  return name.includes('::') ? splitNames.get(name) : { absolute: false, qualifiers: [], tail: name };
}

export function findNamespace(from: Namespace, names: readonly string[]): Namespace | undefined {
  let namespace: Namespace | undefined = from;
  for (let i = 0; i < names.length && namespace !== undefined; i++) namespace = namespace.children.get(names[i]);
  return namespace;
}

const BYTES_PER_NAMESPACE = 1024;

export function ensureNamespace(from: Namespace, names: readonly string[]): Namespace {
  ambient.settings.budget.allocate(names.length * BYTES_PER_NAMESPACE, 0);
  return names.reduce((parent, name) => parent.children.get(name) ?? new Namespace(parent, name), from);
}
