// Numbers as bytes. The machine's own order is taken to be little-endian.
import { TextBuilder } from '../../../values/bytes.js';
import { TclDouble } from '../../../values/double.js';
import { normalize, parseNumber, toDouble, toWide } from '../../../values/numbers.js';
import { str, type Value } from '../../../values/value.js';

const FLOAT_MAX = 3.4028234663852886e38;
const QUIET_NAN = 0x7ff8n << 48n;
const SIGN_BIT = 1n << 63n;
const NAN_PAYLOAD = (1n << 51n) - 1n;
/** The bits that a double's fraction has beyond a float's. */
const EXTRA_FRACTION = 29n;

/** Holds one number, with its most significant byte first. */
const scratch = new DataView(new ArrayBuffer(8));

interface Representation {
  size: number;
  store(value: Value): void;
  load(unsigned: boolean): Value;
}

function narrowInteger(size: number): Representation {
  const unused = 32 - 8 * size;
  return {
    size,
    store(value) {
      const integer = toWide(value);
      scratch.setInt32(0, Number(typeof integer === 'number' ? integer : BigInt.asIntN(32, integer)) << unused);
    },
    load: (unsigned) => (unsigned ? scratch.getInt32(0) >>> unused : scratch.getInt32(0) >> unused),
  };
}

const wide: Representation = {
  size: 8,
  store: (value) => scratch.setBigInt64(0, BigInt(toWide(value))),
  load: (unsigned) => normalize(unsigned ? scratch.getBigUint64(0) : scratch.getBigInt64(0)),
};

/** JavaScript has just one NaN, so the sign and payload of `-NaN(1f)` travel in its string. */
function nanBits(value: Value): bigint | undefined {
  const number = parseNumber(value);
  if (!(number instanceof TclDouble && Number.isNaN(number.value))) return undefined;
  const text = str(value).replace(/\s/g, '');
  const payload = BigInt(`0x${/\((\w+)\)/.exec(text)?.[1] ?? 0}`);
  return (text[0] === '-' ? SIGN_BIT : 0n) | QUIET_NAN | (payload & NAN_PAYLOAD);
}

function nanText(bits: bigint): string {
  const payload = bits & NAN_PAYLOAD;
  return `${scratch.getInt8(0) < 0 ? '-' : ''}NaN${payload === 0n ? '' : `(${payload.toString(16)})`}`;
}

const double: Representation = {
  size: 8,
  store(value) {
    const nan = nanBits(value);
    if (nan === undefined) scratch.setFloat64(0, toDouble(value));
    else scratch.setBigUint64(0, nan);
  },
  load() {
    const number = scratch.getFloat64(0);
    return Number.isNaN(number) ? nanText(scratch.getBigUint64(0)) : new TclDouble(number);
  },
};

const float: Representation = {
  size: 4,
  store(value) {
    const nan = nanBits(value);
    if (nan === undefined) scratch.setFloat32(0, Math.max(-FLOAT_MAX, Math.min(FLOAT_MAX, toDouble(value))));
    else scratch.setUint32(0, Number(((nan & SIGN_BIT) >> 32n) | ((nan >> EXTRA_FRACTION) & 0x7fffffffn)));
  },
  load() {
    const number = scratch.getFloat32(0);
    return Number.isNaN(number) ? nanText(BigInt(scratch.getUint32(0)) << EXTRA_FRACTION) : new TclDouble(number);
  },
};

export class NumberType {
  readonly size: number;

  constructor(
    private readonly representation: Representation,
    private readonly bigEndian: boolean,
  ) {
    this.size = representation.size;
  }

  /** The first `count` of `values`. */
  pack(values: readonly Value[], count: number): string {
    const bytes = new TextBuilder();
    for (let index = 0; index < count; index++) {
      this.representation.store(values[index]);
      for (let i = 0; i < this.size; i++) bytes.add(scratch.getUint8(this.place(i)));
    }
    return bytes.toString();
  }

  unpack(bytes: string, at: number, unsigned: boolean): Value {
    for (let i = 0; i < this.size; i++) scratch.setUint8(this.place(i), bytes.charCodeAt(at + i));
    return this.representation.load(unsigned);
  }

  private place(index: number): number {
    return this.bigEndian ? index : this.size - 1 - index;
  }
}

const LETTERS: [Representation, littleEndian: string, bigEndian?: string][] = [
  [narrowInteger(1), 'c'],
  [narrowInteger(2), 'st', 'S'],
  [narrowInteger(4), 'in', 'I'],
  [wide, 'wm', 'W'],
  [float, 'fr', 'R'],
  [double, 'dq', 'Q'],
];

export const numberTypes: ReadonlyMap<string, NumberType> = new Map(
  LETTERS.flatMap(([representation, little, big = '']) =>
    Array.from(little + big, (letter) => [letter, new NumberType(representation, letter === big)] as const),
  ),
);
