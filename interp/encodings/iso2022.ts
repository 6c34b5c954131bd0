// Encodings that switch between character sets with escape sequences.
import { identical } from './charts.js';
import { eastAsianCodecs } from './east-asian.js';
import { type Codec, type Decoder, type Encoder, PiecewiseDecoder } from './encoding.js';
import { singleByteCodecs } from './single-byte.js';
import { TableCodec } from './table.js';

/** A sequence and the set that it selects. A text starts and ends in the first. */
type Shift = [sequence: string, set: TableCodec];

class EscapeCodec implements Codec {
  /** `header` announces the encoding, and selects nothing. */
  constructor(
    private readonly shifts: Shift[],
    private readonly header = '',
  ) {}

  decoder(): Decoder {
    const { shifts, header } = this;
    const sequences = [...shifts.map(([sequence]) => sequence), header].filter((sequence) => sequence !== '');
    const starts = new Set(sequences.map((sequence) => sequence[0]));
    let [, set] = shifts[0];
    return new PiecewiseDecoder((bytes) => {
      let text = '';
      let at = 0;
      while (at < bytes.length) {
        let end = at;
        while (end < bytes.length && !starts.has(bytes[end])) end++;
        const [piece, used] = set.decode(bytes.slice(at, end));
        text += piece;
        if (end === bytes.length) return [text, at + used];
        const found = sequences.find((sequence) => sequence.startsWith(bytes.slice(end, end + sequence.length)));
        if (found !== undefined && end + found.length > bytes.length) return [text, end];
        set = shifts.find(([sequence]) => sequence === found)?.[1] ?? set;
        at = end + (found?.length ?? 1);
      }
      return [text, at];
    });
  }

  encoder(): Encoder {
    const { shifts } = this;
    let { header } = this;
    let current = shifts[0];
    const select = (shift: Shift): string => {
      if (shift === current) return '';
      current = shift;
      return shift[0];
    };
    return {
      encode(text, last = false) {
        let bytes = header;
        header = '';
        for (const char of text.split('')) {
          if (!current[1].has(char)) bytes += select(shifts.find(([, set]) => set.has(char)) ?? current);
          bytes += current[1].encode(char);
        }
        return last ? bytes + select(shifts[0]) : bytes;
      },
    };
  }
}

export function escapeCodecs(): Record<string, Codec> {
  const { jis0201, jis0208, jis0212, gb1988, gb2312, ksc5601 } = eastAsianCodecs();
  const latin1 = new TableCodec(() => identical(0xff));
  const wideSets: Shift[] = [
    ['\x1b$B', jis0208],
    ['\x1b$@', jis0208],
    ['\x1b$(D', jis0212],
    ['\x1b$A', gb2312],
    ['\x1b$(C', ksc5601],
  ];

  return {
    'iso2022-jp': new EscapeCodec([['\x1b(B', singleByteCodecs().ascii], ['\x1b(J', jis0201], ...wideSets]),
    'iso2022-kr': new EscapeCodec(
      [
        ['\x0f', latin1],
        ['\x0e', ksc5601],
      ],
      '\x1b$)C',
    ),
    iso2022: new EscapeCodec([
      ['\x1b(B', latin1],
      ['\x1b(J', jis0201],
      ['\x1b(T', gb1988],
      ...wideSets,
      ['\x1b&@\x1b$B', jis0208],
    ]),
  };
}
