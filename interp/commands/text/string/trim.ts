import { ambient } from '../../../values/ambient.js';
import { isUnicodeSpace } from '../../../values/unicode.js';
import { str, type Value } from '../../../values/value.js';

/** `code` is a whole code point: half of a surrogate pair is never trimmed. */
function isTrimmed(code: number, chars: string | undefined): boolean {
  if (chars === undefined) return code === 0 || (code <= 0xffff && isUnicodeSpace(code));
  ambient.settings.budget.touch(chars.length);
  for (let at = 0; at < chars.length; at++) if (chars.codePointAt(at) === code) return true;
  return false;
}

export function stringTrimLeft(value: Value, chars?: Value): string {
  const text = str(value);
  const set = chars === undefined ? undefined : str(chars);
  let start = 0;
  while (start < text.length) {
    const code = text.codePointAt(start) as number;
    if (!isTrimmed(code, set)) break;
    start += code > 0xffff ? 2 : 1;
  }
  ambient.settings.budget.touch(start);
  return text.slice(start);
}

export function stringTrimRight(value: Value, chars?: Value): string {
  const text = str(value);
  const set = chars === undefined ? undefined : str(chars);
  let end = text.length;
  while (end > 0) {
    const width = end > 1 && (text.codePointAt(end - 2) as number) > 0xffff ? 2 : 1;
    if (!isTrimmed(text.codePointAt(end - width) as number, set)) break;
    end -= width;
  }
  ambient.settings.budget.touch(text.length - end);
  return text.slice(0, end);
}

export function stringTrim(value: Value, chars?: Value): string {
  return stringTrimRight(stringTrimLeft(value, chars), chars);
}
