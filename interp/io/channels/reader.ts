import type { Decoder, Encoding } from '../../encodings/index.js';
import type { Budget } from '../../values/budget.js';
import { lengthOf } from '../../values/wide-text.js';
import { IllegalSequence } from './profile.js';

export type Translation = 'auto' | 'lf' | 'cr' | 'crlf';

/** Gives more bytes: '' at the end, undefined if that would block. It is told how many would be of use at once. */
export type Pull = (wanted: number) => string | undefined;

const BULK = 1 << 16;
const LINE_ENDS = { auto: /\r\n?/g, crlf: /\r\n/g, cr: /\r/g };

/**
 * A channel's input. It is kept as bytes and decoded only as it is taken, since a script may ask for the position,
 * or change the encoding, between any two reads.
 */
export class Reader {
  /** How the last read ended. */
  isAtEnd = false;
  isBlocked = false;
  isBlocking = true;
  translation: Translation = 'auto';
  eofCharacter = '';
  /** Pulling cannot block, so `readLine` may do it to see whether a line feed follows, and leave a true position. */
  looksAhead = false;
  private bytes = '';
  private at = 0;
  /** The end-of-file character and what follows it. */
  private withheld = '';
  /** The first carriage return from `at` on, or the end; not known when it is below `at`. */
  private nextReturn = -1;
  /** The last thing taken was a carriage return, so a line feed next is part of the same line end. */
  private isAfterReturn = false;
  private decoder!: Decoder;
  private encoding!: Encoding;
  /** The two line controls, as bytes. */
  private lf = '\n';
  private cr = '\r';

  constructor(
    private readonly pull: Pull,
    private readonly budget: Budget,
    encoding: Encoding,
  ) {
    this.setEncoding(encoding);
  }

  /** Bytes that have been pulled but not taken. */
  get waiting(): number {
    return this.decoder.pending.length + this.available + this.withheld.length;
  }

  /** Whether a read would get somewhere without pulling. */
  get hasInput(): boolean {
    return this.withheld !== '' || (this.available > 0 && !this.isBlocked);
  }

  private get available(): number {
    return this.bytes.length - this.at;
  }

  setEncoding(encoding: Encoding): void {
    const bytes = this.decoder === undefined ? '' : this.takeWaiting();
    this.encoding = encoding;
    this.decoder = encoding.codec.decoder();
    this.lf = this.control('\n');
    this.cr = this.control('\r');
    this.load(bytes);
  }

  setTranslation(translation: Translation): void {
    if (translation === this.translation) return;
    this.translation = translation;
    this.isAfterReturn = this.isBlocked = false;
  }

  setEofCharacter(character: string): void {
    this.eofCharacter = character;
    this.load(this.takeWaiting());
  }

  /** Empties the buffer, and starts afresh. */
  takeWaiting(): string {
    const bytes = this.decoder.pending + this.bytes.slice(this.at) + this.withheld;
    this.decoder = this.encoding.codec.decoder();
    this.isAtEnd = this.isBlocked = this.isAfterReturn = false;
    this.withheld = '';
    this.load('');
    return bytes;
  }

  /** Puts bytes in an empty buffer. */
  load(bytes: string): void {
    const end = this.eofCharacter === '' ? -1 : this.find(bytes, this.control(this.eofCharacter), 0);
    this.bytes = end < 0 ? bytes : bytes.slice(0, end);
    if (end >= 0) this.withheld = bytes.slice(end);
    this.at = 0;
    this.nextReturn = -1;
    this.skipLineFeed();
  }

  /** Gives nothing if no line is left, or none is complete yet. */
  readLine(): string | undefined {
    this.isAtEnd = this.isBlocked = false;
    this.skipLineFeed();
    let end = this.lineEnd();
    // A long line is pulled in ever larger pieces, or joining them would take quadratic time.
    while (end < 0 && this.fill(this.available)) end = this.lineEnd();
    if (end < 0) return this.isBlocked || this.available === 0 ? undefined : this.takeText(this.bytes.length);
    const line = this.takeText(end);
    this.isAfterReturn = this.translation === 'auto' && end === this.nextReturn;
    this.at += this.lf.length * (this.translation === 'crlf' ? 2 : 1);
    if (this.isAfterReturn && this.available === 0 && this.looksAhead) {
      this.fill(0);
      this.isAtEnd = false;
    }
    this.skipLineFeed();
    return line;
  }

  /** Up to `count` characters. */
  read(count: number): string {
    return this.gather(count, false, count);
  }

