// The embedding API.
import { builtins } from './builtins.js';
import { createCommand, unchecked } from './core/command-table.js';
import { caught, ExitSignal, WaitsForever } from './core/halts.js';
import { Interp } from './core/interp.js';
import { ensureNamespace, splitName } from './core/namespace.js';
import { atTopLevel } from './core/return-options.js';
import { finish, type Outcome } from './core/task.js';
import type { Host } from './host/host.js';
import { sandboxHost } from './host/sandbox.js';
import { useLibraries } from './packages/globals.js';
import { tcl9Builtins } from './tcl9/index.js';
import { LimitError, type Limits } from './values/budget.js';
import { elements } from './values/collections.js';
import { type Completion, tclError } from './values/completion.js';
import { TCL_VERSIONS, type TclVersion } from './values/dialect.js';
import { str, type Value } from './values/value.js';

/** An error that a script raised and did not catch. */
export class TclError extends Error {
  override readonly name = 'TclError';

  constructor(
    message: string,
    readonly errorCode: string[] = ['NONE'],
    readonly errorInfo: string = message,
    /** The line of the failed command in the script that was evaluated. */
    readonly line: number = 1,
  ) {
    super(message);
  }
}

export interface TclOptions {
  /** The world that scripts see. A new sandbox by default. */
  host?: Host;
  /** Those not named are `SANDBOX_LIMITS` in a sandbox, and `Infinity` elsewhere. */
  limits?: Partial<Limits>;
  /** Folders of the host that hold packages: they go on `auto_path` and on the module path. */
  libraries?: readonly string[];
  /** The Tcl that is spoken, by child interpreters too. 8.6 by default. */
  version?: TclVersion;
}

export const SANDBOX_LIMITS: Readonly<Limits> = {
  steps: 10_000_000,
  memory: 64 << 20,
  output: 1 << 20,
  time: Infinity,
};

export class Tcl {
  /** @internal */
  readonly interp: Interp;

  constructor({ host = sandboxHost(), limits, libraries = [], version = '8.6' }: TclOptions = {}) {
    if (!TCL_VERSIONS.includes(version)) throw new RangeError(`version must be '8.6' or '9.0', not ${version}`);
    this.interp = new Interp(host, version === '9.0' ? tcl9Builtins() : builtins);
    this.interp.enter(() => useLibraries(this.interp, libraries));
    this.setLimits(host.isSandbox ? { ...SANDBOX_LIMITS, ...limits } : limits);
  }

  /** Changes the limits named, and starts counting steps, output and time anew. */
  setLimits(limits: Partial<Limits> = {}): void {
    this.interp.budget.reset(limits);
  }

  /** Runs a script at the global level. Throws `TclError`, `LimitError`, `ExitSignal` or `WaitsForever`. */
  eval(script: string): string {
    return this.run(() => this.interp.eval(script, undefined, this.interp.globalFrame));
  }

  /** Calls one command, with no substitution in its words. */
  call(...words: string[]): string {
    return this.run(() => this.interp.invoke(words));
  }

  /** Makes a command of a function. What the function throws is the command's error. */
  define(name: string, implementation: (...args: string[]) => string | number | undefined): void {
    const { qualifiers, tail } = splitName(name);
    const definition = unchecked((_, args) => {
      try {
        return String(implementation(...args.slice(1).map(str)) ?? '');
      } catch (error) {
        throw toCompletion(error);
      }
    });
    this.interp.enter(() =>
      createCommand(this.interp, ensureNamespace(this.interp.global, qualifiers), tail, definition),
    );
  }

  private run(start: () => Outcome): string {
    const { interp } = this;
    return interp.enter(() => {
      try {
        try {
          return str(finish(start()));
        } catch (thrown) {
          return str(atTopLevel(caught(thrown)));
        }
      } catch (thrown) {
        const { value, errorCode, info, line } = interp.absorb(thrown);
        throw new TclError(str(value), words(errorCode), info, line);
      }
    });
  }
}

function words(errorCode: Value): string[] {
  try {
    return elements(errorCode).map(str);
  } catch {
    return [str(errorCode)];
  }
}

function toCompletion(error: unknown): Completion {
  if (error instanceof LimitError || error instanceof ExitSignal || error instanceof WaitsForever) throw error;
  if (error instanceof TclError) return tclError(error.message, ...error.errorCode);
  return tclError(error instanceof Error ? error.message : String(error));
}
