// Tcl changes case one character at a time, so a string keeps its length: no ß to SS, no final sigma.
const NON_ASCII = /[^\0-\x7f]/;

function mapEach(text: string, convert: (char: string) => string): string {
  let result = '';
  for (const char of text) {
    const converted = convert(char);
    result += converted.length === char.length ? converted : char;
  }
  return result;
}

export function lowerCase(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  return mapEach(text, (char) => (char === '\u0130' ? 'i' : char.toLowerCase()));
}

export function upperCase(text: string): string {
  return NON_ASCII.test(text) ? mapEach(text, (char) => char.toUpperCase()) : text.toUpperCase();
}

export function compareStrings(left: string, right: string): number {
  return left === right ? 0 : left < right ? -1 : 1;
}
