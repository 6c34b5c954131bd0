import type { Interp } from '../../../core/interp.js';
import { setVar } from '../../../core/variables-by-name.js';
import { ambient } from '../../../values/ambient.js';
import { BYTES_PER_ELEMENT } from '../../../values/budget.js';
import { narrow } from '../../../values/bytes.js';
import { TclList } from '../../../values/list.js';
import { type GrowingText, toText } from '../../../values/text.js';
import { str, type Value } from '../../../values/value.js';
import { stringTrimRight } from '../string/trim.js';
import { digitTypes } from './digits.js';
import { badField, countOf, type Field, parseFields, seek, tooFewArguments } from './fields.js';
import type { NumberType } from './numbers.js';

const FIRST_VARIABLE = 3;

/** Reads only what the fields ask for, so that walking through a long string with `@` stays linear. */
class Unpacker {
  private at = 0;

  constructor(private readonly data: string | GrowingText) {}

  private get left(): number {
    return this.data.length - this.at;
  }

  move(field: Field): void {
    const { at, data } = this;
    this.at = Math.min(data.length, field.type === 'x' ? at + countOf(field, this.left) : seek(field, at, data.length));
  }

  /** Undefined when too few bytes are left. */
  read(field: Field): Value | undefined {
    if (field.numeric !== undefined) return this.readNumbers(field, field.numeric);
    const digits = digitTypes[field.type];
    const perByte = digits?.perByte ?? 1;
    const count = countOf(field, this.left * perByte);
    const bytes = this.take(Math.ceil(count / perByte));
    if (bytes === undefined) return undefined;
    ambient.settings.budget.allocate(count);
    if (digits !== undefined) return digits.unpack(bytes, count);
    return field.type === 'A' ? stringTrimRight(narrow(bytes), ' \0') : narrow(bytes);
  }

  private readNumbers(field: Field, type: NumberType): Value | undefined {
    const count = countOf(field, Math.floor(this.left / type.size));
    const bytes = this.take(count * type.size);
    if (bytes === undefined) return undefined;
    if (field.count === undefined) return type.unpack(bytes, 0, field.unsigned);
    ambient.settings.budget.allocate(count * BYTES_PER_ELEMENT);
    const numbers: Value[] = [];
    for (let at = 0; at < bytes.length; at += type.size) numbers.push(type.unpack(bytes, at, field.unsigned));
    return new TclList(numbers);
  }

  private take(length: number): string | undefined {
    if (length > this.left) return undefined;
    this.at += length;
    return this.data.slice(this.at - length, this.at);
  }
}

export function binaryScan(interp: Interp, args: readonly Value[]): number {
  const unpacker = new Unpacker(toText(args[1]));
  let next = FIRST_VARIABLE;
  for (const field of parseFields(str(args[2]))) {
    if (field.numeric === undefined && !'aAbBhH'.includes(field.type)) {
      if (!'xX@'.includes(field.type)) throw badField(field);
      unpacker.move(field);
      continue;
    }
    if (next >= args.length) throw tooFewArguments();
    const value = unpacker.read(field);
    if (value === undefined) break;
    setVar(interp, str(args[next++]), value);
  }
  return next - FIRST_VARIABLE;
}
