import { ambient } from './ambient.js';
import { BYTES_PER_ELEMENT } from './budget.js';
import type { TclDict } from './dict.js';
import { joinList } from './list-quoting.js';
import { TclObject, type Value } from './value.js';

/** The edits made in place to one array, from which its earlier versions can be rebuilt. */
class Journal {
  /** Pairs of an index and the value that it held. */
  readonly undo: Value[] = [];
  /** The array was handed out, and must not change any more. */
  frozen = false;
}

const MIN_JOURNAL = 64;

/** Marks an array that is the list's own, but that every interpreter may share. */
const PARSED = new Journal();
PARSED.frozen = true;

/**
 * An immutable list whose edits are amortised O(1) with no reference counts. An edit changes the array in place
 * and returns a new version; an older version rebuilds an array of its own only if it is read again.
 */
export class TclList extends TclObject {
  readonly length: number;
  text: string | undefined = undefined;
  dict: TclDict | undefined = undefined;
  private journal: Journal | undefined = undefined;
  private edits = 0;

  /** The caller must not change `items` afterwards. The list never does either: its first edit copies. */
  constructor(private items: readonly Value[]) {
    super();
    this.length = items.length;
  }

  /** The list that `text` spells. It takes `items` over. */
  static parsed(text: string, items: Value[]): TclList {
    const list = TclList.version(items, PARSED);
    list.text = text;
    return list;
  }

  /** `index` must be in range. */
  at(index: number): Value {
    if (this.journal !== undefined && this.journal.undo.length !== this.edits) this.rebuild(this.journal);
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
    if (this.journal !== undefined && this.journal.undo.length !== this.edits) this.rebuild(this.journal);
    return this.items.slice(start, Math.min(end, this.length));
  }

  appended(value: Value): TclList {
    if ((this.length & 0xfff) === 0xfff) ambient.settings.budget.allocate(this.length * BYTES_PER_ELEMENT, 0);
    const journal = this.editableJournal();
    const items = journal === undefined ? this.copy() : (this.items as Value[]);
    items.push(value);
    return TclList.version(items, journal);
  }

  /** `index` must be in range. */
  with(index: number, value: Value): TclList {
    const journal = this.editableJournal();
    const items = journal === undefined ? this.copy() : (this.items as Value[]);
    journal?.undo.push(index, items[index]);
    items[index] = value;
    return TclList.version(items, journal);
  }

  /** The list must not be empty. */
  withoutLast(): TclList {
    const journal = this.editableJournal();
    const items = journal === undefined ? this.copy() : (this.items as Value[]);
    const last = items.pop() as Value;
    journal?.undo.push(items.length, last);
    return TclList.version(items, journal);
  }

  override toString(): string {
    this.text ??= joinList(this.journal === undefined ? this.items : this.slice(0, this.length));
    return this.text;
  }

  private static version(items: Value[], journal: Journal = new Journal()): TclList {
    const list = new TclList(items);
    list.journal = journal;
    list.edits = journal.undo.length;
    return list;
  }

  private isNewest(journal: Journal): boolean {
    return journal.undo.length === this.edits && this.items.length === this.length;
  }

  /** A journal as long as its list is given up, which bounds its memory and pays for the copy. */
  private editableJournal(): Journal | undefined {
    const { journal } = this;
    if (journal === undefined || journal.frozen || !this.isNewest(journal)) return undefined;
    return this.edits < 2 * this.length + MIN_JOURNAL ? journal : undefined;
  }

  private copy(): Value[] {
    ambient.settings.budget.touch(this.length * BYTES_PER_ELEMENT);
    return this.slice(0, this.length);
  }

  private rebuild({ undo }: Journal): void {
    const items = this.items.slice(0, this.length);
    while (items.length < this.length) items.push('');
    for (let i = undo.length - 2; i >= this.edits; i -= 2) {
      const index = undo[i] as number;
      if (index < this.length) items[index] = undo[i + 1];
    }
    this.items = items;
    this.journal = undefined;
  }
}
