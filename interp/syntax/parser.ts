import { readBackslash } from '../values/backslash.js';
import {
  BACKSLASH,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  DOLLAR,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
  SEMICOLON,
} from '../values/characters.js';
import { intern } from '../values/intern.js';
import type { TclList } from '../values/list.js';
import { closingBrace } from '../values/list-parsing.js';
import { Memo } from '../values/memo.js';
import { canonicalInteger } from '../values/numbers.js';
import { codeAt, isSpace } from '../values/value.js';
import { commentEnd } from './command-end.js';
import {
  type CommandNode,
  type Part,
  Script,
  type ScriptPart,
  SyntaxProblem,
  type VariablePart,
  type Word,
} from './tree.js';

/** Stands for "whatever ends a bare word" where a closing character is expected. */
const WORD_END = -1;

const VARIABLE_NAME = /(?:\w|::+)*/y;

/** Whether the character means nothing inside a bare word. */
function isPlain(code: number): boolean {
  return code > CLOSE_BRACKET || (code > DOLLAR && code < OPEN_BRACKET && code !== SEMICOLON);
}

/** An array that grew has room for a dozen more items, which would be half the memory of a tree. */
function fitted<Item>(items: Item[]): Item[] {
  return items.slice();
}

/** The rules of Tcl.n. `expr` and `subst` drive it from their own syntax. Throws `SyntaxProblem`. */
export class Parser {
  at = 0;
  /** Collects the start and end of each comment, when set. */
  comments: [number, number][] | undefined = undefined;
  private nested = false;
  private nextNewline: number;
  private readonly length: number;

  constructor(
    readonly source: string,
    private line = 1,
  ) {
    this.nextNewline = source.indexOf('\n');
    this.length = source.length;
  }

  /** The code of the next character, or -1 at the end. */
  private peek(): number {
    return this.at < this.length ? codeAt(this.source, this.at) : -1;
  }

  script(): Script {
    const commands: CommandNode[] = [];
    while (this.skipToCommand()) {
      const start = this.at;
      const line = this.currentLine();
      try {
        commands.push(this.command());
      } catch (problem) {
        if (!(problem instanceof SyntaxProblem)) throw problem;
        commands.push({ source: this.source, words: [], start, end: problem.at + 1, line, problem });
        break;
      }
    }
    return new Script(this.source, fitted(commands));
  }

  /** At `[`. */
  bracketed(): ScriptPart {
    const start = this.at++;
    const wasNested = this.nested;
    this.nested = true;
    const commands: CommandNode[] = [];
    while (this.skipToCommand() && this.peek() !== CLOSE_BRACKET) commands.push(this.command());
    this.nested = wasNested;
    if (this.at >= this.length) throw new SyntaxProblem('missing close-bracket', start, true);
    return { kind: 'script', script: new Script(this.source, fitted(commands)), start, end: ++this.at };
  }

  /** At `$`. A dollar sign that no name follows is just text. */
  variable(): VariablePart | '$' {
    const { source } = this;
    const start = this.at++;
    if (this.peek() === OPEN_BRACE) {
      const close = source.indexOf('}', this.at);
      if (close < 0) throw new SyntaxProblem('missing close-brace for variable name', this.at, true);
      this.at = close + 1;
      return { kind: 'variable', name: intern(source.slice(start + 2, close)), index: undefined, start, end: this.at };
    }
    VARIABLE_NAME.lastIndex = this.at;
    VARIABLE_NAME.test(source);
    const name = source.slice(this.at, VARIABLE_NAME.lastIndex);
    this.at += name.length;
    const index = this.peek() === OPEN_PAREN ? this.enclosed(CLOSE_PAREN, 'missing )') : undefined;
    return name === '' && index === undefined
      ? '$'
      : { kind: 'variable', name: intern(name), index, start, end: this.at };
  }

  /** At `"`. */
  quoted(): Part[] {
    return this.enclosed(QUOTE, 'missing "');
  }

  /** At `{`. */
  braced(): string {
    const { source, at: open } = this;
    const close = closingBrace(source, open);
    if (close < 0) {
      const hint = /\s#[^\n]*\{/.test(source.slice(open)) ? ': possible unbalanced brace in comment' : '';
      throw new SyntaxProblem(`missing close-brace${hint}`, open, true);
    }
    this.at = close + 1;
    const text = source.slice(open + 1, close);
    if (!text.includes('\\\n')) return text;
    return text.replace(/\\\n[ \t]*|\\./gs, (sequence) => (sequence[1] === '\n' ? ' ' : sequence));
  }

  private currentLine(): number {
    while (this.nextNewline >= 0 && this.nextNewline < this.at) {
      this.line++;
      this.nextNewline = this.source.indexOf('\n', this.nextNewline + 1);
    }
    return this.line;
  }

  private skipBlanks(): void {
    const { source } = this;
    while (this.at < this.length) {
      const code = codeAt(source, this.at);
      if (code !== NEWLINE && isSpace(code)) this.at++;
      else if (code === BACKSLASH && source[this.at + 1] === '\n') this.at += 2;
      else return;
    }
  }

