// Encoding profiles on channels.
import { type Decoder, Encoding } from '../encodings/index.js';
import type { Channel } from '../io/channels/channel.js';
import { IllegalSequence, type Profile } from '../io/channels/profile.js';
import { faultsIn, fromBytes, replacing, toBytes } from './profiles.js';

class CheckingDecoder implements Decoder {
  private lenient: Decoder;

  constructor(
    private readonly channel: Channel,
    private readonly encoding: Encoding,
    private readonly isStrict: boolean,
  ) {
    this.lenient = encoding.codec.decoder();
  }

  get pending(): string {
    return this.lenient.pending;
  }

  decode(piece: string, last?: boolean): string {
    const { encoding } = this;
    const bytes = this.pending + piece;
    const text = this.lenient.decode(piece, last);
    const used = bytes.slice(0, bytes.length - this.pending.length);
    const [fault] = faultsIn(fromBytes, encoding, used);
    if (fault === undefined) return text;
    if (!this.isStrict) return replacing(fromBytes, encoding, used);
    this.lenient = encoding.codec.decoder();
    throw new IllegalSequence(
      `error reading "${this.channel.name}"`,
      encoding.decode(used.slice(0, fault[0])),
      bytes.slice(fault[0]),
    );
  }
}

/** A piece of UTF-16 may end in half a character, and one of ISO 2022 depends on those before it. */
function hasSelfContainedPieces(encoding: Encoding): boolean {
  return encoding.encode('0').length === 1 && !encoding.name.startsWith('iso2022');
}

function checking(name: string, isStrict: boolean): Profile {
  return {
    name,
    forReading(channel) {
      const { encoding } = channel;
      if (!hasSelfContainedPieces(encoding)) return encoding;
      const { codec } = encoding;
      return new Encoding(encoding.name, {
        encoder: () => codec.encoder(),
        decoder: () => new CheckingDecoder(channel, encoding, isStrict),
      });
    },
    write({ name, encoding }, text, put) {
      const [fault] = faultsIn(toBytes, encoding, text);
      if (fault === undefined) return put(text);
      if (!isStrict) return put(encoding.decode(replacing(toBytes, encoding, text)));
      put(text.slice(0, fault[0]));
      throw new IllegalSequence(`error writing "${name}"`);
    },
  };
}

export const channelProfiles: Record<string, Profile> = {
  replace: checking('replace', false),
  strict: checking('strict', true),
  tcl8: { name: 'tcl8', forReading: ({ encoding }) => encoding, write: (_, text, put) => put(text) },
};
