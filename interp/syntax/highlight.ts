import { parseNumber } from '../values/numbers.js';
import { Parser } from './parser.js';
import type { CommandNode, Part, Word } from './tree.js';

export type TokenKind = 'command' | 'variable' | 'string' | 'comment' | 'number' | 'option' | 'escape' | 'bracket';

export interface Token {
  start: number;
  end: number;
  kind: TokenKind;
}

type Braced = 'script' | 'expression' | 'arms' | 'lambda' | 'data';

const MAX_DEPTH = 40;
const IF_KEYWORDS = new Set(['then', 'else', 'elseif']);
const BODY_LAST = new Set(
  'proc foreach lmap uplevel eval after method constructor destructor fileevent bind oo::class oo::define oo::objdefine'.split(
    ' ',
  ),
);
const SUBCOMMAND_BODY_LAST = new Set(['eval', 'code', 'for', 'map', 'with', 'update', 'event']);

/** What a braced word holds, as far as its command's name tells. */
function bracedKind(texts: string[], index: number): Braced {
  const name = texts[0].replace(/^::/, '');
  const isLast = index === texts.length - 1;
  if (name === 'expr') return 'expression';
  if (name === 'if') return index === 1 || texts[index - 1] === 'elseif' ? 'expression' : 'script';
  if (name === 'while') return index === 1 ? 'expression' : 'script';
  if (name === 'for') return index === 2 ? 'expression' : 'script';
  if (name === 'try') return index === 1 || isLast || /^(on|trap|finally)$/.test(texts[index + 1]) ? 'script' : 'data';
  if (name === 'switch' && isLast) return 'arms';
  if (texts[index - 1] === 'apply') return 'lambda';
  if (name === 'catch' || name === 'time') return index === 1 ? 'script' : 'data';
  if (isLast && (BODY_LAST.has(name) || (index > 1 && SUBCOMMAND_BODY_LAST.has(texts[1])))) return 'script';
  return 'data';
}

/** Marks the characters of one piece of source, which lies at `offset` in the whole. Inner marks overwrite outer. */
class Marker {
  constructor(
    private readonly kinds: (TokenKind | undefined)[],
    private readonly source: string,
    private readonly offset: number,
    private readonly depth: number,
  ) {}

  mark(kind: Braced): void {
    if (this.depth > MAX_DEPTH || kind === 'data') return;
    if (kind === 'expression') {
      this.expression();
      return;
    }
    const parser = new Parser(this.source);
    parser.comments = [];
    const { commands } = parser.script();
    for (const command of commands) {
      if (kind === 'script') this.command(command);
      else this.bodiesAtOddPlaces(command.words);
    }
    for (const [start, end] of parser.comments) this.fill(start, end, 'comment');
  }

  private fill(start: number, end: number, kind: TokenKind | undefined): void {
    this.kinds.fill(kind, this.offset + start, this.offset + end);
  }

  private inner(start: number, end: number): Marker {
    return new Marker(this.kinds, this.source.slice(start, end), this.offset + start, this.depth + 1);
  }

  private bodiesAtOddPlaces(words: Word[]): void {
    words.forEach((word, index) => {
      this.word(word, index % 2 === 1 ? 'script' : 'data');
    });
  }

  private command({ words, problem }: CommandNode): void {
    if (problem !== undefined) {
      // Examples hold prose and templates too: go on with the next line.
      const resume = this.source.indexOf('\n', problem.at);
      if (resume >= 0) this.inner(resume, this.source.length).mark('script');
      return;
    }
    const texts = words.map((word) => this.source.slice(word.start, word.end));
    words.forEach((word, index) => {
      const isName = index === 0 ? /^[\w:.]/.test(texts[0]) : texts[0] === 'if' && IF_KEYWORDS.has(texts[index]);
      if (isName && typeof word.literal === 'string') this.fill(word.start, word.end, 'command');
      else this.word(word, index === 0 ? 'data' : bracedKind(texts, index));
    });
  }

  private word({ start: first, end, expand, parts, literal }: Word, braced: Braced): void {
    const start = expand ? first + 3 : first;
    const text = this.source.slice(start, end);
    if (text[0] === '{') {
      this.inner(start + 1, end - 1).mark(braced);
      return;
    }
    if (text[0] === '"') this.fill(start, end, 'string');
    else if (literal !== undefined && /\d/.test(text) && parseNumber(text) !== undefined)
      this.fill(start, end, 'number');
    else if (literal !== undefined && /^-[a-z-]/i.test(text)) this.fill(start, end, 'option');
    for (const { index, 0: sequence } of text.matchAll(/\\(?:x[\da-f]{1,2}|u[\da-f]{1,4}|[0-7]{1,3}|.)/gi)) {
      this.fill(start + index, start + index + sequence.length, 'escape');
    }
    this.parts(parts);
  }

  private parts(parts: Part[]): void {
    for (const part of parts) {
      if (typeof part === 'string') continue;
      if (part.kind === 'variable') {
        this.fill(part.start, part.end, 'variable');
        this.parts(part.index ?? []);
        continue;
      }
      this.fill(part.start, part.end, 'bracket');
      this.fill(part.start + 1, part.end - 1, undefined);
      this.inner(part.start + 1, part.end - 1).mark('script');
    }
  }

  private expression(): void {
    const parser = new Parser(this.source);
    const operands = /[$["]|[\w.]+/g;
    for (let match = operands.exec(this.source); match !== null; match = operands.exec(this.source)) {
      parser.at = match.index;
      if (/^[\w.]/.test(match[0])) {
        if (parseNumber(match[0]) !== undefined) this.fill(match.index, operands.lastIndex, 'number');
        continue;
      }
      const parts = attempt(() => (match[0] === '"' ? parser.quoted() : [parser.substitution()]));
      if (parts === undefined) return;
      if (match[0] === '"') this.fill(match.index, parser.at, 'string');
      this.parts(parts);
      operands.lastIndex = parser.at;
    }
  }
}

/** Malformed or absurdly nested code just gets fewer colours. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The tokens of Tcl code that deserve a colour, in order and without overlap. Accepts any text. */
export function highlight(code: string): Token[] {
  const kinds = new Array<TokenKind | undefined>(code.length).fill(undefined);
  attempt(() => new Marker(kinds, code, 0, 0).mark('script'));
  const tokens: Token[] = [];
  kinds.forEach((kind, at) => {
    if (kind === undefined) return;
    if (kinds[at - 1] === kind) tokens[tokens.length - 1].end++;
    else tokens.push({ start: at, end: at + 1, kind });
  });
  return tokens;
}
