import { ambient } from './ambient.js';
import { copyOf } from './arrays.js';
import { BYTES_PER_ELEMENT } from './budget.js';
import type { TclDict } from './dict.js';
import { Journal } from './journal.js';
import { joinList } from './list-quoting.js';
import { TclObject, type Value } from './value.js';

/** A list this short is copied faster than it is journalled. */
const MAX_COPIED = 12;

/** Marks an array that is the list's own, but that every interpreter may share. */
const PARSED = new Journal();
PARSED.frozen = true;

/**
 * An immutable list whose edits are amortised O(1) with no reference counts. An edit changes the array in place
 * and returns a new version; an older version rebuilds an array of its own only if it is read again.
 */
export class TclList extends TclObject {
  readonly length: number;
  text: string | undefined;
  dict: TclDict | undefined;
  private items: readonly Value[];
  private journal: Journal | undefined;
  /** The journal's count when this version was made. */
  private mark: number;

  /** The caller must not change `items` afterwards. Without a journal the list never does either: an edit copies. */
  constructor(items: readonly Value[], journal?: Journal) {
    super();
    this.length = items.length;
    this.text = this.dict = undefined;
    this.items = items;
    this.journal = journal;
    this.mark = journal === undefined ? 0 : journal.count;
  }

  /** The list that `text` spells. It takes `items` over. */
  static parsed(text: string, items: Value[]): TclList {
    const list = new TclList(items, PARSED);
    list.text = text;
    return list;
  }

  /** A list that takes `items` over, so that its first edit need not copy them. */
  static owning(items: Value[]): TclList {
    return new TclList(items, items.length > MAX_COPIED ? new Journal() : undefined);
  }

  /** `index` must be in range. */
  at(index: number): Value {
    if (this.journal !== undefined && this.journal.count !== this.mark) this.rebuild(this.journal);
    return this.items[index];
  }

  /** Keeps another form of the element just read, so that it is parsed only once. */
  remember(index: number, form: Value): void {
    if (this.journal !== undefined) (this.items as Value[])[index] = form;
  }

  /** The elements, safe to keep. Makes the next edit copy, so prefer `at` and `slice` for reading a few. */
  toArray(): readonly Value[] {
    const { journal } = this;
    if (journal !== undefined) {
      if (this.isNewest(journal)) journal.frozen = true;
      else this.rebuild(journal);
    }
    return this.items;
  }

  slice(start: number, end: number): Value[] {
    if (this.journal !== undefined && this.journal.count !== this.mark) this.rebuild(this.journal);
    return copyOf(this.items, start, Math.min(end, this.length));
  }

  appended(value: Value): TclList {
    if (this.length === 0) return new TclList([value], new Journal());
    if ((this.length & 0xfff) === 0xfff) ambient.settings.budget.allocate(this.length * BYTES_PER_ELEMENT, 0);
    const journal = this.editableJournal();
    const items = journal === undefined ? this.copy() : (this.items as Value[]);
    items.push(value);
    return new TclList(items, journal ?? new Journal());
  }

  /** `index` must be in range. */
  with(index: number, value: Value): TclList {
    const journal = this.length > MAX_COPIED ? this.editableJournal() : undefined;
    if (journal === undefined) {
      const copy = this.copy();
      copy[index] = value;
      return TclList.owning(copy);
    }
    const items = this.items as Value[];
    if (items[index] === value && this.text === undefined) return this;
    const page = journal.record(index, items[index]);
    items[index] = value;
    return new TclList(items, page);
  }

  /** The list must not be empty. */
  withoutLast(): TclList {
    const journal = this.editableJournal();
    const items = journal === undefined ? this.copy() : (this.items as Value[]);
    const last = items.pop() as Value;
    return new TclList(items, journal?.record(items.length, last) ?? new Journal());
  }

  override isEmpty(): boolean {
    return this.length === 0 && super.isEmpty();
  }

  override toString(): string {
    this.text ??= joinList(this.journal === undefined ? this.items : this.slice(0, this.length));
    return this.text;
  }

  private isNewest(journal: Journal): boolean {
    return journal.count === this.mark && this.items.length === this.length;
  }

  private editableJournal(): Journal | undefined {
    const { journal } = this;
    if (journal === undefined || journal.frozen || !this.isNewest(journal)) return undefined;
    return journal.isLongFor(this.length) ? undefined : journal;
  }

  private copy(): Value[] {
    ambient.settings.budget.touch(this.length * BYTES_PER_ELEMENT);
    return this.slice(0, this.length);
  }

  private rebuild(journal: Journal): void {
    const items = this.items.slice(0, this.length);
    while (items.length < this.length) items.push('');
    journal.rewind(items, this.mark);
    this.items = items;
    this.journal = undefined;
  }
}
