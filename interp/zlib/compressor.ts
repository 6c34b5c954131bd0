import { Deflate, type DeflateOptions } from 'fflate';
import { ambient } from '../values/ambient.js';
import { fromCodes, toByteArray } from '../values/bytes.js';
import type { TclDict } from '../values/dict.js';
import { type Format, GZIP, streamError, ZLIB } from './formats.js';
import { writeGzipHeader, writeZlibHeader } from './headers.js';

/** After `sync`, all that was written can be read. After `full`, what follows also stands alone. */
export type Flush = 'sync' | 'full' | 'finish';

export interface Settings {
  level?: number;
  header?: TclDict;
  dictionary?: string;
}

const DEFAULT_LEVEL = 6;

export class Compressor {
  checksum: number;
  /** Counts only if it is set before the first write. */
  dictionary: string;
  private readonly level: number;
  private readonly gzipHeader: string;
  private engine: Deflate | undefined = undefined;
  private state: 'new' | 'open' | 'finished' = 'new';
  private output = '';
  private size = 0;

  constructor(
    readonly format: Format,
    { level = DEFAULT_LEVEL, header, dictionary = '' }: Settings,
  ) {
    this.checksum = format.initialChecksum;
    this.dictionary = dictionary;
    this.level = level;
    this.gzipHeader = format === GZIP ? writeGzipHeader(level, header) : '';
  }

  /** Gives the compressed bytes that are ready. */
  write(bytes: string, flush?: Flush): string {
    if (this.state === 'finished') {
      if (bytes === '' && flush === 'finish') return '';
      throw streamError();
    }
    ambient.settings.budget.touch(bytes.length);
    this.output = '';
    this.engine ??= this.startEngine();
    this.checksum = this.format.checksum(bytes, this.checksum);
    this.size += bytes.length;
    this.engine.push(toByteArray(bytes), flush === 'finish');
    if (flush === 'sync' || flush === 'full') this.engine.flush(true);
    if (flush === 'full') this.engine = undefined;
    if (flush !== 'finish') return this.output;
    this.state = 'finished';
    return this.output + this.format.trailer(this.checksum, this.size);
  }

  private startEngine(): Deflate {
    const options = { level: this.level } as DeflateOptions;
    if (this.state === 'new') {
      this.output = this.format === ZLIB ? writeZlibHeader(this.level, this.dictionary) : this.gzipHeader;
      if (this.format !== GZIP && this.dictionary !== '') options.dictionary = toByteArray(this.dictionary);
      this.state = 'open';
    }
    return new Deflate(options, (chunk) => {
      this.output += fromCodes(chunk);
    });
  }
}
