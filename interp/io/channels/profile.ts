import type { Encoding } from '../../encodings/index.js';
import { Completion, ERROR } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import type { Channel } from './channel.js';

const REASON = 'invalid or incomplete multibyte or wide character';

/** What a channel of Tcl 9 does about data that does not fit its encoding. */
export interface Profile {
  readonly name: string;
  forReading(channel: Channel): Encoding;
  /** Hands what may be written of `text` to `put`. */
  write(channel: Channel, text: string, put: (text: string) => void): void;
}

export class IllegalSequence extends Completion {
  /** Of the bytes given to a decoder: the text `before` the fault, and the bytes `from` it on. */
  constructor(
    action: string,
    readonly before = '',
    readonly from = '',
  ) {
    super(ERROR, `${action}: ${REASON}`);
    this.errorCode = new TclList(['POSIX', 'EILSEQ', REASON]);
  }
}
