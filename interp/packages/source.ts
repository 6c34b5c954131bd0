import { Choices, define, wrongArgs } from '../core/definition.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { unwindReturn } from '../core/return-options.js';
import type { Task } from '../core/task.js';
import { type Encoding, getEncoding, systemEncoding } from '../encodings/index.js';
import { posix } from '../host/files/posix.js';
import { absolutePath, normalizePath } from '../paths/resolve.js';
import { fromCodes } from '../values/bytes.js';
import { RETURN } from '../values/completion.js';
import { ellipsis, str } from '../values/value.js';

export const currentScript = new PerInterp(() => ({ name: '' }));

/** A mounted file gives the same bytes to every sandbox, so it is decoded once. */
const decoded = new WeakMap<Uint8Array, { encoding: Encoding; text: string }>();

export function readScript(interp: Interp, name: string, encodingName?: string): string {
  const bytes = posix(`couldn't read file "${name}"`, () => interp.host.files.read(absolutePath(interp, name)));
  return decodeScript(interp, bytes, encodingName === undefined ? systemEncoding(interp) : getEncoding(encodingName));
}

/** A script ends at control-Z, and has no byte order mark or carriage returns. */
export function decodeScript(interp: Interp, bytes: Uint8Array, encoding: Encoding = systemEncoding(interp)): string {
  interp.budget.allocate(bytes.length);
  const known = decoded.get(bytes);
  if (known?.encoding === encoding) return known.text;
  const [body] = encoding.decode(fromCodes(bytes)).split('\x1a', 1);
  const text = body.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  decoded.set(bytes, { encoding, text });
  return text;
}

/** Runs a file in the current frame. */
export function* sourceFile(interp: Interp, name: string, encodingName?: string): Task {
  const text = readScript(interp, name, encodingName);
  const current = currentScript.of(interp);
  const outer = current.name;
  current.name = name;
  try {
    const label = `file "${ellipsis(name, 150)}"`;
    const outermost = interp.levels === 0 && interp.activation === undefined && interp.parent === undefined;
    return yield* interp.eval(text, { label, direct: true, outermost, file: normalizePath(interp, name) });
  } catch (thrown) {
    const completion = caught(thrown);
    if (completion.code !== RETURN) throw completion;
    return unwindReturn(interp, completion);
  } finally {
    current.name = outer;
  }
}

const USAGE = '?-encoding name? fileName';
const options = new Choices('option', ['-encoding'], true);

export const source = define(
  USAGE,
  (interp, args) => {
    if (args.length === 2) return sourceFile(interp, str(args[1]));
    if (args.length === 3) throw wrongArgs(args, USAGE);
    options.match(args[1]);
    return sourceFile(interp, str(args[3]), str(args[2]));
  },
  { options, unsafe: true, syntax: 'OPTIONS fileName', optionValues: '*', effect: 'any' },
);

/** `info script`. */
export const script = define('?filename?', (interp, args) => {
  if (args.length > 1) currentScript.of(interp).name = str(args[1]);
  return currentScript.of(interp).name;
});
