// `zlib stream`, and the commands that it makes.

import type { Command } from '../core/command.js';
import { createCommand, deleteCommand } from '../core/command-table.js';
import { Choices, type Definition, define, defineGroup, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { ensureNamespace } from '../core/namespace.js';
import { PerInterp } from '../core/per-interp.js';
import { tclError } from '../values/completion.js';
import { toInt } from '../values/numbers.js';
import { checked } from '../values/text.js';
import { bool, type Value } from '../values/value.js';
import { Compressor, type Flush, type Settings } from './compressor.js';
import { Decompressor } from './decompressor.js';
import { GZIP } from './formats.js';
import { checkBufferSize, type Mode, readSettings, toBytes, toMode } from './options.js';

const USAGE = 'mode ?-option value...?';
const FLUSHES = { '-finalize': 'finish', '-flush': 'sync', '-fullflush': 'full' } as const;
const putOptions = new Choices('option', ['-dictionary', '-finalize', '-flush', '-fullflush']);
const addOptions = new Choices('option', ['-buffer', ...putOptions.names]);
/** `open` shows a checkpoint that there are streams. */
const created = new PerInterp(() => ({ count: 0, open: new Set<ZlibStream>() }));

export class ZlibStream {
  engine: Compressor | Decompressor;
  private compressed = '';

  constructor(
    private readonly mode: Mode,
    private readonly settings: Settings,
  ) {
    this.engine = this.newEngine();
  }

  reset(): string {
    this.engine = this.newEngine();
    this.compressed = '';
    return '';
  }

  put(bytes: string, flush?: Flush): string {
    const { engine } = this;
    if (engine instanceof Compressor) this.compressed = checked(this.compressed + engine.write(bytes, flush));
    else engine.input = checked(engine.input + bytes);
    return '';
  }

  /** A negative `count` asks for everything. */
  get(count = -1): string {
    const limit = count < 0 ? Infinity : count;
    if (this.engine instanceof Decompressor) return this.engine.read(limit);
    const bytes = this.compressed.slice(0, limit);
    this.compressed = this.compressed.slice(bytes.length);
    return bytes;
  }

  header(): Value {
    if (this.engine instanceof Decompressor && this.mode.format === GZIP) return this.engine.header;
    throw tclError('only gunzip streams can produce header information', 'TCL', 'ZIP', 'BADOP');
  }

  private newEngine(): Compressor | Decompressor {
    const { format, compresses } = this.mode;
    return compresses ? new Compressor(format, this.settings) : new Decompressor(format, this.settings.dictionary);
  }
}

/** The options come first, and the data last. */
function put(stream: ZlibStream, options: typeof addOptions, args: readonly Value[]): string {
  const last = args.length - 1;
  const flushes: Flush[] = [];
  for (let i = 1; i < last; i++) {
    const option = options.match(args[i]);
    if (option !== '-buffer' && option !== '-dictionary') flushes.push(FLUSHES[option]);
    else if (++i === last) {
      const wanted = option === '-buffer' ? 'integer decompression buffersize' : 'compression dictionary bytes';
      throw tclError(`"${option}" option must be followed by ${wanted}`, 'TCL', 'ZIP', 'NOVAL');
    } else if (option === '-buffer') checkBufferSize(args[i], 1);
    else stream.engine.dictionary = toBytes(args[i]);
  }
  if (flushes.length > 1) {
    throw tclError('"-flush", "-fullflush" and "-finalize" options are mutually exclusive', 'TCL', 'ZIP', 'EXCLUSIVE');
  }
  return stream.put(toBytes(args[last]), flushes[0]);
}

function defineInstance(stream: ZlibStream, close: () => void): Definition {
  return defineGroup(
    'option data ?...?',
    {
      add: define('?option...? data', (_, args) => put(stream, addOptions, args) + stream.get()),
      checksum: define('', () => stream.engine.checksum),
      close: define('', () => {
        close();
        return '';
      }),
      eof: define('', () => bool(stream.engine instanceof Decompressor && stream.engine.finished)),
      finalize: define('', () => stream.put('', 'finish')),
      flush: define('', () => stream.put('', 'sync')),
      fullflush: define('', () => stream.put('', 'full')),
      get: define('?count?', (_, args) => stream.get(toInt(args[1] ?? -1))),
      header: define('', () => stream.header()),
      put: define('?option...? data', (_, args) => put(stream, putOptions, args)),
      reset: define('', () => stream.reset()),
    },
    { min: 1 },
  );
}

function createStream(interp: Interp, args: readonly Value[]): string {
  if (args.length % 2 === 1) throw wrongArgs(args, USAGE);
  const mode = toMode(args[1]);
  const stream = new ZlibStream(mode, readSettings(mode.options, args.slice(2)));
  const command: Command = createCommand(
    interp,
    ensureNamespace(interp.global, ['tcl', 'zlib']),
    `streamcmd_${++created.of(interp).count}`,
    defineInstance(stream, () => deleteCommand(interp, command)),
    () => created.of(interp).open.delete(stream),
  );
  created.of(interp).open.add(stream);
  return command.fullName;
}

export const stream: Definition = define(USAGE, createStream, {
  options: new Choices('option', ['-dictionary', '-header', '-level']),
  syntax: 'mode OPTIONS',
  optionValues: '*',
  effect: 'contained',
});
