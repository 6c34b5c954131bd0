// Strings are UTF-16. Where a dialect takes a surrogate pair for one character, these count accordingly.
import { ambient } from './ambient.js';

const SURROGATE = /[\ud800-\udfff]/;
const PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;
const FIRST_SURROGATE = 0xd800;
/** A shorter text is searched faster than it is remembered. */
const REMEMBER_FROM = 64;
const REMEMBERED = 4;

export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

/** A text that has surrogates. Its `length`, `slice` and `indexOf` count characters. */
export class WideText {
  readonly length: number;
  /** The offsets at which pairs start. */
  private readonly pairs: number[];

  constructor(readonly text: string) {
    ambient.settings.budget.owe(text.length >> 5);
    this.pairs = Array.from(text.matchAll(PAIRS), ({ index }) => index);
    this.length = text.length - this.pairs.length;
  }

  offsetOf(index: number): number {
    return index + this.countPairs((rank) => this.pairs[rank] - rank < index);
  }

  indexAt(offset: number): number {
    return offset - this.countPairs((rank) => this.pairs[rank] < offset);
  }

  slice(start: number, end = this.length): string {
    return this.text.slice(this.offsetOf(start), this.offsetOf(end));
  }

  indexOf(sought: string, start: number): number {
    return this.indexAt(this.text.indexOf(sought, this.offsetOf(start)));
  }

  /** How many pass a test that holds up to some pair and for none after. */
  private countPairs(test: (rank: number) => boolean): number {
    let low = 0;
    let high = this.pairs.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (test(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** A loop over the characters of a long text must not search it at each turn. */
const recent: [text: string, wide: WideText | undefined][] = [];

export function toWideText(text: string): WideText | undefined {
  const known = text.length < REMEMBER_FROM ? undefined : recent.find(([other]) => other === text);
  if (known !== undefined) return known[1];
  const wide = hasSurrogates(text) ? new WideText(text) : undefined;
  if (text.length >= REMEMBER_FROM && recent.push([text, wide]) > REMEMBERED) recent.shift();
  return wide;
}

/** Undefined if the dialect counts the text as JavaScript does. */
export function widened(text: string): WideText | undefined {
  return ambient.settings.dialect.hasWideCharacters ? toWideText(text) : undefined;
}

export function lengthOf(text: string): number {
  return widened(text)?.length ?? text.length;
}

/** The index of the character at a UTF-16 offset. */
export function indexAt(text: string, offset: number): number {
  return widened(text)?.indexAt(offset) ?? offset;
}

export function offsetOf(text: string, index: number): number {
  return widened(text)?.offsetOf(index) ?? index;
}

/** The code of the character that starts at an offset. */
export function codeAt(text: string, offset: number): number {
  const unit = text.charCodeAt(offset);
  return unit >= FIRST_SURROGATE && ambient.settings.dialect.hasWideCharacters
    ? (text.codePointAt(offset) as number)
    : unit;
}

/** How many UTF-16 units a character takes. */
export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** The texts with one unit for each character, such that characters keep their order. */
export function narrowed(...texts: string[]): string[] {
  const high = /[^\0-\ud7ff]/gu;
  const found = new Set(texts.flatMap((text) => text.match(high) ?? []));
  const sorted = [...found].sort((a, b) => (a.codePointAt(0) as number) - (b.codePointAt(0) as number));
  const units = new Map(sorted.map((char, rank) => [char, Math.min(FIRST_SURROGATE + rank, 0xffff)]));
  return texts.map((text) => text.replace(high, (char) => String.fromCharCode(units.get(char) as number)));
}
