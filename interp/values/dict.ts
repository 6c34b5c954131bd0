import { ambient } from './ambient.js';
import { copyOf, flatten } from './arrays.js';
import { BYTES_PER_ELEMENT } from './budget.js';
import { Entries } from './dict-entries.js';
import { Journal } from './journal.js';
import { TclList } from './list.js';
import { joinList } from './list-quoting.js';
import { str, TclObject, type Value } from './value.js';

/** Most dicts are records this small, which are searched and copied faster than they are hashed and journalled. */
const MAX_SMALL = 8;
const BYTES_PER_ENTRY = 8 * BYTES_PER_ELEMENT;

/** An immutable ordered dictionary whose edits are amortised O(1). */
export abstract class TclDict extends TclObject {
  readonly size: number;
  text: string | undefined;
  private list: TclList | undefined;

  constructor(size: number) {
    super();
    this.size = size;
    this.text = this.list = undefined;
  }

  /** From alternating keys and values. A repeated key keeps its first place and its last value. */
  static of(pairs: readonly Value[] = []): TclDict {
    return pairs.length > 2 * MAX_SMALL ? LargeDict.from(pairs) : SmallDict.from(pairs);
  }

  /** One for all interpreters. It has its string, since such a dict is never edited in place. */
  static shared(pairs: readonly Value[]): TclDict {
    const dict = TclDict.of(pairs);
    dict.toString();
    return dict;
  }

  abstract get(key: Value): Value | undefined;
  abstract with(key: Value, value: Value): TclDict;
  abstract without(key: Value): TclDict;
  /** Alternating keys and values, in a new array. */
  abstract pairs(): Value[];

  toList(): TclList {
    this.list ??= new TclList(this.pairs());
    return this.list;
  }

  override isEmpty(): boolean {
    return this.size === 0 && super.isEmpty();
  }

  override toString(): string {
    this.text ??= joinList(this.pairs());
    return this.text;
  }
}

/** Where `key` is among the pairs before `end`; `end` if it is missing. */
function placeOf(key: string, pairs: readonly Value[], end = pairs.length): number {
  let at = 0;
  while (at < end && pairs[at] !== key) at += 2;
  return at;
}

class SmallDict extends TclDict {
  private readonly items: readonly Value[];

  private constructor(items: readonly Value[]) {
    super(items.length >> 1);
    this.items = items;
  }

  static from(pairs: readonly Value[]): SmallDict {
    const items = copyOf(pairs);
    let end = 0;
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      const key = str(pairs[i]);
      const at = placeOf(key, items, end);
      items[at] = key;
      items[at + 1] = pairs[i + 1];
      if (at === end) end += 2;
    }
    return new SmallDict(end < items.length ? items.slice(0, end) : items);
  }

  get(key: Value): Value | undefined {
    const at = placeOf(str(key), this.items);
    return at < this.items.length ? this.items[at + 1] : undefined;
  }

  with(key: Value, value: Value): TclDict {
    const name = str(key);
    const at = placeOf(name, this.items);
    if (at === this.items.length) {
      const longer = flatten([this.items, [name, value]], at + 2);
      return this.size < MAX_SMALL ? new SmallDict(longer) : LargeDict.from(longer);
    }
    const items = this.pairs();
    items[at + 1] = value;
    return new SmallDict(items);
  }

  without(key: Value): TclDict {
    const items = this.pairs();
    items.splice(placeOf(str(key), items), 2);
    return new SmallDict(items);
  }

  pairs(): Value[] {
    return copyOf(this.items);
  }
}

/** Versioned in the same way as `TclList`. */
class LargeDict extends TclDict {
  private entries: Entries;
  private slotCount: number;
  private journal: Journal;
  private mark: number;

  private constructor(entries: Entries, size: number, journal: Journal) {
    super(size);
    this.entries = entries;
    this.slotCount = entries.keys.length;
    this.journal = journal;
    this.mark = journal.count;
  }

  static from(pairs: readonly Value[]): LargeDict {
    const entries = new Entries();
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      const key = pairs[i];
      const slot = entries.slotOf(key);
      if (slot < 0) entries.add(key, pairs[i + 1]);
      else entries.values[slot] = pairs[i + 1];
    }
    return new LargeDict(entries, entries.keys.length, new Journal());
  }

  get(key: Value): Value | undefined {
    if (this.journal.count !== this.mark) this.rebuild();
    const slot = this.entries.slotOf(key);
    return slot >= 0 && slot < this.slotCount ? this.entries.values[slot] : undefined;
  }

  with(key: Value, value: Value): TclDict {
    const { entries, journal, size } = this.editable();
    const slot = entries.slotOf(key);
    if (slot < 0) {
      if ((size & 0xfff) === 0xfff) ambient.settings.budget.allocate(size * BYTES_PER_ENTRY, 0);
      entries.add(key, value);
      return new LargeDict(entries, size + 1, journal);
    }
    const page = journal.record(slot, entries.values[slot] as Value);
    entries.values[slot] = value;
    return new LargeDict(entries, size, page);
  }

  without(key: Value): TclDict {
    const { entries, journal, size } = this.editable();
    const slot = entries.slotOf(key);
    if (slot < 0) return new LargeDict(entries, size, journal);
    const page = journal.record(slot, entries.values[slot] as Value);
    entries.remove(slot);
    return new LargeDict(entries, size - 1, page);
  }

  pairs(): Value[] {
    if (this.journal.count !== this.mark) this.rebuild();
    return this.pairsWith(this.entries.values);
  }

  private pairsWith(values: readonly (Value | undefined)[]): Value[] {
    const { keys } = this.entries;
    const pairs = new Array<Value>(2 * this.size);
    for (let slot = 0, at = 0; slot < this.slotCount; slot++) {
      const value = values[slot];
      if (value === undefined) continue;
      pairs[at++] = keys[slot];
      pairs[at++] = value;
    }
    return pairs;
  }

  /** This version, or a copy. One that has a string may be a literal, which every interpreter shares. */
  private editable(): LargeDict {
    const { journal, slotCount, size } = this;
    const isNewest = journal.count === this.mark && this.entries.keys.length === slotCount;
    if (!isNewest || this.text !== undefined || slotCount > 4 * size + MAX_SMALL) {
      ambient.settings.budget.touch(size * BYTES_PER_ENTRY);
      return this.copy();
    }
    return journal.isLongFor(size) ? this.withNewJournal() : this;
  }

  private withNewJournal(): LargeDict {
    const { entries, journal, size } = this;
    // An edit that changes nothing, so that this version too will rebuild itself before it is read.
    journal.record(0, entries.values[0] as Value);
    return new LargeDict(new Entries(entries), size, new Journal());
  }

  private copy(): LargeDict {
    const values = this.entries.values.slice(0, this.slotCount);
    this.journal.rewind(values, this.mark);
    return LargeDict.from(this.pairsWith(values));
  }

  private rebuild(): void {
    const { entries, journal } = this.copy();
    this.entries = entries;
    this.slotCount = this.size;
    this.journal = journal;
    this.mark = 0;
  }
}
