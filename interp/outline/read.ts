// Makes a script's outline: parses it, looks up each call, and hands each argument that has a role to its reader.
import { builtinSignatures, type Signatures } from '../signatures/builtins.js';
import { matchCall } from '../signatures/match.js';
import type { Signature } from '../signatures/signature.js';
import { withoutRoot } from '../syntax/names.js';
import { Parser } from '../syntax/parser.js';
import type { CommandNode, Part, Word } from '../syntax/tree.js';
import { CallNode, WordNode } from './nodes.js';
import type { Body, Call, OutlineWord, Scope, ScriptOutline, Span, VariableUse } from './outline.js';
import { readArguments } from './roles.js';

export interface OutlineOptions {
  /** The signature of the command that a name means in a scope. By default only Tcl 8.6's own are known. */
  lookUp?: (name: string, scope: Scope) => Signature | undefined;
  /** Whether a word stands for something that the reader is to supply. It is then taken for any number of words. */
  isPlaceholder?: (word: Span) => boolean;
  /** The script is the body of a procedure. */
  isProcedureBody?: boolean;
}

/** Each level is parsed anew, so the time grows with the square of the depth. No real code is nested so far. */
const MOST_DEPTH = 60;

/** The built-in command that a name means in a scope. */
export function builtinIn(
  builtins: Signatures,
  name: string,
  { kind, namespace }: Pick<Scope, 'kind' | 'namespace'>,
): Signature | undefined {
  const space = kind === 'class' ? 'oo::define' : kind === 'method' ? 'oo::Helpers' : namespace;
  return (
    (space ? builtins.get(`${space}::${name}`) : undefined) ??
    (kind === 'class' ? builtins.get(`oo::objdefine::${name}`) : undefined) ??
    builtins.get(withoutRoot(name))
  );
}

export class OutlineReader {
  readonly outline: ScriptOutline;
  private readonly lookUp: NonNullable<OutlineOptions['lookUp']>;
  private depth = 0;

  constructor(
    readonly source: string,
    private readonly options: OutlineOptions,
  ) {
    this.lookUp = options.lookUp ?? ((name, scope) => builtinIn(builtinSignatures(), name, scope));
    const scope: Scope = {
      kind: options.isProcedureBody ? 'procedure' : 'global',
      namespace: '',
      variables: [],
      calls: [],
    };
    const flags = { isImmediate: true, isGuarded: false, isPresumed: false };
    const top: Body = { start: 0, end: source.length, role: 'top', parent: undefined, scope, ...flags };
    const lists = {
      calls: [],
      bodies: [],
      definitions: [],
      variables: [],
      expressions: [],
      comments: [],
      problems: [],
    };
    this.outline = { source, top, ...lists };
  }

  /** `isPrefix` says that more words will be added to the last command. */
  script(body: Body, isPrefix = false): void {
    if (this.depth >= MOST_DEPTH) return;
    const parser = new Parser(this.source.slice(body.start, body.end));
    parser.comments = [];
    const { commands } = parser.script();
    for (const [start, end] of parser.comments) {
      this.outline.comments.push({ start: body.start + start, end: body.start + end });
    }
    this.commands(commands, body.start, body, isPrefix);
  }

  /** Reads a script that may be none, and keeps it only if `isScript` says so of what was found in it. */
  tentatively(body: Body, isScript: (calls: Call[], hasProblem: boolean) => boolean): void {
    const { calls, bodies, definitions, variables, expressions, comments, problems } = this.outline;
    const lists = [calls, bodies, definitions, variables, expressions, comments, problems];
    const lengths = lists.map(({ length }) => length);
    const [callsBefore, problemsBefore] = [calls.length, problems.length];
    this.script(body);
    const hasProblem = problems.slice(problemsBefore).some((problem) => problem.body === body);
    if (isScript(calls.slice(callsBefore), hasProblem)) return;
    for (const [index, list] of lists.entries()) list.length = lengths[index];
  }

