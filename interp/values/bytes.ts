// Between strings and arrays of codes. Bytes are a string of characters below 256.
const CODES_PER_CALL = 8192;

export function fromCodes(codes: Uint8Array | Uint16Array | number[]): string {
  if (codes.length <= CODES_PER_CALL) return String.fromCharCode.apply(null, codes as number[]);
  let text = '';
  for (let at = 0; at < codes.length; at += CODES_PER_CALL) text += fromCodes(codes.slice(at, at + CODES_PER_CALL));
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
