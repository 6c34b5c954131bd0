import { elements } from '../values/collections.js';
import { BREAK, CONTINUE, type Completion, ERROR, RETURN, tclError } from '../values/completion.js';
import type { TclDict } from '../values/dict.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import type { Command } from './command.js';
import { createCommand, deleteCommand, unchecked } from './command-table.js';
import { forward, wrongArgs } from './definition.js';
import { dispatch } from './dispatch.js';
import { quoteCall } from './error-info.js';
import { Forwarder } from './forwarder.js';
import { caught } from './halts.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import { passOn } from './tailcall.js';
import { type Outcome, type Task, toTask } from './task.js';

/** The options of `namespace ensemble`. An empty one is absent. */
export interface EnsembleSettings {
  map?: TclDict;
  subcommands?: Value;
  parameters?: Value;
  unknown?: Value;
  prefixes: boolean;
}

const CODE_NAMES: Record<number, string> = { [RETURN]: 'return', [BREAK]: 'break', [CONTINUE]: 'continue' };

export class Ensemble {
  readonly command: Command;
  /** By the word of a call. Subcommands that are exports hold only as long as `epoch` and `exports` do. */
  private known: Map<string, Forwarder> | undefined = undefined;
  private epoch = -1;
  private exports: readonly string[] | undefined = undefined;

  /** `namespace` supplies the subcommands; the command itself is `name` in `home`. */
  constructor(
    private readonly interp: Interp,
    readonly namespace: Namespace,
    home: Namespace,
    name: string,
    public settings: EnsembleSettings,
  ) {
    const remove = (): void => deleteCommand(interp, this.command);
    const forget = (): void => {
      namespace.onDelete = namespace.onDelete?.filter((hook) => hook !== remove);
    };
    this.command = createCommand(
      interp,
      home,
      name,
      unchecked((_, args) => this.run(args)),
      forget,
    );
    this.command.ensemble = this;
    namespace.onDelete ??= [];
    namespace.onDelete.push(remove);
  }

  configure(settings: EnsembleSettings): void {
    this.settings = settings;
    this.known = undefined;
    this.interp.commandChanged(this.command.namespace, this.command.name, this.command);
  }

  /** The subcommands, sorted. */
  names(): string[] {
    const { subcommands, map } = this.settings;
    if (subcommands !== undefined) return [...new Set(elements(subcommands).map(str))].sort();
    if (map !== undefined)
      return map
        .pairs()
        .filter((_, index) => index % 2 === 0)
        .map(str)
        .sort();
    this.interp.budget.charge(this.namespace.commands.size);
    return [...this.namespace.commands.keys()].filter((name) => this.namespace.isExported(name)).sort();
  }

  /** The words that a subcommand's exact name stands for. */
  private prefixOf(name: string): readonly Value[] | undefined {
    const { subcommands, map } = this.settings;
    if (subcommands !== undefined && !elements(subcommands).some((other) => str(other) === name)) return undefined;
    const mapped = map?.get(name);
    if (mapped !== undefined) return elements(mapped);
    if (subcommands !== undefined) return [name];
    const exported = map === undefined && this.namespace.commands.has(name) && this.namespace.isExported(name);
    return exported ? [this.namespace.qualify(name)] : undefined;
  }

  private run(args: readonly Value[], mayAsk = true): Outcome {
    const { parameters, unknown } = this.settings;
    const at = 1 + (parameters === undefined ? 0 : elements(parameters).length);
    if (args.length <= at) {
      throw wrongArgs(args, `${parameters === undefined ? '' : `${parameters} `}subcommand ?arg ...?`);
    }
    const subcommand = this.find(str(args[at]));
    if (subcommand === undefined) {
      if (mayAsk && unknown !== undefined) return this.askUnknown(unknown, args, at);
      throw this.noSuchSubcommand(str(args[at]));
    }
    return at === 1 ? subcommand.call(args) : this.call(args, at, subcommand.after[0], subcommand.prefix);
  }

  private find(word: string): Forwarder | undefined {
    const { interp, namespace, settings } = this;
    const followsExports = settings.map === undefined && settings.subcommands === undefined;
    if (followsExports && (this.epoch !== interp.commandEpoch || this.exports !== namespace.exports)) {
      this.epoch = interp.commandEpoch;
      this.exports = namespace.exports;
      this.known = undefined;
    }
    return this.known?.get(word) ?? this.resolve(word);
  }

  private resolve(word: string): Forwarder | undefined {
    const name = this.prefixOf(word) === undefined ? this.complete(word) : word;
    if (name === undefined) return undefined;
    const subcommand = new Forwarder(this.interp, [name], this.prefixOf(name) as readonly Value[], this.namespace);
    this.known ??= new Map();
    this.known.set(word, subcommand);
    return subcommand;
  }

  private complete(word: string): string | undefined {
    const matches = this.settings.prefixes ? this.names().filter((name) => name.startsWith(word)) : [];
    return matches.length === 1 ? matches[0] : undefined;
  }

  private call(args: readonly Value[], at: number, name: Value, prefix: readonly Value[]): Outcome {
    const parameters = args.slice(1, at);
    const words = forward([args[0], ...parameters, name], [...prefix, ...parameters], args.slice(at + 1));
    return dispatch(this.interp, passOn(args, words), this.namespace);
  }

  private *askUnknown(handler: Value, args: readonly Value[], at: number): Task {
    const { interp } = this;
    const question = [...elements(handler), this.command.fullName, ...args.slice(1)];
    let answer: Value;
    try {
      answer = yield* interp.invoke(question);
    } catch (thrown) {
      throw handlerFailure(quoteCall(caught(thrown), question), question);
    }
    if (this.command.deleted) {
      const error = tclError('unknown subcommand handler deleted its ensemble', 'TCL', 'ENSEMBLE', 'UNKNOWN_DELETED');
      throw handlerFailure(error, question);
    }
    let prefix: readonly Value[];
    try {
      prefix = elements(answer);
    } catch (thrown) {
      const error = caught(thrown);
      error.info += '\n    while parsing result of ensemble unknown subcommand handler';
      throw error;
    }
    return yield* toTask(prefix.length > 0 ? this.call(args, at, args[at], prefix) : this.run(args, false));
  }

  private noSuchSubcommand(name: string): Completion {
    const names = this.names();
    const last = names.pop();
    let message = `unknown subcommand "${name}": namespace ${this.namespace.fullName} does not export any commands`;
    if (last !== undefined) {
      const choices = names.length === 0 ? last : `${names.join(', ')}, or ${last}`;
      message = `unknown ${this.settings.prefixes ? 'or ambiguous ' : ''}subcommand "${name}": must be ${choices}`;
    }
    return tclError(message, 'TCL', 'LOOKUP', 'SUBCOMMAND', name);
  }
}

function handlerFailure(completion: Completion, question: Value[]): Completion {
  if (completion.code === ERROR) return completion.addContext('ensemble unknown subcommand handler');
  const code = CODE_NAMES[completion.code] ?? completion.code;
  const error = tclError(`unknown subcommand handler returned bad code: ${code}`, 'TCL', 'ENSEMBLE', 'UNKNOWN_RESULT');
  error.info += `\n    result of ensemble unknown subcommand handler: ${new TclList(question)}`;
  return error;
}
