import { ambient } from '../../values/ambient.js';

/** A shorter range is sorted faster by comparing. */
const MIN_RANGE = 24;
/** The first bucket is for texts that have ended, and the last for all that is not ASCII. */
const BUCKETS = 130;
/** Past so many characters the rest is compared, which passes over a common start faster. */
const MAX_DEPTH = 64;

interface Range {
  start: number;
  end: number;
  /** How many characters its texts have in common. */
  depth: number;
}

function bucketOf(text: string, depth: number): number {
  return depth < text.length ? Math.min(text.charCodeAt(depth) + 1, BUCKETS - 1) : 0;
}

/**
 * The positions of `texts` in stable sorted order, which `compare` defines on positions. Where the texts first differ
 * in an ASCII character, it must agree with their order, or for a `sign` of -1 with the opposite.
 */
export function radixSort(
  texts: readonly string[],
  compare: (left: number, right: number) => number,
  sign: number,
): number[] {
  const order = texts.map((_, position) => position);
  const spare = order.slice();
  const buckets = new Uint8Array(texts.length);
  const ends = new Int32Array(BUCKETS);
  const pending: Range[] = [];
  const settle = (start: number, end: number, depth: number): void => {
    if (end - start < MIN_RANGE) insertionSort(order, start, end, compare);
    else if (depth < MAX_DEPTH) pending.push({ start, end, depth });
    else for (const position of order.slice(start, end).sort(compare)) order[start++] = position;
  };
  settle(0, texts.length, 0);
  for (let range = pending.pop(); range !== undefined; range = pending.pop()) {
    const { start, end, depth } = range;
    ambient.settings.budget.charge((end - start) >> 3);
    ends.fill(0);
    for (let at = start; at < end; at++) {
      spare[at] = order[at];
      buckets[at] = bucketOf(texts[order[at]], depth);
      ends[buckets[at]]++;
    }
    countsToStarts(ends, start, sign);
    for (let at = start; at < end; at++) order[ends[buckets[at]]++] = spare[at];
    for (let turn = 0, from = start; from < end; turn++) {
      const bucket = sign > 0 ? turn : BUCKETS - 1 - turn;
      if (ends[bucket] > from + 1)
        settle(from, ends[bucket], bucket === 0 || bucket === BUCKETS - 1 ? MAX_DEPTH : depth + 1);
      from = ends[bucket];
    }
  }
  return order;
}

function countsToStarts(counts: Int32Array, first: number, sign: number): void {
  for (let turn = 0, start = first; turn < BUCKETS; turn++) {
    const bucket = sign > 0 ? turn : BUCKETS - 1 - turn;
    const count = counts[bucket];
    counts[bucket] = start;
    start += count;
  }
}

function insertionSort(
  order: number[],
  start: number,
  end: number,
  compare: (left: number, right: number) => number,
): void {
  for (let next = start + 1; next < end; next++) {
    const position = order[next];
    let at = next;
    for (; at > start && compare(order[at - 1], position) > 0; at--) order[at] = order[at - 1];
    order[at] = position;
  }
}
