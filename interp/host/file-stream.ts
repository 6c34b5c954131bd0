import { fromCodes, toByteArray } from '../values/bytes.js';
import type { OpenFile } from './files/file-system.js';
import type { Stream } from './stream.js';

/** Between arrays of bytes and strings of them. */
export interface Conversion {
  toText(bytes: Uint8Array): string;
  toArray(bytes: string): Uint8Array;
}

const PORTABLE: Conversion = { toText: fromCodes, toArray: toByteArray };

export function fileStream(file: OpenFile, appends = false, { toText, toArray } = PORTABLE): Stream {
  let hasMoved = false;
  return {
    /** A seek does not move the descriptor, so from then on a child would read or write in the wrong place. */
    get descriptor() {
      return hasMoved && !appends ? undefined : file.descriptor;
    },
    read: (size) => toText(file.read(size)),
    write: (bytes) => file.write(toArray(bytes)),
    isReady: () => true,
    seek(offset, origin) {
      const position = file.seek(offset, origin);
      hasMoved ||= offset !== 0 || origin !== 'current';
      return position;
    },
    truncate: (size) => file.truncate(size),
    close: () => file.close(),
  };
}