  private skipToCommand(): boolean {
    const { source } = this;
    for (this.skipBlanks(); this.at < this.length; this.skipBlanks()) {
      const start = this.at;
      const code = codeAt(source, start);
      if (code === NEWLINE || code === SEMICOLON) this.at++;
      else if (code === HASH) {
        this.at = commentEnd(source, start);
        this.comments?.push([start, this.at]);
      } else return true;
    }
    return false;
  }

  private endsCommand(at: number): boolean {
    if (at >= this.length) return true;
    const code = codeAt(this.source, at);
    return code === NEWLINE || code === SEMICOLON || (code === CLOSE_BRACKET && this.nested);
  }

  private endsWord(at: number): boolean {
    if (this.endsCommand(at)) return true;
    const code = codeAt(this.source, at);
    return isSpace(code) || (code === BACKSLASH && this.source[at + 1] === '\n');
  }

  private command(): CommandNode {
    const start = this.at;
    const line = this.currentLine();
    const words: Word[] = [];
    for (; !this.endsCommand(this.at); this.skipBlanks()) words.push(this.word());
    return { source: this.source, words: fitted(words), start, end: this.at, line, problem: undefined };
  }

  private word(): Word {
    const start = this.at;
    const line = this.currentLine();
    const expand = this.peek() === OPEN_BRACE && this.source.startsWith('{*}', start) && !this.endsWord(start + 3);
    if (expand) this.at += 3;
    const opener = this.peek();
    const content = opener === OPEN_BRACE ? this.braced() : opener === QUOTE ? this.quoted() : this.bare();
    if (!this.endsWord(this.at)) {
      throw new SyntaxProblem(
        `extra characters after close-${opener === OPEN_BRACE ? 'brace' : 'quote'}`,
        this.at,
        false,
      );
    }
    const text = typeof content === 'string' ? content : content.length > 1 ? undefined : (content[0] ?? '');
    if (typeof text !== 'string') {
      return { literal: undefined, parts: fitted(content as Part[]), expand, start, end: this.at, line };
    }
    const literal = canonicalInteger(text) ?? (opener === OPEN_BRACE || opener === QUOTE ? text : intern(text));
    return { literal, parts: NO_PARTS, expand, start, end: this.at, line };
  }

  /** Most words are only text, and need no parts. */
  private bare(): string | Part[] {
    const { source, length, at: start } = this;
    let end = start;
    while (end < length && isPlain(codeAt(source, end))) end++;
    if (!this.endsWord(end)) return this.parts(WORD_END);
    this.at = end;
    return source.slice(start, end);
  }

  private enclosed(closer: number, complaint: string): Part[] {
    const open = this.at++;
    const parts = this.parts(closer);
    if (this.at >= this.length) throw new SyntaxProblem(complaint, open, true);
    this.at++;
    return parts;
  }

  private parts(closer: number): Part[] {
    const { source } = this;
    const parts: Part[] = [];
    let text = '';
    let from = this.at;
    while (this.at < this.length) {
      const code = codeAt(source, this.at);
      if (code <= CLOSE_BRACKET && (closer === WORD_END ? this.endsWord(this.at) : code === closer)) break;
      if (code !== BACKSLASH && code !== DOLLAR && code !== OPEN_BRACKET) {
        this.at++;
        continue;
      }
      text += source.slice(from, this.at);
      const part = this.substitution();
      from = this.at;
      if (typeof part === 'string') text += part;
      else {
        if (text !== '') parts.push(text);
        parts.push(part);
        text = '';
      }
    }
    text += source.slice(from, this.at);
    if (text !== '') parts.push(text);
    return parts;
  }

  /** At `\`, `$` or `[`. */
  substitution(): Part {
    const code = this.peek();
    if (code === DOLLAR) return this.variable();
    if (code === OPEN_BRACKET) return this.bracketed();
    const { text, end } = readBackslash(this.source, this.at);
    this.at = end;
    return text;
  }
}

/** Not `Infinity`: the engine would then change how every command's `end` is stored. */
const WHOLE = 2 ** 30 - 1;
const NO_PARTS: Part[] = [];

export function parseScript(source: string, firstLine = 1): Script {
  return new Parser(source, firstLine).script();
}

/** The script of one command with these words, made without a string. */
export function scriptOfList(list: TclList): Script {
  const words = list
    .toArray()
    .map((literal) => ({ literal, parts: NO_PARTS, expand: false, start: 0, end: 0, line: 1 }));
  const command = { source: list, words, start: 0, end: WHOLE, line: 1, problem: undefined };
  return new Script(list, words.length > 0 ? [command] : []);
}

/** `info complete`. */
export function isComplete(source: string): boolean {
  return source.length <= MAX_REMEMBERED ? completeness.get(source) : parsesToItsEnd(source);
}

/** A template engine asks this of each of its macros, and many are the same. */
const completeness = new Memo(parsesToItsEnd);
const MAX_REMEMBERED = 80;

function parsesToItsEnd(source: string): boolean {
  const problem = parseScript(source).commands.at(-1)?.problem;
  if (problem !== undefined) return !problem.incomplete;
  if (!source.endsWith('\n')) return true;
  let backslashes = 0;
  while (source[source.length - 2 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 0;
}
