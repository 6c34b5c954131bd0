import { define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { setVar } from '../core/variables-by-name.js';
import { fileStream } from '../host/file-stream.js';
import { posix } from '../host/files/posix.js';
import { addChannel } from '../io/index.js';
import { absolutePath } from '../paths/resolve.js';
import { str } from '../values/value.js';
import { dirname, extension, joinPath, tail } from './names.js';
import { statusOf } from './status.js';

const ACCESS = { read: true, write: true, create: true, exclusive: true, mode: 0o600 };

/** Names come from the host's seed, so that a sandbox gives the same ones on every run. */
const sequence = new PerInterp((interp) => ({ state: interp.host.seed ^ interp.host.pid }));

export function freeName(interp: Interp, template: string): string {
  const folder = template.includes('/') ? dirname(interp, `${template}x`) : interp.host.files.temp;
  const leaf = template.endsWith('/') ? '' : tail(interp, template);
  const suffix = extension(leaf);
  const random = sequence.of(interp);
  for (;;) {
    interp.budget.step();
    random.state = (Math.imul(random.state, 1_664_525) + 1_013_904_223) >>> 0;
    const letters = random.state.toString(36).padStart(6, '0').slice(-6);
    const name = joinPath([`${folder}/${leaf.slice(0, leaf.length - suffix.length) || 'tcl'}_${letters}${suffix}`]);
    if (statusOf(interp, name, 'lstat') === undefined) return name;
  }
}

export const tempfile = define(
  '?nameVar? ?template?',
  (interp, [, variable, template = '']) => {
    const { files } = interp.host;
    const name = freeName(interp, str(template));
    const path = absolutePath(interp, name);
    if (variable !== undefined) setVar(interp, str(variable), name);
    return posix("can't create temporary file", () => {
      const file = files.open(path, ACCESS);
      // Nobody could delete a file whose name is not told.
      if (variable === undefined) files.remove(path);
      return addChannel(interp, 'file', fileStream(file), ['read', 'write']).name;
    });
  },
  { unsafe: true, syntax: '(nameVar:writtenVariable template?)?' },
);
