// Between strings and arrays of codes. Bytes are a string of characters below 256.
const CODES_PER_CALL = 8192;

/** Makes a string of any length, one code at a time. For short ones it is much quicker than a typed array. */
export class TextBuilder {
  private text = '';
  private codes: number[] = [];

  add(code: number): void {
    if (this.codes.push(code) < CODES_PER_CALL) return;
    this.text = this.toString();
    this.codes = [];
  }

  toString(): string {
    return this.text + String.fromCharCode.apply(null, this.codes);
  }
}

export function fromCodes(codes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < codes.length; at += CODES_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, codes.subarray(at, at + CODES_PER_CALL));
  }
  return text;
}

/** Like Tcl, keeps the low eight bits of each character. */
export function toByteArray(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Any string as bytes. */
export function narrow(text: string): string {
  return /[^\0-\xff]/.test(text) ? fromCodes(toByteArray(text)) : text;
}
