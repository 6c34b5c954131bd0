// Commands as data. `wrong # args`, `bad option`, prefix matching and the command's signature all derive from it.
import type { Syntax } from '../signatures/notation.js';
import { flatten } from '../values/arrays.js';
import { type Completion, type Ending, resultOf, tclError } from '../values/completion.js';
import { quoteElement } from '../values/list-quoting.js';
import { str, TclObject, type Value } from '../values/value.js';
import type { DirectCall } from './command.js';
import type { Interp } from './interp.js';
import type { Outcome } from './task.js';

/** What implements a command. `args[0]` is its name; the array must not be changed. */
export type Run = (interp: Interp, args: readonly Value[]) => Outcome;

export interface Definition extends Syntax {
  /** The arguments as `wrong # args` shows them. */
  usage: string;
  /** Bounds on the number of arguments, checked before `run`. Read from `usage` unless given. */
  min: number;
  max: number;
  run: Run;
  /** Does what `run` does, but at once, and returns a `Completion` that `run` would throw. See core/walk-now.ts. */
  end?: (interp: Interp, args: readonly Value[]) => Ending;
  /** What `run` would do with these words, if that is just to run a procedure. */
  direct?: (args: readonly Value[]) => DirectCall | undefined;
  options?: Choices<string>;
  subcommands?: Definitions;
  /** A namespace ensemble, whose subcommands are commands of this namespace. */
  ensembleOf?: string;
  /** Hidden in a safe interpreter. */
  unsafe?: boolean;
}

export type Definitions = Record<string, Definition>;

/** A family of built-in commands, by name without the leading `::`. */
export interface Family {
  commands: Definitions;
  /** Of those of its commands that declare none. */
  effect?: 'pure';
  /** Runs for each new interpreter. */
  setUp?: (interp: Interp) => void;
  /** By namespace: runs when an interpreter first looks for a command or a child in that. */
  initialize?: Record<string, (interp: Interp) => void>;
}

/** The same commands in a namespace. */
export function within(namespace: string, definitions: Definitions): Definitions {
  return Object.fromEntries(Object.entries(definitions).map(([name, value]) => [`${namespace}::${name}`, value]));
}

export function define(usage: string, run: Run, details: Partial<Definition> = {}): Definition {
  const required = usage.replace(/\?[^?]*\?/g, '').match(/\S+/g) ?? [];
  const all = usage.replaceAll('?', '').match(/\S+/g) ?? [];
  return { usage, min: required.length, max: usage.includes('...') ? Infinity : all.length, run, ...details };
}

/** A command that runs no script, and mostly ends the one that it is in. */
export function defineEnding(usage: string, end: NonNullable<Definition['end']>): Definition {
  return define(usage, (interp, args) => resultOf(end(interp, args)), { end });
}

/** "a", "a or b", "a, b, or c". */
export function alternatives(names: readonly string[]): string {
  if (names.length <= 2) return names.join(' or ');
  return `${names.slice(0, -1).join(', ')}, or ${names.at(-1)}`;
}

/** Keywords that may be abbreviated. `kind` names them in an error: "option", "class". */
export class Choices<const Name extends string> {
  constructor(
    readonly kind: string,
    readonly names: readonly Name[],
    readonly exact = false,
  ) {}

  find(value: Value): Name | undefined {
    const text = str(value);
    if (this.names.includes(text as Name)) return text as Name;
    const matches = this.exact || text === '' ? [] : this.startingWith(text);
    return matches.length === 1 ? matches[0] : undefined;
  }

  match(value: Value): Name {
    const name = this.find(value);
    if (name !== undefined) return name;
    const fault = !this.exact && this.startingWith(str(value)).length > 1 ? 'ambiguous' : 'bad';
    const advice = this.names.length === 0 ? 'no valid options' : `must be ${alternatives(this.names)}`;
    const message = `${fault} ${this.kind} "${value}": ${advice}`;
    throw tclError(message, 'TCL', 'LOOKUP', 'INDEX', this.kind, value);
  }

  private startingWith(prefix: string): Name[] {
    return this.names.filter((name) => name.startsWith(prefix));
  }
}

/**
 * Takes the place of a command's name when an ensemble, an alias or a method passed the call on, so that
 * `wrong # args` can show what the caller wrote: the first `replaced` words stand for `written`.
 */
export class Forwarded extends TclObject {
  constructor(
    readonly name: Value,
    readonly written: readonly Value[],
    readonly replaced: number,
  ) {
    super();
  }

  override toString(): string {
    return str(this.name);
  }
}

/** The call that results when the words `written` of a call become `prefix`. */
export function forward(written: readonly Value[], prefix: readonly Value[], rest: readonly Value[]): Value[] {
  const earlier = written[0];
  let name = new Forwarded(prefix[0], written, prefix.length);
  if (earlier instanceof Forwarded) {
    const hidden = Math.max(0, earlier.replaced - written.length);
    name = new Forwarded(prefix[0], [...earlier.written, ...written.slice(earlier.replaced)], prefix.length + hidden);
  }
  const words = flatten([prefix, rest], prefix.length + rest.length);
  words[0] = name;
  return words;
}

/** `shown` is how many words of the call the message repeats before `usage`. */
export function wrongArgs(args: readonly Value[], usage: string, shown = 1): Completion {
  let words = args.slice(0, shown);
  const name = words[0];
  if (name instanceof Forwarded && shown >= name.replaced) words = [...name.written, ...words.slice(name.replaced)];
  const text = words.map((word, index) => (index === 0 ? str(word) : quoteElement(str(word), false)));
  if (usage !== '') text.push(usage);
  return tclError(`wrong # args: should be "${text.join(' ')}"`, 'TCL', 'WRONGARGS');
}

/** For a command that has two forms. */
export function wrongArgsOfEither(args: readonly Value[], usage: string, other: string): Completion {
  const second = str(wrongArgs(args, other).value);
  return tclError(`${wrongArgs(args, usage).value} or ${second.slice(second.indexOf('"'))}`, 'TCL', 'WRONGARGS');
}

/** Checks the number of arguments, and runs. */
export function runDefinition(interp: Interp, definition: Definition, args: readonly Value[]): Outcome {
  if (args.length <= definition.min || args.length - 1 > definition.max) throw wrongArgs(args, definition.usage);
  return definition.run(interp, args);
}

/** A command with subcommands that is no namespace ensemble, like `trace`. Each gets its own name as `args[0]`. */
export function defineGroup(
  usage: string,
  subcommands: Definitions,
  details: Partial<Definition> = {},
  kind = 'option',
): Definition {
  const names = new Choices(kind, Object.keys(subcommands));
  const run: Run = (interp, args) => {
    const name = names.match(args[1]);
    return runDefinition(interp, subcommands[name], forward([args[0], name], [name], args.slice(2)));
  };
  return define(usage, run, { subcommands, ...details });
}

/** A built-in namespace ensemble: `string length` is the command `length` in `namespace`. */
export function defineEnsemble(
  namespace: string,
  subcommands: Definitions,
  details: Partial<Definition> = {},
): Definition {
  const run: Run = () => {
    throw new Error('an ensemble gets its behaviour when it is installed');
  };
  return { usage: 'subcommand ?arg ...?', min: 0, max: Infinity, run, subcommands, ensembleOf: namespace, ...details };
}
