import { ambient } from './ambient.js';
import { BYTES_PER_ELEMENT } from './budget.js';
import { TclList } from './list.js';
import { joinList } from './list-quoting.js';
import { str, TclObject, type Value } from './value.js';

const MAX_SEARCHED = 8;

/** Entries in insertion order, shared by the versions of a dict. A removed entry leaves a slot with no value. */
class Entries {
  readonly keys: string[] = [];
  readonly values: (Value | undefined)[] = [];
  /** Pairs of a slot and the value that it held. */
  readonly undo: Value[] = [];
  /** Made once there are too many keys to search through: most dicts are small records. */
  private slots: Map<string, number> | undefined = undefined;

  /** -1 if the key has no value. */
  slotOf(key: string): number {
    if (this.slots !== undefined) return this.slots.get(key) ?? -1;
    const { keys } = this;
    let slot = keys.length - 1;
    while (slot >= 0 && keys[slot] !== key) slot--;
    return slot >= 0 && this.values[slot] !== undefined ? slot : -1;
  }

  add(key: string, value: Value): void {
    if (this.keys.length === MAX_SEARCHED) this.index();
    this.slots?.set(key, this.keys.length);
    this.keys.push(key);
    this.values.push(value);
  }

  /** With no value, removes the entry. */
  change(slot: number, value: Value | undefined): void {
    this.undo.push(slot, this.values[slot] as Value);
    this.values[slot] = value;
    if (value === undefined) this.slots?.delete(this.keys[slot]);
  }

  private index(): void {
    this.slots = new Map();
    for (const [slot, key] of this.keys.entries()) if (this.values[slot] !== undefined) this.slots.set(key, slot);
  }
}

const MIN_JOURNAL = 256;
const BYTES_PER_ENTRY = 8 * BYTES_PER_ELEMENT;

/** An immutable ordered dictionary, versioned in the same way as `TclList`. */
export class TclDict extends TclObject {
  text: string | undefined = undefined;
  private list: TclList | undefined = undefined;
  private slotCount: number;
  private edits: number;

  private constructor(
    private entries: Entries,
    readonly size: number,
  ) {
    super();
    this.slotCount = entries.keys.length;
    this.edits = entries.undo.length;
  }

  /** From alternating keys and values. A repeated key keeps its first place and its last value. */
  static of(pairs: readonly Value[] = []): TclDict {
    const entries = new Entries();
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      const key = str(pairs[i]);
      const slot = entries.slotOf(key);
      if (slot < 0) entries.add(key, pairs[i + 1]);
      else entries.values[slot] = pairs[i + 1];
    }
    return new TclDict(entries, entries.keys.length);
  }

  get(key: string): Value | undefined {
    if (this.entries.undo.length !== this.edits) this.rebuild();
    const slot = this.entries.slotOf(key);
    return slot >= 0 && slot < this.slotCount ? this.entries.values[slot] : undefined;
  }

  with(key: string, value: Value): TclDict {
    const entries = this.editableEntries();
    const slot = entries.slotOf(key);
    if (slot < 0) {
      if ((this.size & 0xfff) === 0xfff) ambient.settings.budget.allocate(this.size * BYTES_PER_ENTRY, 0);
      entries.add(key, value);
      return new TclDict(entries, this.size + 1);
    }
    entries.change(slot, value);
    return new TclDict(entries, this.size);
  }

  without(key: string): TclDict {
    const entries = this.editableEntries();
    const slot = entries.slotOf(key);
    if (slot < 0) return new TclDict(entries, this.size);
    entries.change(slot, undefined);
    return new TclDict(entries, this.size - 1);
  }

  /** Alternating keys and values, in a new array. */
  pairs(): Value[] {
    if (this.entries.undo.length !== this.edits) this.rebuild();
    const { keys, values } = this.entries;
    const pairs: Value[] = [];
    for (let slot = 0; slot < this.slotCount; slot++) {
      const value = values[slot];
      if (value !== undefined) pairs.push(keys[slot], value);
    }
    return pairs;
  }

  toList(): TclList {
    this.list ??= new TclList(this.pairs());
    return this.list;
  }

  override toString(): string {
    this.text ??= joinList(this.pairs());
    return this.text;
  }

  /** A dict that has a string may be a literal, which every interpreter shares: it is copied, as is an old version. */
  private editableEntries(): Entries {
    const { keys, undo } = this.entries;
    const isNewest = undo.length === this.edits && keys.length === this.slotCount;
    if (isNewest && this.text === undefined && this.edits <= 8 * this.size + MIN_JOURNAL) return this.entries;
    ambient.settings.budget.touch(this.size * BYTES_PER_ENTRY);
    return this.copy();
  }

  private rebuild(): void {
    this.entries = this.copy();
    this.slotCount = this.size;
    this.edits = 0;
  }

  private copy(): Entries {
    const { keys, undo } = this.entries;
    const values = this.entries.values.slice(0, this.slotCount);
    for (let i = undo.length - 2; i >= this.edits; i -= 2) {
      const slot = undo[i] as number;
      if (slot < this.slotCount) values[slot] = undo[i + 1];
    }
    const entries = new Entries();
    values.forEach((value, slot) => {
      if (value !== undefined) entries.add(keys[slot], value);
    });
    return entries;
  }
}
