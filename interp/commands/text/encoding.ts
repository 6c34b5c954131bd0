import { type Definition, define, defineEnsemble } from '../../core/definition.js';
import { PerInterp } from '../../core/per-interp.js';
import { type Encoding, encodings, getEncoding, setSystemEncoding, systemEncoding } from '../../encodings/index.js';
import { narrow } from '../../values/bytes.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { checked } from '../../values/text.js';
import { str, type Value } from '../../values/value.js';
import { scanned } from './bulk.js';
import { listFailure } from './string/is.js';

/** Kept for scripts to read back. No encoding is loaded from a file. */
const searchPath = new PerInterp<{ folders: Value }>(() => ({ folders: '' }));

function defineConversion(convert: (encoding: Encoding, data: string) => string): Definition {
  return define('?encoding? data', (interp, args) => {
    const encoding = args.length === 2 ? systemEncoding(interp) : getEncoding(str(args[1]));
    return checked(convert(encoding, scanned(args[args.length - 1])));
  });
}

const dirs = define(
  '?dirList?',
  (interp, [, folders]) => {
    if (folders === undefined) return searchPath.of(interp).folders;
    if (listFailure(folders) !== undefined) {
      throw tclError(`expected directory list but got "${folders}"`, 'TCL', 'OPERATION', 'ENCODING', 'BADPATH');
    }
    searchPath.of(interp).folders = folders;
    return folders;
  },
  { unsafe: true },
);

const system = define('?encoding?', (interp, [, name]) => {
  if (name === undefined) return systemEncoding(interp).name;
  setSystemEncoding(interp, getEncoding(str(name) || 'iso8859-1'));
  return '';
});

export const encoding: Definition = defineEnsemble(
  'tcl::encoding',
  {
    convertfrom: defineConversion((from, bytes) => from.decode(narrow(bytes))),
    convertto: defineConversion((to, text) => to.encode(text)),
    dirs,
    names: define('', () => new TclList([...encodings.current.keys()])),
    system,
  },
  { unsafe: true },
);
