// Reads a format string into literal text and fields.
import { Memo } from '../../../values/memo.js';

export interface Flags {
  left: boolean;
  alternate: boolean;
  zero: boolean;
  /** What a number that is not negative starts with. */
  sign: '' | '+' | ' ';
}

export interface Field extends Flags {
  /** The literal text before the field. */
  before: string;
  /** The argument that `%n$` names, counted from 1. */
  position: number | undefined;
  width: number | '*';
  precision: number | '*' | undefined;
  /** A modifier such as `h` or `ll`, or none. */
  size: string;
  /** Empty when the format string ends too soon. Faults wait until the fields before them have had their turn. */
  conversion: string;
}

export interface Template {
  fields: Field[];
  after: string;
}

function amount(text = '0'): number | '*' {
  return text === '*' ? text : Number(text);
}

function parseTemplate(text: string, syntax: RegExp): Template {
  const fields: Field[] = [];
  let literal = '';
  let from = 0;
  for (const match of text.matchAll(syntax)) {
    const [whole, position, flags, width, point, precision, size, conversion] = match;
    literal += text.slice(from, match.index);
    from = match.index + whole.length;
    if (whole === '%%') {
      literal += '%';
      continue;
    }
    fields.push({
      before: literal,
      position: position === undefined ? undefined : Number(position),
      left: flags.includes('-'),
      alternate: flags.includes('#'),
      zero: flags.includes('0'),
      sign: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
      width: amount(width),
      precision: point === undefined ? undefined : amount(precision),
      size,
      conversion,
    });
    literal = '';
  }
  return { fields, after: literal + text.slice(from) };
}

/** `sizes` are the modifiers that there are, the longest first. */
export function templatesWith(sizes: readonly string[]): Memo<Template> {
  const syntax = new RegExp(
    String.raw`%%|%(?:(\d+)\$)?([-#0 +]*)(\d+|\*)?(\.)?(\d+|\*)?(${sizes.join('|')}|)(.?)`,
    'gsu',
  );
  return new Memo((text) => parseTemplate(text, syntax));
}
