import { fromCodes, toByteArray } from '../values/bytes.js';
import type { OpenFile } from './files/file-system.js';
import type { Stream } from './stream.js';

export function fileStream(file: OpenFile): Stream {
  return {
    descriptor: file.descriptor,
    read: (size) => fromCodes(file.read(size)),
    write: (bytes) => file.write(toByteArray(bytes)),
    isReady: () => true,
    seek: (offset, origin) => file.seek(offset, origin),
    truncate: (size) => file.truncate(size),
    close: () => file.close(),
  };
}
