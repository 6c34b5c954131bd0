import type { CodeTest } from '../../values/unicode.js';
import { alpha, space } from './charset.js';
import { RegexError } from './error.js';

/** What changes a pattern's meaning: the switches of `regexp`, and `wide` for Tcl 9's characters. Combine with `|`. */
export const RegexFlag = { nocase: 1, expanded: 2, lineStop: 4, lineAnchor: 8, line: 12, wide: 16 } as const;

/** What `regexp -about` can say of a pattern's text, in its order. */
export const notes = [
  'BACKREF',
  'LOOKAHEAD',
  'BOUNDS',
  'BRACES',
  'BSALNUM',
  'PBOTCH',
  'BBS',
  'NONPOSIX',
  'UNSPEC',
  'UNPORT',
  'LOCALE',
] as const;
export type Note = (typeof notes)[number];

type Flavor = 'advanced' | 'extended' | 'basic' | 'literal';

const flavorOptions: Record<string, Flavor> = { b: 'basic', e: 'extended', q: 'literal' };

/** For each embedded option, the flags that it clears and those that it then sets. */
const flagOptions: Record<string, [number, number]> = {
  c: [RegexFlag.nocase, 0],
  i: [0, RegexFlag.nocase],
  m: [0, RegexFlag.line],
  n: [0, RegexFlag.line],
  p: [RegexFlag.line, RegexFlag.lineStop],
  s: [RegexFlag.line, 0],
  t: [RegexFlag.expanded, 0],
  w: [RegexFlag.line, RegexFlag.lineAnchor],
  x: [0, RegexFlag.expanded],
};

/** A place in a pattern, and the dialect that the pattern's director and embedded options chose. */
export class Reader {
  at = 0;
  flavor: Flavor = 'advanced';
  readonly notes = new Set<Note>();

  constructor(
    readonly source: string,
    private flags: number,
  ) {
    this.readDirector();
    if (this.flavor === 'advanced' && this.sees('(?') && this.seesOneOf(alpha, 2)) this.readOptions();
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  has(flag: keyof typeof RegexFlag): boolean {
    return (this.flags & RegexFlag[flag]) !== 0;
  }

  note(...found: Note[]): void {
    for (const note of found) this.notes.add(note);
  }

  /** A character ahead, or '' past the end. */
  peek(ahead = 0): string {
    return this.source.charAt(this.at + ahead);
  }

  next(): string {
    const start = this.at;
    this.at += this.has('wide') && (this.source.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
    return this.source.slice(start, this.at);
  }

  seesOneOf(members: CodeTest, offset = 0): boolean {
    const symbol = this.peek(offset);
    return symbol !== '' && members(symbol.charCodeAt(0));
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.at);
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at += text.length;
    return true;
  }

  /** Reads a digit of the radix, if one is next. */
  takeDigit(radix: number): number | undefined {
    const value = Number.parseInt(this.peek(), radix);
    if (Number.isNaN(value)) return undefined;
    this.at++;
    return value;
  }

  /** Passes the white space and `#` comments of the expanded syntax. */
  skipSpace(): void {
    if (!this.has('expanded')) return;
    for (; this.sees('#') || this.seesOneOf(space); this.note('NONPOSIX')) {
      if (this.next() === '#') this.skipPast('\n');
    }
  }

  /** Passes all that may stand between two symbols. */
  skipComments(): void {
    for (this.skipSpace(); this.flavor === 'advanced' && this.take('(?#'); this.skipSpace()) {
      this.note('NONPOSIX');
      this.skipPast(')');
    }
  }

  private skipPast(end: string): void {
    this.at = this.source.indexOf(end, this.at) + 1 || this.source.length;
  }

  private readDirector(): void {
    if (this.source.length < 4 || !this.take('***')) return;
    this.note('NONPOSIX');
    if (this.take('=')) this.flavor = 'literal';
    else if (!this.take(':')) throw new RegexError(this.sees('?') ? 'BADPAT' : 'BADRPT');
  }

  private readOptions(): void {
    this.note('NONPOSIX');
    for (this.at += 2; !this.take(')'); ) {
      const letter = this.next();
      if (letter in flavorOptions) this.flavor = flavorOptions[letter];
      else if (letter in flagOptions) this.flags = (this.flags & ~flagOptions[letter][0]) | flagOptions[letter][1];
      else throw new RegexError('BADOPT');
    }
  }
}
