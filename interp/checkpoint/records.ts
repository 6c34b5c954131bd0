// What the objects of one kind held at a checkpoint. Most are still as they were when it is restored, and comparing is
// quicker than writing.

type Fields = Record<string, unknown>;
type Keyed = Map<unknown, unknown> | Set<unknown>;

export abstract class Records<Kind extends object = object> {
  /** Of all the objects, one after the other. */
  readonly contents: unknown[] = [];
  protected readonly objects: Kind[] = [];

  /** One that it does not take is recorded as a plain object. */
  takes(_object: Kind): boolean {
    return true;
  }

  abstract add(object: Kind): void;
  abstract restore(): void;
}

interface ClassCode {
  fits(object: object): boolean;
  copy(object: object, contents: unknown[]): void;
  restore(objects: object[], contents: unknown[]): void;
}

const codeOfClasses = new Map<unknown, ClassCode>();

/** Code that names each field is ten times as fast as a loop over them. */
function codeFor(instance: object): ClassCode {
  const keys = Object.keys(instance);
  const fields = keys.map((key) => `object[${JSON.stringify(key)}]`);
  const source = `return {
    fits(object) {
      let count = 0;
      for (const key in object) if (key !== keys[count++]) return false;
      return count === keys.length;
    },
    copy(object, contents) { contents.push(${fields.join()}); },
    restore(objects, contents) {
      for (let index = 0, at = 0; index < objects.length; index++) {
        const object = objects[index];
        ${fields.map((field) => `if (${field} !== contents[at]) ${field} = contents[at]; at++;`).join('')}
        if (!this.fits(object)) for (const key in object) if (!keys.includes(key)) delete object[key];
      }
    },
  };`;
  return new Function('keys', source)(keys);
}

/** The instances of a class that have the same fields as the first one that was seen. */
class InstanceRecords extends Records {
  private readonly code: ClassCode;

  constructor(sample: object) {
    super();
    this.code = codeOfClasses.get(sample.constructor) ?? codeFor(sample);
    codeOfClasses.set(sample.constructor, this.code);
  }

  override takes(object: object): boolean {
    return this.code.fits(object);
  }

  add(object: object): void {
    this.objects.push(object);
    this.code.copy(object, this.contents);
  }

  restore(): void {
    this.code.restore(this.objects, this.contents);
  }
}

/** Each object has a part of `contents` of its own length. */
abstract class UnevenRecords<Kind extends object> extends Records<Kind> {
  private readonly ends: number[] = [];

  add(object: Kind): void {
    this.copy(object);
    this.objects.push(object);
    this.ends.push(this.contents.length);
  }

  restore(): void {
    const { objects, ends, contents } = this;
    for (let index = 0, start = 0; index < objects.length; start = ends[index++]) {
      if (!this.holds(objects[index], start, ends[index]))
        this.fill(objects[index], contents.slice(start, ends[index]));
    }
  }

  protected abstract copy(object: Kind): void;
  protected abstract holds(object: Kind, start: number, end: number): boolean;
  protected abstract fill(object: Kind, contents: unknown[]): void;
}

class PlainRecords extends UnevenRecords<Fields> {
  protected copy(object: Fields): void {
    for (const key in object) this.contents.push(key, object[key]);
  }

  protected holds(object: Fields, start: number, end: number): boolean {
    const { contents } = this;
    let at = start;
    for (const key in object) if (at === end || contents[at++] !== key || contents[at++] !== object[key]) return false;
    return at === end;
  }

  protected fill(object: Fields, contents: unknown[]): void {
    const keys = Object.keys(object);
    const kept = keys.findIndex((key, index) => contents[2 * index] !== key);
    for (const key of kept < 0 ? [] : keys.slice(kept).reverse()) delete object[key];
    for (let at = 0; at < contents.length; at += 2) {
      const key = contents[at] as string;
      if (object[key] !== contents[at + 1] || !(key in object)) object[key] = contents[at + 1];
    }
  }
}

class ArrayRecords extends UnevenRecords<unknown[]> {
  protected copy(array: unknown[]): void {
    for (let index = 0; index < array.length; index++) this.contents.push(array[index]);
  }

  protected holds(array: unknown[], start: number, end: number): boolean {
    if (array.length !== end - start) return false;
    for (let at = start; at < end; at++) if (array[at - start] !== this.contents[at]) return false;
    return true;
  }

  protected fill(array: unknown[], contents: unknown[]): void {
    if (array.length > contents.length) array.length = contents.length;
    for (let index = 0; index < contents.length; index++) array[index] = contents[index];
  }
}

/** A set is a map from each item to itself. */
class MapRecords extends UnevenRecords<Keyed> {
  protected copy(map: Keyed): void {
    map.forEach((value, key) => {
      this.contents.push(key, value);
    });
  }

  protected holds(map: Keyed, start: number, end: number): boolean {
    if (2 * map.size !== end - start) return false;
    const { contents } = this;
    let at = start;
    map.forEach((value, key) => {
      if (contents[at] === key && contents[at + 1] === value) at += 2;
    });
    return at === end;
  }

  protected fill(map: Keyed, contents: unknown[]): void {
    map.clear();
    for (let at = 0; at < contents.length; at += 2) {
      if (map instanceof Set) map.add(contents[at]);
      else map.set(contents[at], contents[at + 1]);
    }
  }
}

/** Undefined for JavaScript's other kinds of object, such as a generator, which keep their state inside. */
export function recordsLike(object: object): Records | undefined {
  if (Array.isArray(object) || object instanceof Uint8Array) return new ArrayRecords();
  if (object instanceof Map || object instanceof Set) return new MapRecords();
  if (Symbol.toStringTag in object) return undefined;
  const isPlain = object.constructor === Object || object.constructor === undefined;
  return isPlain ? new PlainRecords() : new InstanceRecords(object);
}
