import { ambient } from '../../../values/ambient.js';
import { toInt } from '../../../values/numbers.js';
import { str, type Value } from '../../../values/value.js';
import { MAX_VALUE_SIZE } from '../bulk.js';
import { formatError, mixedSpecifiers, positionOutOfRange } from '../format-errors.js';
import { formatField, type Layout } from './fields.js';
import { type Field, templatesWith } from './template.js';

const TEMPLATES = templatesWith(['ll', 'l', 'h']);

/** `args` is the whole call: the command's name, the format string, and the values. */
export function format(args: readonly Value[], templates = TEMPLATES, write = formatField): string {
  const { fields, after } = templates.get(str(args[1]));
  let result = '';
  let next = 2;
  for (const field of fields) {
    const positional = field.position !== undefined;
    if (positional !== (fields[0].position !== undefined)) throw mixedSpecifiers();
    if (field.position !== undefined) next = field.position + 1;
    const stars = (field.width === '*' ? 1 : 0) + (field.precision === '*' ? 1 : 0);
    if (next < 2 || next + stars >= args.length) {
      throw positional
        ? positionOutOfRange()
        : formatError('not enough arguments for all format specifiers', 'FIELDVARMISMATCH');
    }
    const layout = stars === 0 ? (field as Layout) : fillStars(field, args, next);
    next += stars;
    reserve(layout, result.length);
    result += field.before + write(args[next++], layout);
  }
  ambient.settings.budget.allocate(result.length);
  return result + after;
}

function fillStars(field: Field, args: readonly Value[], from: number): Layout {
  let next = from;
  const width = field.width === '*' ? toInt(args[next++]) : field.width;
  const precision = field.precision === '*' ? Math.max(0, toInt(args[next])) : field.precision;
  return { ...field, left: field.left || width < 0, width: Math.abs(width), precision };
}

function reserve({ width, precision = 0, conversion }: Layout, used: number): void {
  // A string's precision only shortens it.
  const size = used + (conversion === 's' ? width : Math.max(width, precision));
  if (size > MAX_VALUE_SIZE) throw formatError('max size for a Tcl value exceeded', 'OVERFLOW');
  ambient.settings.budget.allocate(size, 0);
}
