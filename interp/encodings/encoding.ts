/** Turns bytes into text, piece by piece. Nothing is an error: a byte that makes no sense stands for itself. */
export interface Decoder {
  /** Keeps the start of a character that is cut off for the next call, unless this call is the `last`. */
  decode(bytes: string, last?: boolean): string;
  /** The bytes that are kept. */
  readonly pending: string;
}

/** Turns text into bytes, piece by piece. A character that the encoding lacks becomes `?` or the like. */
export interface Encoder {
  /** The `last` call also returns to the initial state, in an encoding that has states. */
  encode(text: string, last?: boolean): string;
}

export interface Codec {
  decoder(): Decoder;
  encoder(): Encoder;
}

/** Decodes what it can of `bytes`, and says how many of them that took. */
export type DecodeStep = (bytes: string, last: boolean) => [text: string, used: number];

export class PiecewiseDecoder implements Decoder {
  pending = '';

  constructor(private readonly step: DecodeStep) {}

  decode(bytes: string, last = false): string {
    const input = this.pending + bytes;
    const [text, used] = this.step(input, last);
    this.pending = last ? '' : input.slice(used);
    return text;
  }
}

export function statelessCodec(step: DecodeStep, encode: (text: string) => string): Codec {
  return { decoder: () => new PiecewiseDecoder(step), encoder: () => ({ encode }) };
}
