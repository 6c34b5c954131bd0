import { PageError } from '../diagnostic.js';
import type { Parsed } from '../page.js';

export function parseMarkdown(_source: string, path: string): Parsed {
  throw new PageError(path, 'the Markdown parser is not written yet');
}
