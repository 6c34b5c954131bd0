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
  size: '' | 'h' | 'l' | 'll';
  /** Empty when the format string ends too soon. Faults wait until the fields before them have had their turn. */
  conversion: string;
}

export interface Template {
  fields: Field[];
  after: string;
}

const FIELD = /%%|%(?:(\d+)\$)?([-#0 +]*)(\d+|\*)?(\.)?(\d+|\*)?(ll|l|h|)(.?)/gsu;

function amount(text = '0'): number | '*' {
  return text === '*' ? text : Number(text);
}

function parseTemplate(text: string): Template {
  const fields: Field[] = [];
  let literal = '';
  let from = 0;
  for (const match of text.matchAll(FIELD)) {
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
      size: size as Field['size'],
      conversion,
    });
    literal = '';
  }
  return { fields, after: literal + text.slice(from) };
}

export const templates: Memo<Template> = new Memo(parseTemplate);