  /** Notes the variables and commands that `parts` substitute. Their offsets count from `offset`. */
  substitutions(parts: Part[], offset: number, call: Call, body: Body): Call | undefined {
    let last: Call | undefined;
    for (const part of parts) {
      if (typeof part === 'string') continue;
      const [start, end] = [offset + part.start, offset + part.end];
      if (part.kind === 'variable') {
        // `${a(b)}` has its index in its name.
        const name = part.name.endsWith(')') ? part.name.split('(')[0] : part.name;
        this.use({ name, start, end, role: 'substitution', call, body });
        if (part.index) this.substitutions(part.index, offset, call, body);
      } else {
        const { scope, isImmediate, isGuarded, isPresumed } = body;
        const place = { start: start + 1, end: end - 1, role: 'substitution', parent: call } as const;
        last = this.commands(
          part.script.commands,
          offset,
          Object.assign(place, { scope, isImmediate, isGuarded, isPresumed }),
        );
      }
    }
    return last;
  }

  use(variable: VariableUse): void {
    this.outline.variables.push(variable);
    variable.body.scope.variables.push(variable);
  }

  /** A call whose words have been read as those of another: what `[list puts $x]` makes, or `tailcall` runs. */
  derivedCall(words: OutlineWord[], body: Body, isPrefix = false): void {
    if (this.depth >= MOST_DEPTH) return;
    const call = this.start({ start: words[0].start, end: words[words.length - 1].end }, body);
    call.words = words.map((word) => ({ ...word, role: undefined }));
    this.depth++;
    this.resolve(call, isPrefix);
    this.depth--;
  }

  private commands(commands: CommandNode[], offset: number, body: Body, isPrefix = false): Call | undefined {
    let last: Call | undefined;
    this.outline.bodies.push(body);
    this.depth++;
    for (const command of this.depth > MOST_DEPTH ? [] : commands) {
      const { words, problem, start } = command;
      if (problem) {
        this.outline.problems.push({
          message: problem.message,
          at: offset + problem.at,
          commandStart: offset + start,
          body,
        });
        break;
      }
      const call = this.start({ start: offset + start, end: offset + words[words.length - 1].end }, body);
      call.words = words.map((word) => this.word(word, offset, call));
      this.resolve(call, isPrefix && command === commands.at(-1));
      last = call;
    }
    this.depth--;
    return last;
  }

  private start({ start, end }: Span, body: Body): Call {
    const call = new CallNode(start, end, body);
    this.outline.calls.push(call);
    body.scope.calls.push(call);
    return call;
  }

  private word({ start, end, literal, parts, expand }: Word, offset: number, call: Call): OutlineWord {
    const first = offset + start + (expand ? 3 : 0);
    const opener = this.source[first];
    const text = literal === undefined ? undefined : String(literal);
    const inner = this.substitutions(parts, offset, call, call.body);
    const only = parts.length === 1 && typeof parts[0] === 'object' ? parts[0] : undefined;
    const quoting = opener === '{' ? 'braces' : opener === '"' ? 'quotes' : 'none';
    const word = new WordNode(first, offset + end, quoting, expand);
    if (!expand) word.text = text;
    word.prefix = text ?? (typeof parts[0] === 'string' ? parts[0] : '');
    if (only?.kind === 'script') word.call = inner;
    else if (only && !only.index) word.variable = only.name;
    // A word in braces is a script or data, and only words inside it can be placeholders.
    const isPlaceholder = opener !== '{' && this.options.isPlaceholder?.(word);
    return isPlaceholder ? { ...word, text: undefined, prefix: '', isExpanded: true, isPlaceholder } : word;
  }

  private resolve(call: Call, isPrefix: boolean): void {
    const args = call.words.slice(1);
    call.name = call.words[0].text;
    call.args = isPrefix ? [...args, { text: undefined, isExpanded: true }] : args;
    call.signature = call.name === undefined ? undefined : this.lookUp(call.name, call.body.scope);
    call.match = call.signature && matchCall(call.signature, call.args);
    call.match?.roles.forEach((role, index) => {
      if (args[index]) args[index].role = role;
    });
    readArguments(this, call);
  }
}

/** It accepts any text. */
export function outlineScript(source: string, options: OutlineOptions = {}): ScriptOutline {
  const reader = new OutlineReader(source, options);
  try {
    reader.script(reader.outline.top);
  } catch (error) {
    // Thousands of open brackets are too much for the parser's stack. What was read before them stands.
    if (!(error instanceof RangeError)) throw error;
  }
  return reader.outline;
}
