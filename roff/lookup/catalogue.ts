// What the pages on a shelf say of themselves, without the cost of parsing them whole.
import { realpathSync } from 'node:fs';
import { PageError } from '../diagnostic.js';
import { readBytes } from '../files/read.js';
import { decodeBytes } from '../files/storage.js';
import { parsePage } from '../page.js';
import type { PageInfo } from '../tree.js';
import type { Listed } from './shelves.js';

export interface Card extends Listed {
  info: PageInfo;
}

const describingSection = /^\.SH[ \t]+"?(?:NAME|KEYWORDS)\b.*\r?\n(?:(?!\.SH\b|\.BE\b).*\r?\n?){0,400}/gim;
const invisibleEscape = /\\(?:f(?:\(..|\[\w*\]|.)|[&%:|^,/])|\\(?=[-_])/g;

/** The pages whose NAME or KEYWORDS may hold all of `words`, in any case. Each file comes once. */
export async function* cards(pages: Listed[], words: string[]): AsyncGenerator<Card> {
  const wanted = words.map((word) => word.toLowerCase());
  const seen = new Set<string>();
  for (const page of pages) {
    const real = realPath(page.path);
    if (!real || seen.has(real)) continue;
    seen.add(real);
    try {
      const { source } = decodeBytes(readBytes(real), page.path);
      const description = page.section ? (source.match(describingSection)?.join('\n') ?? '') : source;
      const plain = description.replace(invisibleEscape, '').toLowerCase();
      if (plain && wanted.every((word) => plain.includes(word))) {
        yield { ...page, info: (await parsePage(description, page.path)).info };
      }
    } catch (error) {
      // A page that cannot be read is no reason not to find another; asking for it by name says what is wrong.
      if (!(error instanceof PageError)) throw error;
    }
  }
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
