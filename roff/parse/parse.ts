import { PageError } from '../diagnostic.js';
import type { Parsed } from '../page.js';

export function parseRoff(_source: string, path: string): Parsed {
  throw new PageError(path, 'the roff parser is not written yet');
}
