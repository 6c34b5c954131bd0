import { TextBuilder } from '../values/bytes.js';
import { type Codec, type Decoder, type Encoder, PiecewiseDecoder } from './encoding.js';

/** Each code's character. A code above 255 is two bytes, the high one first. */
export type Chart = Map<number, string>;

/** Pairs of a character that the chart lacks, and the one that is written for it. */
export type Aliases = ReadonlyMap<string, string>;

const QUESTION_MARK = 0x3f;

/** A chart, arranged for looking up in both directions. */
class Lookup {
  readonly characters = new Map<number, number>();
  readonly codes = new Map<number, number>();
  readonly leads = new Uint8Array(256);

  constructor(chart: Chart, aliases: Aliases) {
    chart.forEach((char, code) => {
      this.characters.set(code, char.charCodeAt(0));
      this.codes.set(char.charCodeAt(0), code);
      if (code > 0xff) this.leads[code >> 8] = 1;
    });
    for (const [alias, char] of aliases)
      this.codes.set(alias.charCodeAt(0), this.codes.get(char.charCodeAt(0)) as number);
  }
}

/** An encoding of one or two bytes a character. Its chart is made when it is first used. */
export class TableCodec implements Codec {
  /** Stands for a missing character. If it is two bytes long, so is every code. */
  private readonly fallback: number;
  private readonly aliases: Aliases;
  private made: Lookup | undefined = undefined;

  constructor(
    private readonly chart: () => Chart,
    { fallback = QUESTION_MARK, aliases = new Map() }: { fallback?: number; aliases?: Aliases } = {},
  ) {
    this.fallback = fallback;
    this.aliases = aliases;
  }

  private get lookup(): Lookup {
    this.made ??= new Lookup(this.chart(), this.aliases);
    return this.made;
  }

  decoder(): Decoder {
    return new PiecewiseDecoder((bytes) => this.decode(bytes));
  }

  encoder(): Encoder {
    return { encode: (text) => this.encode(text) };
  }

  has(char: string): boolean {
    return this.lookup.codes.has(char.charCodeAt(0));
  }

  decode(bytes: string): [text: string, used: number] {
    const { characters, leads } = this.lookup;
    const text = new TextBuilder();
    let at = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes.charCodeAt(at);
      const isLead = this.fallback > 0xff || leads[byte] === 1;
      if (isLead && at + 1 === bytes.length) break;
      const unit = characters.get(isLead ? (byte << 8) | bytes.charCodeAt(at + 1) : byte);
      if (isLead && unit !== undefined) at++;
      text.add(unit ?? byte);
    }
    return [text.toString(), at];
  }

  encode(text: string): string {
    const { codes } = this.lookup;
    const bytes = new TextBuilder();
    for (let at = 0; at < text.length; at++) {
      const code = codes.get(text.charCodeAt(at)) ?? this.fallback;
      if (code > 0xff || this.fallback > 0xff) bytes.add(code >> 8);
      bytes.add(code & 0xff);
    }
    return bytes.toString();
  }
}
