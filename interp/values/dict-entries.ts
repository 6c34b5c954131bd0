import { canonicalInteger } from './numbers.js';
import { str, type Value } from './value.js';
import { WordTable } from './word-table.js';

/** Past so many keys, further words go to a `WordTable`. */
const MAX_MAPPED = 20_000;
/** A longer one is better off in the map, which hashes it only once. */
const MAX_WORD_LENGTH = 40;

/** A string, or the short integer that it spells. Integers are found without being hashed or turned into text. */
export type Key = string | number;

export function toKey(value: Value): Key {
  if (typeof value === 'number' && (value | 0) === value) return value;
  const text = str(value);
  return canonicalInteger(text) ?? text;
}

/** Whether a table of `size` entries can afford an array that reaches as far as `key`. */
export function isDense(key: Key, size: number): key is number {
  return typeof key === 'number' && key >= 0 && key < 4 * size + 16;
}

function isWord(key: Key): key is string {
  return typeof key === 'string' && key.length > 0 && key.length <= MAX_WORD_LENGTH;
}

/** Entries in insertion order, shared by the versions of a dict. A removed entry leaves a slot with no value. */
export class Entries {
  readonly keys: Key[];
  readonly values: (Value | undefined)[];
  /** The slots of the keys that were dense when they came, and -1 in the gaps. */
  private readonly numbered: number[];
  private readonly slots: Map<Key, number>;
  private words: WordTable | undefined;
  /** Scripts test, read and write one key in a row. */
  private lastName: Value | undefined = undefined;
  private lastSlot = -1;

  /** It takes over the tables of `earlier`, of which only `keys` and `values` may be read from then on. */
  constructor(earlier?: Entries) {
    this.keys = earlier?.keys ?? [];
    this.values = earlier?.values.slice() ?? [];
    this.numbered = earlier?.numbered ?? [];
    this.slots = earlier?.slots ?? new Map();
    this.words = earlier?.words;
  }

  /** -1 if the key has no value. */
  slotOf(name: Value): number {
    if (name !== this.lastName) {
      this.lastName = name;
      this.lastSlot = this.find(toKey(name));
    }
    return this.lastSlot;
  }

  add(name: Value, value: Value): void {
    const { numbered } = this;
    const key = toKey(name);
    const slot = this.keys.push(key) - 1;
    this.values.push(value);
    this.lastName = name;
    this.lastSlot = slot;
    if (isDense(key, slot)) {
      while (numbered.length <= key) numbered.push(-1);
      numbered[key] = slot;
    } else if (this.slots.size >= MAX_MAPPED && isWord(key)) {
      this.words ??= new WordTable(this.keys);
      this.words.add(key, slot);
    } else this.slots.set(key, slot);
  }

  remove(slot: number): void {
    const key = this.keys[slot];
    this.values[slot] = undefined;
    this.lastName = undefined;
    if (typeof key === 'number' && this.isNumbered(key)) this.numbered[key] = -1;
    else if (!this.slots.delete(key)) this.words?.remove(slot);
  }

  private find(key: Key): number {
    if (typeof key === 'number' && this.isNumbered(key)) return this.numbered[key];
    const slot = this.words !== undefined && isWord(key) ? this.words.slotOf(key) : -1;
    return slot >= 0 ? slot : (this.slots.get(key) ?? -1);
  }

  private isNumbered(key: number): boolean {
    return key >= 0 && key < this.numbered.length && this.numbered[key] >= 0;
  }
}
