// Makes a script's outline: parses it, looks up each call, and hands each argument that has a role to its reader.
import { builtinSignatures, type Signatures } from '../signatures/builtins.js';
import { matchCall } from '../signatures/match.js';
import type { Signature } from '../signatures/signature.js';
import { withoutRoot } from '../syntax/names.js';
import { Parser } from '../syntax/parser.js';
import type { CommandNode, Part, Word } from '../syntax/tree.js';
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
export function builtinIn(builtins: Signatures, name: string, { kind }: Pick<Scope, 'kind'>): Signature | undefined {
  const local = kind === 'class' ? 'oo::define' : kind === 'method' ? 'oo::Helpers' : undefined;
  const own = local && builtins.get(`${local}::${name}`);
  return own || (kind === 'class' && builtins.get(`oo::objdefine::${name}`)) || builtins.get(withoutRoot(name));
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
      const span = { start: offset + part.start, end: offset + part.end };
      if (part.kind === 'variable') {
        this.use({ ...span, name: part.name.replace(/\(.*\)$/s, ''), role: 'substitution', call, body });
        this.substitutions(part.index ?? [], offset, call, body);
      } else {
        const inner: Body = { ...body, start: span.start + 1, end: span.end - 1, role: 'substitution', parent: call };
        last = this.commands(part.script.commands, offset, inner);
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

  private start(span: Span, body: Body): Call {
    const call: Call = { ...span, name: undefined, words: [], args: [], body };
    this.outline.calls.push(call);
    body.scope.calls.push(call);
    return call;
  }

  private word({ start, end, literal, parts, expand }: Word, offset: number, call: Call): OutlineWord {
    const span = { start: offset + start + (expand ? 3 : 0), end: offset + end };
    const opener = this.source[span.start];
    const quoting = opener === '{' ? 'braces' : opener === '"' ? 'quotes' : 'none';
    const text = literal === undefined ? undefined : String(literal);
    const [first] = parts;
    const word: OutlineWord = { ...span, quoting, text, prefix: text ?? (typeof first === 'string' ? first : '') };
    const inner = this.substitutions(parts, offset, call, call.body);
    if (parts.length === 1 && typeof first === 'object') {
      if (first.kind === 'script') word.call = inner;
      else if (!first.index) word.variable = first.name;
    }
    // A long word in braces is a script or data, and only words inside it can be placeholders.
    const isPlaceholder = quoting !== 'braces' && this.options.isPlaceholder?.(span);
    if (isPlaceholder) return { ...word, text: undefined, prefix: '', isExpanded: true, isPlaceholder };
    return expand ? { ...word, text: undefined, isExpanded: true } : word;
  }

  private resolve(call: Call, isPrefix: boolean): void {
    const [head, ...args] = call.words;
    call.name = head.text;
    call.args = isPrefix ? [...args, { text: undefined, isExpanded: true }] : args;
    call.signature = call.name === undefined ? undefined : this.lookUp(call.name, call.body.scope);
    call.match = call.signature && matchCall(call.signature, call.args);
    for (const [index, role] of call.match?.roles.entries() ?? []) if (args[index]) args[index].role = role;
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
