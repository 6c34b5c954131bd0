import { fromCodes, toByteArray } from '../values/bytes.js';
import type { OpenFile } from './files/file-system.js';
import type { Stream } from './stream.js';

export function fileStream(file: OpenFile, appends = false): Stream {
  let hasMoved = false;
  return {
    /** A seek does not move the descriptor, so from then on a child would read or write in the wrong place. */
    get descriptor() {
      return hasMoved && !appends ? undefined : file.descriptor;
    },
    read: (size) => fromCodes(file.read(size)),
    write: (bytes) => file.write(toByteArray(bytes)),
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
