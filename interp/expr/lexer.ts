import { Parser } from '../syntax/parser.js';
import { type Part, SyntaxProblem } from '../syntax/tree.js';
import { type Completion, tclError } from '../values/completion.js';
import { canonicalInteger, parseBooleanWord } from '../values/numbers.js';
import { PerDialect } from '../values/per-dialect.js';
import { isSpace } from '../values/value.js';
import type { Expression } from './tree.js';

export interface Token {
  /** An operator or punctuation, or `operand`, `function` or `end`. */
  type: string;
  start: number;
  end: number;
  operand?: Expression;
}

const SYMBOLS = String.raw`\*\*|<<|>>|[<>=!]=|&&|\|\||[-+*/%<>&|^~!?:,()]`;
const patterns = new PerDialect(({ hasExpressionComments, wordOperators, doubleSyntax, integerSyntax }) => ({
  blanks: hasExpressionComments ? /(?:[ \t-\r]|\\\n|#[^\n]*)*/y : /(?:[ \t-\r]|\\\n)*/y,
  operator: new RegExp(`${SYMBOLS}|(?:${wordOperators.join('|')})(?![a-zA-Z])`, 'y'),
  number: new RegExp(String.raw`${doubleSyntax}|${integerSyntax}|inf(?:inity)?|nan(?:\([\da-f\s]+\))?`, 'iy'),
}));
/** Those that start no longer operator. */
const LONE_SYMBOLS = '+-/%^~?:,()';
const AFTER_INTEGER = `${LONE_SYMBOLS} *<>=!&|`;
const BACKSLASH = 92;
const HASH = 35;
const BAREWORD = /[a-zA-Z\d]\w*/y;
/** Messages quote this much of the source on each side. */
const QUOTED = 25;

function shorten(text: string): string {
  return text.length < QUOTED ? text : `${text.slice(0, QUOTED - 3)}...`;
}

export class Lexer {
  private readonly words: Parser;
  private readonly patterns = patterns.current;

  constructor(readonly source: string) {
    this.words = new Parser(source);
  }

  read(from: number): Token {
    const start = this.afterBlanks(from);
    if (start >= this.source.length) return { type: 'end', start, end: start };
    const char = this.source[start];
    if (char >= '0' && char <= '9') return this.plainInteger(start) ?? this.number(start) ?? this.bareword(start);
    if (LONE_SYMBOLS.includes(char) || (char === '*' && this.source[start + 1] !== '*'))
      return { type: char, start, end: start + 1 };
    if ('$["{'.includes(char)) return this.word(start);
    const operator = this.match(this.patterns.operator, start);
    if (operator !== '') return { type: operator, start, end: start + operator.length };
    return this.number(start) ?? this.bareword(start);
  }

  /** An error that quotes the source from `start` to `end`. A `_@_` in the message marks that place. */
  error(message: string, code: string[], start: number, end = start, advice = ''): Completion {
    const { source } = this;
    const before = start < QUOTED ? source.slice(0, start) : `...${source.slice(start - QUOTED + 3, start)}`;
    const mark = message.endsWith('_@_') ? '_@_' : '';
    const quote = before + shorten(source.slice(start, end)) + mark + shorten(source.slice(end));
    const error = tclError(`${message}\nin expression "${quote}"${advice}`, 'TCL', 'PARSE', 'EXPR', ...code);
    if (code.length === 0) error.errorCode = 'NONE';
    return error.addContext(`parsing expression "${shorten(source)}"`);
  }

  private match(pattern: RegExp, at: number): string {
    pattern.lastIndex = at;
    return pattern.test(this.source) ? this.source.slice(at, pattern.lastIndex) : '';
  }

  // An expression that is not in braces is read anew each time, so its commonest tokens need no regular expression.

  private afterBlanks(from: number): number {
    const { source } = this;
    let at = from;
    while (at < source.length && source.charCodeAt(at) === 32) at++;
    const code = at < source.length ? source.charCodeAt(at) : 0;
    return isSpace(code) || code === BACKSLASH || code === HASH ? at + this.match(this.patterns.blanks, at).length : at;
  }

  private plainInteger(start: number): Token | undefined {
    const { source } = this;
    let end = start + 1;
    while (end < source.length && source[end] >= '0' && source[end] <= '9') end++;
    const value =
      end === source.length || AFTER_INTEGER.includes(source[end])
        ? canonicalInteger(source.slice(start, end))
        : undefined;
    return value === undefined ? undefined : { type: 'operand', start, end, operand: { kind: 'literal', value } };
  }

  private number(start: number): Token | undefined {
    const text = this.match(this.patterns.number, start);
    const end = start + text.length;
    // Letters that follow make it a bareword, as in `info`, unless they are an operator, as in `1eq1`.
    const runsOn =
      /\w/.test(this.source[end] ?? '') && /^\w*$/.test(text) && this.match(this.patterns.operator, end) === '';
    if (text === '' || runsOn) return undefined;
    // `eq` sees a number as it was written.
    return { type: 'operand', start, end, operand: { kind: 'literal', value: canonicalInteger(text) ?? text } };
  }

  private bareword(start: number): Token {
    const text = this.match(BAREWORD, start);
    const end = start + text.length;
    if (text === '') throw this.badCharacter(start);
    if (this.source[this.afterBlanks(end)] === '(') return { type: 'function', start, end };
    if (parseBooleanWord(text) !== undefined)
      return { type: 'operand', start, end, operand: { kind: 'literal', value: text } };
    const word = shorten(text);
    const base = /^0b[01]*(?:[2-9]|$)/.test(text)
      ? 'binary'
      : /^0(?:o|o?[0-7]*[89].*|o\D.*)$/.test(text)
        ? 'octal'
        : undefined;
    const advice = `;\nshould be "$${word}" or "{${word}}" or "${word}(...)" or ...${base ? ` (invalid ${base} number?)` : ''}`;
    throw this.error(
      `invalid bareword "${word}"`,
      base ? ['BADNUMBER', base.toUpperCase()] : ['BAREWORD'],
      start,
      end,
      advice,
    );
  }

  private badCharacter(at: number): Completion {
    const char = this.source[at];
    if (char === '=') return this.error('incomplete operator "="', ['PARTOP'], at, at + 1);
    return this.error(`invalid character "${char}"`, ['BADCHAR'], at, at + 1);
  }

  private word(start: number): Token {
    const { words } = this;
    const opener = this.source[start];
    words.at = start;
    let parts: Part[];
    try {
      parts = opener === '"' ? words.quoted() : [opener === '{' ? words.braced() : words.substitution()];
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      const { message, at, incomplete } = problem;
      throw this.error(message, incomplete ? ['UNBALANCED'] : [], at, incomplete ? at + 1 : at);
    }
    const text = parts[0] ?? '';
    if (opener === '$' && text === '$') throw this.badCharacter(start);
    const isLiteral = parts.length <= 1 && typeof text === 'string';
    const operand: Expression = isLiteral ? { kind: 'literal', value: text } : { kind: 'word', parts };
    return { type: 'operand', start, end: words.at, operand };
  }
}
