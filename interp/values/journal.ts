import type { Value } from './value.js';

const PAGE_SIZE = 128;
const EDITS_PER_ITEM = 4;
const MIN_EDITS = 1024;

/**
 * One page of the edits made in place to an array, from which its earlier versions can be rebuilt. A version knows its
 * page and how full that was. Pages link forward only, so those that no version needs are garbage.
 */
export class Journal {
  count = 0;
  /** The array was handed out, and must not change any more. */
  frozen = false;
  /** Pairs of an index and the value that it held. */
  private undo: Value[] | undefined = undefined;
  private next: Journal | undefined = undefined;

  /** `earlierEdits` counts those on the pages before this one. */
  constructor(private readonly earlierEdits = 0) {}

  /** A long journal is given up, which bounds what an old version can keep alive, and pays for copying the array. */
  isLongFor(length: number): boolean {
    return this.earlierEdits >= EDITS_PER_ITEM * length + MIN_EDITS;
  }

  /** Notes what `index` held before an edit, and gives the page of the new version. */
  record(index: number, old: Value): Journal {
    this.undo ??= this.earlierEdits > 0 ? new Array(PAGE_SIZE) : [];
    this.undo[this.count++] = index;
    this.undo[this.count++] = old;
    if (this.count < PAGE_SIZE) return this;
    this.next = new Journal(this.earlierEdits + PAGE_SIZE / 2);
    return this.next;
  }

  /** Takes back, in a copy of the array, all the edits since this page's `count` was `from`. */
  rewind(copy: (Value | undefined)[], from: number): void {
    const pages: Journal[] = [];
    for (let page: Journal | undefined = this; page !== undefined; page = page.next) pages.push(page);
    for (const page of pages.reverse()) {
      const undo = page.undo ?? [];
      for (let at = page.count - 2; at >= (page === this ? from : 0); at -= 2) {
        const index = undo[at] as number;
        if (index < copy.length) copy[index] = undo[at + 1];
      }
    }
  }
}
