import { alternatives, define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { OpenOptions } from '../host/files/file-system.js';
import { attempt, posix } from '../host/files/posix.js';
import { DIRECTIONS, type Direction, type Stream } from '../host/stream.js';
import { absolutePath } from '../paths/resolve.js';
import { elements } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { toInt } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import type { Channel } from './channels/channel.js';
import { makeBinary } from './channels/options.js';
import { addChannel } from './channels/table.js';
import { openPipeline } from './process/exec.js';

interface Access extends OpenOptions {
  binary?: boolean;
  /** Unlike C's `a+`, Tcl's writes wherever a seek has gone. */
  appendsUntilSeek?: boolean;
}

const LETTERS: Record<string, Access> = {
  r: { read: true },
  'r+': { read: true, write: true },
  w: { write: true, create: true, truncate: true },
  'w+': { read: true, write: true, create: true, truncate: true },
  a: { write: true, create: true, append: true },
  'a+': { read: true, write: true, create: true, append: true, appendsUntilSeek: true },
};
const FLAGS = new Map<string, Access>([
  ['RDONLY', { read: true, write: false }],
  ['WRONLY', { read: false, write: true }],
  ['RDWR', { read: true, write: true }],
  ['APPEND', { append: true }],
  ['BINARY', { binary: true }],
  ['CREAT', { create: true }],
  ['EXCL', { exclusive: true }],
  ['NOCTTY', {}],
  ['NONBLOCK', { nonblocking: true }],
  ['TRUNC', { truncate: true }],
]);

function parseAccess(value: Value): Access {
  const text = str(value);
  if (/^[a-z]/.test(text)) {
    if (!/^[rwa](?:\+b?|b\+?)?$/.test(text)) throw tclError(`illegal access mode "${text}"`);
    return { ...LETTERS[text.replace('b', '')], binary: text.includes('b') };
  }
  const access: Access = {};
  for (const name of elements(value)) {
    const flag = FLAGS.get(str(name));
    if (flag === undefined) throw tclError(`invalid access mode "${name}": must be ${alternatives([...FLAGS.keys()])}`);
    Object.assign(access, flag);
  }
  if (!access.read && !access.write) throw tclError('access mode must include either RDONLY, WRONLY, or RDWR');
  return access;
}

function sidesOf(access: Access): Direction[] {
  return DIRECTIONS.filter((side) => access[side]);
}

/** Two streams on one file. Only the one that appends has a descriptor that a process can go on writing to. */
function untilSeek(appending: Stream, free: Stream): Stream {
  let current = appending;
  return {
    get descriptor() {
      return current.descriptor;
    },
    read: (size, blocking) => current.read(size, blocking),
    write: (bytes, blocking) => current.write(bytes, blocking),
    isReady: (direction) => current.isReady(direction),
    seek(offset, origin) {
      const position = current.seek?.(offset, origin) ?? 0;
      if (current === appending && (offset !== 0 || origin === 'start')) {
        current = free;
        current.seek?.(position, 'start');
      }
      return position;
    },
    truncate: (size) => current.truncate?.(size),
    close() {
      free.close();
      appending.close();
    },
  };
}

function openFile(interp: Interp, name: string, access: Access): Channel {
  const open = (options: OpenOptions): Stream => interp.host.openStream(absolutePath(interp, name), options);
  const stream = posix(`couldn't open "${name}"`, () => open(access));
  const isAtEnd = access.append && attempt(() => stream.seek?.(0, 'end')) !== undefined;
  const free = isAtEnd && access.appendsUntilSeek ? attempt(() => open({ read: true, write: true })) : undefined;
  return addChannel(interp, 'file', free === undefined ? stream : untilSeek(stream, free), sidesOf(access));
}

export const open = define(
  'fileName ?access? ?permissions?',
  (interp, [, fileName, accessMode = 'r', permissions = 0o666]) => {
    const mode = toInt(permissions) & 0o7777;
    const access = { ...parseAccess(accessMode), mode };
    const name = str(fileName);
    const channel = name.startsWith('|')
      ? openPipeline(interp, elements(name.slice(1)), sidesOf(access))
      : openFile(interp, name, access);
    if (access.binary) makeBinary(channel);
    return channel.name;
  },
  { unsafe: true },
);
