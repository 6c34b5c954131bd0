// A record of all that an interpreter holds, to which it can be put back. It follows fields, and so need not know what
// they mean. It cannot see into a closure or a WeakMap: what changes must also be in a field, as the tests check.
import { type Records, recordsLike } from './records.js';
import { isConstant, leftOutOf } from './treatments.js';

/** Past so many fields and items, running the scripts again is as quick as putting all of them back. */
const MOST_SIZE = 1_000_000;

export class Checkpoint {
  /** How many fields and items it has: a measure of the memory that it takes, and keeps in use. */
  size = 0;
  /** By class. */
  private readonly records = new Map<unknown, Records>();

  private constructor() {}

  /**
   * Of everything that `root` leads to, while no script is running. Undefined if that has state which cannot be
   * recorded, such as a coroutine or an open file.
   */
  static of(root: object): Checkpoint | undefined {
    const checkpoint = new Checkpoint();
    return checkpoint.record(root) ? checkpoint : undefined;
  }

  /** It may be called again and again, also in turn with other checkpoints of the same objects. */
  restore(): void {
    for (const records of this.records.values()) records.restore();
  }

  private record(root: object): boolean {
    const seen = new Set<unknown>([root]);
    const pending = [root];
    for (let object = pending.pop(); object !== undefined; object = pending.pop()) {
      const leftOut = leftOutOf(object);
      const records = this.recordsFor(object);
      if (leftOut === undefined || records === undefined || this.size > MOST_SIZE) return false;
      for (let index = 0; index < leftOut.length; index++) seen.add(leftOut[index]);
      const { contents } = records;
      const start = contents.length;
      records.add(object);
      this.size += contents.length - start;
      for (let at = start; at < contents.length; at++) {
        const value = contents[at];
        if (typeof value !== 'object' || value === null || isConstant(value)) continue;
        const { size } = seen;
        if (seen.add(value).size > size) pending.push(value);
      }
    }
    return true;
  }

  private recordsFor(object: object): Records | undefined {
    let records = this.records.get(object.constructor);
    if (records === undefined) {
      records = recordsLike(object);
      if (records !== undefined) this.records.set(object.constructor, records);
    }
    return records?.takes(object) === false ? this.recordsFor({}) : records;
  }
}