  /** Like `read`, but content with less. With `asBytes` nothing is decoded, and only line ends are translated. */
  readSome(count: number, asBytes: boolean): string {
    return this.gather(count, asBytes, 1);
  }

  private gather(count: number, asBytes: boolean, enough: number): string {
    this.isAtEnd = this.isBlocked = false;
    let text = '';
    let length = 0;
    try {
      while (length < count) {
        this.skipLineFeed();
        // No character is shorter than a line feed, so this takes none too many.
        const end = this.pieceEnd((count - length) * (asBytes ? 1 : this.lf.length));
        if (end > this.at) {
          const piece = this.takePiece(end, asBytes);
          text += piece;
          length += lengthOf(piece);
        } else if (length >= enough) break;
        else if (!this.fill(Math.min(count - length, BULK), text.length)) {
          return this.isBlocked ? text : text + this.decoder.decode(this.take(this.bytes.length), true);
        }
      }
    } catch (error) {
      if (!(error instanceof IllegalSequence)) throw error;
      return this.stopAt(error, text);
    }
    return text;
  }

  /** The faulty bytes stay to be read. The text before them goes with the error, or without blocking comes first. */
  private stopAt(fault: IllegalSequence, gathered: string): string {
    const text = gathered + this.translated(fault.before);
    this.isAtEnd = this.isAfterReturn = false;
    this.load(fault.from + this.bytes.slice(this.at));
    if (this.isBlocking) fault.options = ['-data', text];
    else if (text !== '') return text;
    throw fault;
  }

  private control(character: string): string {
    const bytes = this.encoding.encode(character);
    // Some encodings start every text with an escape sequence.
    return bytes.length > 1 && bytes[0] === '\x1b' ? character : bytes;
  }

  /** In UTF-16 and UTF-32 a match must start where a character does. */
  private find(bytes: string, wanted: string, from: number): number {
    let found = bytes.indexOf(wanted, from);
    const unit = this.lf.length;
    if (unit > 1) while (found >= 0 && (found - from) % unit !== 0) found = bytes.indexOf(wanted, found + 1);
    return found;
  }

  private lineEnd(): number {
    const { bytes, at, translation, cr, lf } = this;
    if (translation === 'cr' || translation === 'crlf')
      return this.find(bytes, translation === 'cr' ? cr : cr + lf, at);
    const feed = this.find(bytes, lf, at);
    if (translation === 'lf') return feed;
    if (this.nextReturn < at) {
      const found = this.find(bytes, cr, at);
      this.nextReturn = found < 0 ? Infinity : found;
    }
    return this.nextReturn < (feed < 0 ? bytes.length : feed) ? this.nextReturn : feed;
  }

  /** Where to end a piece of about `size` bytes, so as not to part a carriage return from its line feed. */
  private pieceEnd(size: number): number {
    const { bytes, cr, lf } = this;
    const end = Math.min(this.at + size, bytes.length - (this.available % lf.length));
    if (this.translation !== 'crlf' || end === this.at || !bytes.endsWith(cr, end)) return end;
    if (end + lf.length > bytes.length) return end - cr.length;
    return bytes.startsWith(lf, end) ? end + lf.length : end;
  }

  private take(end: number): string {
    const bytes = this.bytes.slice(this.at, end);
    this.at = end;
    return bytes;
  }

  private takeText(end: number): string {
    // A line that cannot be decoded stays to be read.
    const text = this.decoder.decode(this.bytes.slice(this.at, end), true);
    this.at = end;
    return text;
  }

  private takePiece(end: number, asBytes: boolean): string {
    return this.translated(asBytes ? this.take(end) : this.decoder.decode(this.take(end)));
  }

  private translated(text: string): string {
    if (this.translation === 'lf' || !text.includes('\r')) return text;
    this.isAfterReturn = this.translation === 'auto' && text.endsWith('\r');
    return text.replace(LINE_ENDS[this.translation], '\n');
  }

  private skipLineFeed(): void {
    if (!this.isAfterReturn || this.available < this.lf.length) return;
    if (this.bytes.startsWith(this.lf, this.at)) this.at += this.lf.length;
    this.isAfterReturn = false;
  }

  /** `gathered` is the size of what the read has so far. */
  private fill(wanted: number, gathered = 0): boolean {
    this.budget.step();
    const bytes = this.withheld === '' ? this.pull(wanted) : '';
    this.isBlocked = bytes === undefined;
    this.isAtEnd = bytes === '';
    if (!bytes) return false;
    this.budget.allocate(gathered + this.available + bytes.length, this.available + bytes.length);
    this.load(this.bytes.slice(this.at) + bytes);
    return true;
  }
}
