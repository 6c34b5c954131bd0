import type { Encoder, Encoding } from '../../encodings/index.js';
import type { Translation } from './reader.js';

export type LineEnd = Exclude<Translation, 'auto'>;

const LINE_ENDS = { cr: '\r', crlf: '\r\n' };
const MOST_BYTES_PER_CHARACTER = 4;

/** A channel's output buffer. Text is translated and encoded a bufferful at a time, which is much the quicker. */
export class Writer {
  translation: LineEnd = 'lf';
  eofCharacter = '';
  private text = '';
  private bytes = '';
  private encoder: Encoder;

  constructor(encoding: Encoding) {
    this.encoder = encoding.codec.encoder();
  }

  /** Whether so many bytes are waiting. It encodes only if there may be. */
  holds(size: number): boolean {
    return MOST_BYTES_PER_CHARACTER * this.text.length + this.bytes.length >= size && this.waiting >= size;
  }

  get waiting(): number {
    this.encode();
    return this.bytes.length;
  }

  setEncoding(encoding: Encoding): void {
    this.encode(true);
    this.encoder = encoding.codec.encoder();
  }

  setTranslation(translation: LineEnd): void {
    this.encode();
    this.translation = translation;
  }

  add(text: string): void {
    this.text += text;
  }

  /** Adds bytes whose line ends alone are to be translated. */
  addBytes(bytes: string): void {
    this.encode();
    this.bytes += this.translate(bytes);
  }

  /** Adds what ends a file. */
  finish(): void {
    this.encode(true);
    this.bytes += this.eofCharacter;
  }

  /** Takes the bytes that fill whole blocks. */
  take(blockSize: number): string {
    this.encode();
    const { bytes } = this;
    const end = bytes.length - (bytes.length % blockSize);
    this.bytes = bytes.slice(end);
    return bytes.slice(0, end);
  }

  private translate(text: string): string {
    return this.translation === 'lf' ? text : text.replaceAll('\n', LINE_ENDS[this.translation]);
  }

  private encode(isLast = false): void {
    if (this.text === '' && !isLast) return;
    this.bytes += this.encoder.encode(this.translate(this.text), isLast);
    this.text = '';
  }
}
