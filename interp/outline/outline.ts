// What a script says without being run: its calls, its definitions, and its variables by scope.
import type { Argument, Match } from '../signatures/match.js';
import type { Role, Signature } from '../signatures/signature.js';

/** Offsets into the script. */
export interface Span {
  start: number;
  end: number;
}

export interface OutlineWord extends Span, Argument {
  quoting: 'braces' | 'quotes' | 'none';
  role?: Role;
  /** The text before its first substitution. */
  prefix: string;
  /** Set if it is one variable and nothing else. */
  variable?: string;
  /** Set if it is one command in brackets and nothing else. */
  call?: Call;
  /** It stands for something that the reader is to supply. */
  isPlaceholder?: boolean;
}

export interface Call extends Span {
  /** Undefined if it is computed. */
  name: string | undefined;
  words: OutlineWord[];
  /** The words after the name, and a last one that is expanded if more will be added. */
  args: Argument[];
  body: Body;
  /** Of the command that `name` was found to be. */
  signature?: Signature;
  match?: Match;
}

/** The script itself, or one that is nested in it. */
export interface Body extends Span {
  /** What the word that holds it is to its command. `presumed` is in braces, of a command whose roles are not known. */
  role: Role | 'top' | 'substitution' | 'presumed';
  /** The call that it is part of. */
  parent: Call | undefined;
  scope: Scope;
  /** It runs whenever the outermost script gets this far: it is in no branch, loop or definition. */
  isImmediate: boolean;
  /** An error in it may be caught. */
  isGuarded: boolean;
  /** It only looks like code, or runs where other commands may exist. */
  isPresumed: boolean;
}

/** Where a variable's name has one meaning. `foreign` is a scope of which nothing is known. */
export interface Scope {
  kind: 'global' | 'namespace' | 'procedure' | 'method' | 'class' | 'foreign';
  /** Without the leading `::`. */
  namespace: string;
  /** What it is the body of. */
  definition?: Definition;
  variables: VariableUse[];
  calls: Call[];
}

export interface VariableUse extends Span {
  /** Without any index. Undefined if the name is computed. */
  name: string | undefined;
  /** `substitution` is `$name`. */
  role: Role | 'substitution';
  call: Call | undefined;
  body: Body;
}

export interface Parameter extends Span {
  name: string;
  defaultValue: string | undefined;
}

/** A `command` is any other that the script creates: a coroutine, an alias, an object. */
export interface Definition {
  kind: 'procedure' | 'method' | 'class' | 'namespace' | 'command';
  /** In full and without the leading `::`, but for a method. Undefined if it is computed, or has none. */
  name: string | undefined;
  call: Call;
  parameters?: Parameter[];
  scope?: Scope;
  /** Of a method: the definition of its class. */
  owner?: Definition;
}

export interface Expression extends Span {
  body: Body;
  /** The math functions that it calls. */
  functions: (Span & { name: string })[];
  /** Its numbers, and its strings in quotes. */
  operands: (Span & { kind: 'number' | 'string' })[];
}

/** What keeps a script, or a list of arms or parameters, from being parsed. */
export interface Problem {
  /** In Tcl's words. */
  message: string;
  at: number;
  /** Where the command that has it starts. */
  commandStart: number;
  body: Body;
}

/** Each list is in the order in which its items start. */
export interface ScriptOutline {
  source: string;
  top: Body;
  calls: Call[];
  bodies: Body[];
  definitions: Definition[];
  variables: VariableUse[];
  expressions: Expression[];
  comments: Span[];
  problems: Problem[];
}

/** The commands of the script itself, without those inside them. */
export function topCalls({ calls, top }: ScriptOutline): Call[] {
  return calls.filter(({ body }) => body === top);
}

/** The calls that a body is inside, the nearest first. */
export function enclosingCalls(body: Body): Call[] {
  const calls: Call[] = [];
  for (let call = body.parent; call; call = call.body.parent) calls.push(call);
  return calls;
}

export function wordWithRole({ words }: Call, role: Role): OutlineWord | undefined {
  return words.find((word) => word.role === role);
}
