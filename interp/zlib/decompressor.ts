import { Inflate } from 'fflate';
import { ambient } from '../values/ambient.js';
import { fromCodes, toByteArray } from '../values/bytes.js';
import { TclDict } from '../values/dict.js';
import { adler32, dataError, type Format, GZIP, RAW, zlibError } from './formats.js';
import { readGzipHeader, readZlibHeader } from './headers.js';

/** Deflated data expands about a thousandfold at most, so this bounds what is made before the limit is checked. */
const INPUT_PER_TURN = 4096;

/** The fields of `Inflate` that say where its data ended, which its interface does not. */
interface InflateState {
  /** In the final block; its code table while it lasts; the bits used of the first byte left. */
  s: { f?: number; l?: unknown; p?: number };
  p: Uint8Array;
}

/** The input that the engine holds beyond its last block, once it has read that. */
function surplus(engine: Inflate): string | undefined {
  const { s: progress, p: input } = engine as unknown as InflateState;
  return progress.f && !progress.l ? fromCodes(input.subarray(progress.p ? 1 : 0)) : undefined;
}

export class Decompressor {
  /** Bytes to decompress: add to it. At the `end`, what follows the compressed data. */
  input = '';
  stage: 'header' | 'body' | 'trailer' | 'end' = 'header';
  checksum: number;
  /** A gzip header's fields. */
  header: TclDict = TclDict.of();
  private engine: Inflate | undefined = undefined;
  private output = '';
  private size = 0;

  constructor(
    readonly format: Format,
    public dictionary = '',
  ) {
    this.checksum = format.initialChecksum;
  }

  /** Whether all the data has been read, and found sound. */
  get finished(): boolean {
    return this.stage === 'end' && this.output === '';
  }

  /** Gives at most `limit` bytes, and fewer only for want of input. */
  read(limit = Infinity): string {
    if (this.stage === 'header' && this.input !== '') this.readHeader();
    while (this.stage === 'body' && this.input !== '' && this.output.length < limit) this.readBody();
    if (this.stage === 'trailer') this.readTrailer();
    const bytes = this.output.slice(0, limit);
    this.output = this.output.slice(bytes.length);
    return bytes;
  }

  private readHeader(): void {
    if (this.format !== RAW) {
      const header = (this.format === GZIP ? readGzipHeader : readZlibHeader)(this.input);
      if (header === undefined) return;
      if (header.dictionaryId !== undefined) this.checkDictionary(header.dictionaryId);
      this.header = header.fields ?? this.header;
      this.input = this.input.slice(header.length);
    }
    this.stage = 'body';
  }

  private checkDictionary(id: number): void {
    if (this.dictionary === '') throw zlibError('need dictionary', 'NEED_DICT', id);
    if (adler32(this.dictionary) !== id) throw dataError();
  }

  private readBody(): void {
    let bytes = '';
    this.engine ??= new Inflate({ dictionary: toByteArray(this.dictionary) });
    this.engine.ondata = (chunk) => {
      bytes = fromCodes(chunk);
    };
    try {
      this.engine.push(toByteArray(this.input.slice(0, INPUT_PER_TURN)));
    } catch {
      throw dataError();
    }
    ambient.settings.budget.allocate(this.output.length + bytes.length, bytes.length);
    this.checksum = this.format.checksum(bytes, this.checksum);
    this.size += bytes.length;
    this.output += bytes;
    const rest = surplus(this.engine);
    this.input = (rest ?? '') + this.input.slice(INPUT_PER_TURN);
    if (rest !== undefined) this.stage = 'trailer';
  }

  private readTrailer(): void {
    const trailer = this.format.trailer(this.checksum, this.size);
    if (this.input.length < trailer.length) return;
    if (!this.input.startsWith(trailer)) throw dataError();
    this.input = this.input.slice(trailer.length);
    this.stage = 'end';
  }
}
