import { ambient } from './ambient.js';
import { str, TclObject, type Value } from './value.js';
import { hasSurrogates, toWideText, type WideText } from './wide-text.js';

const CHUNK = 1024;

/** The sealed front of a growing string, shared by its versions. Only ever added to. */
interface Chunks {
  texts: string[];
  ends: number[];
  /** How many of the first texts are known to have no surrogates. */
  plain: number;
}

/**
 * A long string made by `append`. JavaScript appends in O(1) but copies the whole string at the next read,
 * so this keeps the pieces as well, and reads a part from those.
 */
export class GrowingText extends TclObject {
  readonly length: number;
  private text: string | undefined = undefined;

  constructor(
    private readonly chunks: Chunks,
    private readonly count: number,
    private readonly front: string,
    private readonly tail: string,
  ) {
    super();
    this.length = front.length + tail.length;
  }

  appended(text: string): GrowingText {
    const tail = this.tail + text;
    if (tail.length < CHUNK) return new GrowingText(this.chunks, this.count, this.front, tail);
    let { chunks } = this;
    if (chunks.texts.length > this.count) {
      chunks = { texts: chunks.texts.slice(0, this.count), ends: chunks.ends.slice(0, this.count), plain: 0 };
    }
    // Reading a character makes the engine join the small pieces, which frees them.
    tail.charCodeAt(0);
    chunks.texts.push(tail);
    chunks.ends.push(this.front.length + tail.length);
    return new GrowingText(chunks, this.count + 1, this.front + tail, '');
  }

  get hasSurrogates(): boolean {
    const { chunks } = this;
    while (chunks.plain < this.count && !hasSurrogates(chunks.texts[chunks.plain])) chunks.plain++;
    return chunks.plain < this.count || hasSurrogates(this.tail);
  }

  /** Both bounds must be in range. */
  slice(start: number, end: number): string {
    const sealed = this.front.length;
    if (start >= sealed) return this.tail.slice(start - sealed, end - sealed);
    const { texts, ends } = this.chunks;
    let result = '';
    for (let i = this.chunkAt(start), at = start; at < end; at = ends[i++]) {
      if (i === this.count) return result + this.tail.slice(0, end - sealed);
      const offset = ends[i] - texts[i].length;
      result += texts[i].slice(at - offset, end - offset);
    }
    return result;
  }

  /** A search near the end, as in a buffer that is being filled, reads only that end. */
  indexOf(sought: string, start: number): number {
    if (this.length - start > 2 * CHUNK) return this.toString().indexOf(sought, start);
    const found = this.slice(start, this.length).indexOf(sought);
    return found < 0 ? found : start + found;
  }

  override isEmpty(): boolean {
    return this.length === 0;
  }

  override toString(): string {
    this.text ??= this.front + this.tail;
    return this.text;
  }

  private chunkAt(index: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.chunks.ends[middle] > index) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** A value whose `length` and `slice` are those of its string, in UTF-16. */
export function toText(value: Value): string | GrowingText {
  return typeof value === 'string' || value instanceof GrowingText ? value : value.toString();
}

/** A value whose `length`, `slice` and `indexOf` count characters as the dialect does. */
export function toCharacters(value: Value): string | GrowingText | WideText {
  const text = toText(value);
  if (!ambient.settings.dialect.hasWideCharacters || (typeof text !== 'string' && !text.hasSurrogates)) return text;
  return toWideText(text.toString()) ?? text;
}

export function appendText(value: Value, addition: Value): Value {
  const front = toText(value);
  const text = str(addition);
  const length = front.length + text.length;
  if (length < CHUNK) return (front as string) + text;
  ambient.settings.budget.allocate(length, text.length);
  const growing = typeof front === 'string' ? new GrowingText({ texts: [], ends: [], plain: 0 }, 0, '', front) : front;
  return growing.appended(text);
}

/** Holds a string made by substitution to the memory limit. */
export function checked(text: string): string {
  if (text.length > CHUNK) ambient.settings.budget.allocate(text.length, 0);
  return text;
}

/** Joins the parts of a word. An empty part leaves the other's internal form alone, as `$x[set x {}]` expects. */
export function joinParts(left: Value, right: Value): Value {
  if (right === '') return left;
  return left === '' ? right : checked(str(left) + str(right));
}
