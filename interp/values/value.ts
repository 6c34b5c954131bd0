/** A value that has an internal form and makes its string only when asked. Never changes, as seen from outside. */
export abstract class TclObject {
  declare protected readonly isTclObject: true;
  abstract toString(): string;

  /** Whether its string is empty. Scripts ask that of whole trees of lists, so it must not take making the string. */
  isEmpty(): boolean {
    return this.toString() === '';
  }
}

/**
 * Every Tcl value is a string; the other forms stand for their `str()`.
 * A `number` is always a safe integer and never -0, a `bigint` always lies outside that range, and a
 * floating-point number is a `TclDouble`, so that `1.0` is not `1`. Bytes are a string of characters below 256.
 */
export type Value = string | number | bigint | TclObject;

export function str(value: Value): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? `${value}` : value.toString();
}

export function isEmpty(value: Value): boolean {
  return typeof value === 'object' ? value.isEmpty() : value === '';
}

export function bool(condition: boolean): number {
  return condition ? 1 : 0;
}

/** Shortens text for a message. */
export function ellipsis(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

const { charCodeAt } = String.prototype;

/** The engine has many kinds of string, and looks `charCodeAt` up anew each time at a place that has seen five. */
export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}

/** The white space of lists and numbers: space, tab, and the four line controls. */
export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}
