import { scanned } from '../commands/text/bulk.js';
import { Choices, type Definition, define, type Family, wrongArgsOfEither } from '../core/definition.js';
import { setVar } from '../core/variables-by-name.js';
import { getEncoding, systemEncoding } from '../encodings/index.js';
import { type Completion, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { checked } from '../values/text.js';
import { str, type Value } from '../values/value.js';
import { indexAt } from '../values/wide-text.js';
import { type Conversion, faultsIn, fromBytes, hex, profiles, replacing, toBytes } from './profiles.js';

const USAGE = '?-profile profile? ?-failindex var? encoding data';
const options = new Choices('option', ['-profile', '-failindex']);

function illegalSequence(conversion: Conversion, data: string, at: number): Completion {
  return tclError(conversion.complaint(data, at), 'TCL', 'ENCODING', 'ILLEGALSEQUENCE', indexAt(data, at));
}

function requireBytes(value: Value): string {
  const text = scanned(value);
  const at = text.search(/[^\0-\xff]/);
  if (at < 0) return text;
  const code = text.codePointAt(at) as number;
  const message = `expected byte sequence but character ${at} was '${String.fromCodePoint(code)}' (U+${hex(code, 6)})`;
  throw tclError(message, 'TCL', 'VALUE', 'BYTES');
}

function defineConversion(conversion: Conversion, toData: (value: Value) => string): Definition {
  return define(
    USAGE,
    (interp, args) => {
      if (args.length === 1 || (args.length > 2 && args.length % 2 === 0)) throw wrongArgsOfEither(args, USAGE, 'data');
      const given = new Map<string, Value>();
      for (let i = 1; i < args.length - 2; i += 2) given.set(options.match(args[i]), args[i + 1]);
      const profile = profiles.match(given.get('-profile') ?? 'strict');
      const encoding = args.length === 2 ? systemEncoding(interp) : getEncoding(str(args[args.length - 2]));
      const data = toData(args[args.length - 1]);
      const [fault] = profile === 'strict' ? faultsIn(conversion, encoding, data) : [];
      const variable = given.get('-failindex');
      if (variable !== undefined) setVar(interp, str(variable), fault === undefined ? -1 : indexAt(data, fault[0]));
      else if (fault !== undefined) throw illegalSequence(conversion, data, fault[0]);
      return checked(
        profile === 'replace'
          ? replacing(conversion, encoding, data)
          : conversion.convert(encoding, data.slice(0, fault?.[0])),
      );
    },
    {
      min: 0,
      max: Infinity,
      options,
      syntax: '(OPTIONS encoding)? data',
      optionValues: '-profile -failindex:writtenVariable',
    },
  );
}

export function encodings(): Family {
  return {
    commands: {
      'tcl::encoding::convertfrom': defineConversion(fromBytes, requireBytes),
      'tcl::encoding::convertto': defineConversion(toBytes, scanned),
      'tcl::encoding::profiles': define('', () => new TclList(profiles.names)),
    },
  };
}
