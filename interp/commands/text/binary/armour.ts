// Bytes as printable text, and back: hex, base64 and uuencode.
import { ambient } from '../../../values/ambient.js';
import { fromCodes } from '../../../values/bytes.js';
import { type Completion, tclError } from '../../../values/completion.js';
import { digitTypes } from './digits.js';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** The digits of uuencode in order, where a backquote stands for the space. */
const UU = '`!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_';

function invalid(what: string, text: string, at: number): Completion {
  return tclError(`invalid ${what} "${text[at]}" at position ${at}`, 'TCL', 'BINARY', 'DECODE', 'INVALID');
}

function badLineLength(): Completion {
  return tclError('line length out of range', 'TCL', 'BINARY', 'ENCODE', 'LINE_LENGTH');
}

function cut(text: string, length: number, separator: string): string[] {
  const count = Math.ceil(text.length / length);
  ambient.settings.budget.allocate(text.length + count * separator.length);
  return Array.from({ length: count }, (_, line) => text.slice(line * length, (line + 1) * length));
}

export function encodeHex(bytes: string): string {
  ambient.settings.budget.allocate(2 * bytes.length);
  return digitTypes.H.unpack(bytes, 2 * bytes.length);
}

export function decodeHex(text: string, strict: boolean): string {
  const fault = text.search(strict ? /[^\da-f]/i : /[^\da-f \t-\r]/i);
  if (fault >= 0) throw invalid('hexadecimal digit', text, fault);
  const digits = text.replace(/\s+/g, '');
  return digitTypes.H.pack(digits, digits.length & ~1);
}

export function encodeBase64(bytes: string, lineLength = 0, separator = '\n'): string {
  if (lineLength < 0) throw badLineLength();
  ambient.settings.budget.allocate((4 * bytes.length) / 3);
  return lineLength === 0 ? btoa(bytes) : cut(btoa(bytes), lineLength, separator).join(separator);
}

/** Padding may be left out, but must end the text. One digit alone makes no byte. */
function checkBase64(text: string): void {
  const digits = text.search(/[^A-Za-z\d+/]|$/);
  const missing = -digits & 3;
  const padding = missing === 3 ? 0 : text.slice(digits, digits + missing).search(/[^=]|$/);
  const end = digits + padding;
  if (end < text.length) throw invalid('base64 character', text, padding > 0 && padding === missing ? end - 1 : end);
  if (missing === 3) throw invalid('base64 character', text, end - 1);
}

export function decodeBase64(text: string, strict: boolean): string {
  if (strict) checkBase64(text);
  const [digits] = text.replace(/[^A-Za-z\d+/=]+/g, '').split('=', 1);
  return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
}

/** uuencode groups bits as base64 does, with other digits and no padding. */
function respell(digits: string, from: string, to: string): string {
  return fromCodes(Uint8Array.from(digits, (digit) => to.charCodeAt(Math.max(0, from.indexOf(digit)))));
}

export function encodeUu(bytes: string, lineLength = 61, separator = '\n'): string {
  if (lineLength < 5 || lineLength > 85) throw badLineLength();
  if (/[^\t-\r]/.test(separator)) {
    throw tclError('invalid wrapchar; will defeat decoding', 'TCL', 'BINARY', 'ENCODE', 'WRAPCHAR');
  }
  return cut(bytes, 3 * ((lineLength - 1) >> 2), separator)
    .map((line) => UU[line.length] + respell(btoa(line).replaceAll('=', ''), BASE64, UU) + separator)
    .join('');
}

/** `line` is a byte count and then digits. Mail may have trimmed its last spaces, which are zeros. */
function decodeUuLine(line: string, strict: boolean): string {
  const count = (line.charCodeAt(0) - 32) & 63;
  const length = Math.ceil((4 * count) / 3);
  if (strict && line.length <= length) throw tclError('short uuencode data', 'TCL', 'BINARY', 'DECODE', 'SHORT');
  return atob(respell(line.slice(1, 1 + length).padEnd(length), UU, BASE64));
}

export function decodeUu(text: string, strict: boolean): string {
  const fault = text.search(strict ? /[^ -`\t-\r]/ : /[^ -`\t-\r]\s*$/);
  if (fault >= 0) throw invalid('uuencode character', text, fault);
  const lines = text.replace(/[^ -`\n]+/g, '').match(/.+/g) ?? [];
  return lines.map((line) => decodeUuLine(line, strict)).join('');
}
