import type { Value } from '../values/value.js';
import type { Coroutine } from './coroutine.js';
import type { Definition, Run } from './definition.js';
import type { Ensemble } from './ensemble.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import type { CallStyle, Procedure } from './procedure.js';
import type { Outcome } from './task.js';

/** Stands between a call and its command, for execution traces. It runs the command with `runDefinition`. */
export type Interceptor = (interp: Interp, command: Command, args: readonly Value[]) => Outcome;

/** Told of a rename, once the command has both names, or of a deletion (`newName` empty), while it still exists. */
export type CommandWatcher = (oldName: string, newName: string) => void;

/** A call that comes down to running a procedure, so that compiled code can skip the steps between. */
export interface DirectCall {
  readonly procedure: Procedure;
  readonly style: CallStyle;
  /** Whether that is still so, for a call of the same command with as many words. */
  holds(args: readonly Value[]): boolean;
}

/** A command of one interpreter. Its identity survives `rename`. */
export class Command implements Definition {
  readonly usage: string;
  readonly min: number;
  readonly max: number;
  run: Run;
  readonly end: Definition['end'];
  deleted = false;
  /** How often it has lost a name. */
  displacements = 0;
  /** What a built-in command was made from. Only such commands are compiled inline. */
  builtin: Definition | undefined = undefined;
  procedure: Procedure | undefined = undefined;
  readonly direct: Definition['direct'];
  ensemble: Ensemble | undefined = undefined;
  coroutine: Coroutine | undefined = undefined;
  /** The command that this one was imported from. */
  imported: Command | undefined = undefined;
  importers: Set<Command> | undefined = undefined;
  watchers: CommandWatcher[] | undefined = undefined;
  /** Frees what the command owns, after its watchers ran. */
  onDelete: (() => void) | undefined = undefined;
  /** Called when a rename has given it a new name. It throws to refuse that. */
  vetName: (() => void) | undefined = undefined;
  /** Those of `trace add execution`, newest first. The array is replaced, never changed. */
  executionTraces: readonly object[] | undefined = undefined;
  /** Set through `Interp.intercept`. */
  interceptor: Interceptor | undefined = undefined;

  constructor(
    public namespace: Namespace,
    public name: string,
    definition: Definition,
  ) {
    this.usage = definition.usage;
    this.min = definition.min;
    this.max = definition.max;
    this.run = definition.run;
    this.end = definition.end;
    this.direct = definition.direct;
  }

  get fullName(): string {
    return this.namespace.qualify(this.name);
  }

  /** The command at the end of a chain of imports. */
  get origin(): Command {
    return this.imported?.origin ?? this;
  }
}
