// Encoding profiles: what a conversion does about data that does not fit.
import { scanned } from '../commands/text/bulk.js';
import { Choices, type Definition, define, type Family } from '../core/definition.js';
import { type Encoding, getEncoding, systemEncoding } from '../encodings/index.js';
import { wrongArgsOfEither } from '../io/channels/commands.js';
import { ambient } from '../values/ambient.js';
import { type Completion, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { checked } from '../values/text.js';
import { str, type Value } from '../values/value.js';
import { indexAt } from '../values/wide-text.js';

const USAGE = '?-profile profile? ?-failindex var? encoding data';
const options = new Choices('option', ['-profile', '-failindex']);
const profiles = new Choices('profile name', ['replace', 'strict', 'tcl8'], true);
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const LONGEST_CHARACTER = 6;
const REPLACEMENT = '\ufffd';

/** One way through an encoding. */
interface Direction {
  /** As Tcl 8 does it, failing for nothing. */
  convert(encoding: Encoding, data: string): string;
  isValid(encoding: Encoding, data: string): boolean;
  /** How much of `data` from `at` on is one character, or one fault. */
  measure(encoding: Encoding, data: string, at: number): number;
  replacement(encoding: Encoding): string;
  complaint(data: string, at: number): string;
}

function hex(code: number | undefined, digits: number): string {
  return (code ?? 0).toString(16).toUpperCase().padStart(digits, '0');
}

const encoder: Direction = {
  convert: (encoding, text) => encoding.encode(text),
  isValid: (encoding, text) => !LONE_SURROGATE.test(text) && encoding.decode(encoding.encode(text)) === text,
  measure: (_, text, at) => ((text.codePointAt(at) as number) > 0xffff ? 2 : 1),
  replacement: (encoding) => encoding.encode(encoder.isValid(encoding, REPLACEMENT) ? REPLACEMENT : '?'),
  complaint: (text, at) => `unexpected character at index ${indexAt(text, at)}: 'U+${hex(text.codePointAt(at), 6)}'`,
};

const decoder: Direction = {
  convert: (encoding, bytes) => encoding.decode(bytes),
  isValid(encoding, bytes) {
    // Escape sequences can spell one text in many ways.
    if (encoding.name.startsWith('iso2022')) return true;
    const text = encoding.decode(bytes);
    return !LONE_SURROGATE.test(text) && encoding.encode(text) === bytes;
  },
  measure(encoding, bytes, at) {
    const unit = encoding.encode('0').length;
    for (let length = unit; length <= LONGEST_CHARACTER; length += unit) {
      if (decoder.isValid(encoding, bytes.slice(at, at + length))) return length;
    }
    return unit;
  },
  replacement: () => REPLACEMENT,
  complaint: (bytes, at) => `unexpected byte sequence starting at index ${at}: '\\x${hex(bytes.charCodeAt(at), 2)}'`,
};

/** The offsets at which each part of `data` that does not fit starts and ends. */
function* faultsIn(direction: Direction, encoding: Encoding, data: string): Generator<[start: number, end: number]> {
  if (direction.isValid(encoding, data)) return;
  for (let at = 0; at < data.length; ) {
    ambient.settings.budget.charge(LONGEST_CHARACTER);
    const end = at + direction.measure(encoding, data, at);
    if (!direction.isValid(encoding, data.slice(at, end))) yield [at, end];
    at = end;
  }
}

function replacing(direction: Direction, encoding: Encoding, data: string): string {
  let result = '';
  let copied = 0;
  for (const [start, end] of faultsIn(direction, encoding, data)) {
    result += direction.convert(encoding, data.slice(copied, start)) + direction.replacement(encoding);
    copied = end;
  }
  return result + direction.convert(encoding, data.slice(copied));
}

function illegalSequence(direction: Direction, data: string, at: number): Completion {
  return tclError(direction.complaint(data, at), 'TCL', 'ENCODING', 'ILLEGALSEQUENCE', indexAt(data, at));
}

function requireBytes(value: Value): string {
  const text = scanned(value);
  const at = text.search(/[^\0-\xff]/);
  if (at < 0) return text;
  const code = text.codePointAt(at) as number;
  const message = `expected byte sequence but character ${at} was '${String.fromCodePoint(code)}' (U+${hex(code, 6)})`;
  throw tclError(message, 'TCL', 'VALUE', 'BYTES');
}

function defineConversion(direction: Direction, toData: (value: Value) => string): Definition {
  return define(
    USAGE,
    (interp, args) => {
      if (args.length === 1 || (args.length > 2 && args.length % 2 === 0)) throw wrongArgsOfEither(args, USAGE, 'data');
      const given = new Map<string, Value>();
      for (let i = 1; i < args.length - 2; i += 2) given.set(options.match(args[i]), args[i + 1]);
      const profile = profiles.match(given.get('-profile') ?? 'strict');
      const encoding = args.length === 2 ? systemEncoding(interp) : getEncoding(str(args[args.length - 2]));
      const data = toData(args[args.length - 1]);
      const [fault] = profile === 'strict' ? faultsIn(direction, encoding, data) : [];
      const variable = given.get('-failindex');
      if (variable !== undefined) interp.setVar(str(variable), fault === undefined ? -1 : indexAt(data, fault[0]));
      else if (fault !== undefined) throw illegalSequence(direction, data, fault[0]);
      return checked(
        profile === 'replace'
          ? replacing(direction, encoding, data)
          : direction.convert(encoding, data.slice(0, fault?.[0])),
      );
    },
    { min: 0, max: Infinity, options },
  );
}

export function encodings(): Family {
  return {
    commands: {
      'tcl::encoding::convertfrom': defineConversion(decoder, requireBytes),
      'tcl::encoding::convertto': defineConversion(encoder, scanned),
      'tcl::encoding::profiles': define('', () => new TclList(profiles.names)),
    },
  };
}
