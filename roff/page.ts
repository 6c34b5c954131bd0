import type { Root } from 'mdast';
import type { VFileMessage } from 'vfile-message';
import { PageError, type Warning } from './diagnostic.js';
import { findPageFiles } from './files/find.js';
import { readBytes, readStandardInput } from './files/read.js';
import { withSlashes } from './files/slashes.js';
import { decodeBytes, encodeText, type PageStorage, type StoredText, tooLarge } from './files/storage.js';
import { limits } from './limits.js';
import { parseRoff } from './parse/parse.js';
import { Locator } from './positions.js';
import type { PageInfo } from './tree.js';

export interface Page {
  /** With `/` between its names, on every system. */
  path: string;
  /** The decoded text, without its byte-order mark and with its own line ends. All offsets index it. */
  source: string;
  tree: Root;
  info: PageInfo;
  /** Warnings, each with `line`, `column` and `ruleId`. */
  messages: VFileMessage[];
  format: 'roff' | 'markdown';
  storage: PageStorage;
  /** The symbolic links to this file that `readPages` came across. */
  links: string[];
}

/** What each format's parser gives. */
export interface Parsed {
  tree: Root;
  info: PageInfo;
  warnings: Warning[];
}

function formatOf(path: string, source: string): Page['format'] {
  if (/\.(md|markdown)(\.gz)?$/i.test(path)) return 'markdown';
  if (/\.(n|[1-9]\w*|man)(\.gz)?$/i.test(path) || /^[.'](TH|SH|Dd|so) /m.test(source)) return 'roff';
  return /^(#{1,6} |```|---\r?$)/m.test(source) ? 'markdown' : 'roff';
}

function fromText(text: string, path: string): StoredText {
  if (text.length > limits.fileBytes) throw tooLarge(path);
  const bom = text.startsWith('\ufeff');
  return { source: bom ? text.slice(1) : text, storage: { encoding: 'utf-8', bom, gzip: false } };
}

function encodingWarnings({ source, firstStray }: StoredText): Warning[] {
  if (firstStray === undefined) return [];
  const { line, column } = new Locator(source).point(firstStray);
  const reason = `the file is UTF-8, but this byte is not; it is read as ${source[firstStray]} (Windows-1252)`;
  return [{ ruleId: 'mixed-encoding', reason, line, column }];
}

async function toMessages(warnings: Warning[], path: string): Promise<VFileMessage[]> {
  if (warnings.length === 0) return [];
  const { VFileMessage } = await import('vfile-message');
  return warnings.map(({ reason, ruleId, line, column }) => {
    const message = new VFileMessage(reason, { place: { line, column }, ruleId, source: 'tclman' });
    return Object.assign(message, { file: path, fatal: false });
  });
}

async function toPage(input: Uint8Array | string, path: string, lean: boolean): Promise<Page> {
  const stored = typeof input === 'string' ? fromText(input, path) : decodeBytes(input, path);
  const format = formatOf(path, stored.source);
  const { tree, info, warnings } =
    format === 'roff'
      ? parseRoff(stored.source, path, lean)
      : await (await import('./markdown/parse.js')).parseMarkdown(stored.source, path);
  const messages = await toMessages([...encodingWarnings(stored), ...warnings], path);
  return { path, source: stored.source, storage: stored.storage, tree, info, messages, format, links: [] };
}

async function pageIn(given: string, lean: boolean): Promise<Page> {
  const path = withSlashes(given);
  return toPage(path === '-' ? await readStandardInput() : readBytes(path), path, lean);
}

/** `path` names the page in messages, tells its format, and is where `.so` starts from. Fails with a `PageError`. */
export function parsePage(input: Uint8Array | string, path: string): Promise<Page> {
  return toPage(input, withSlashes(path), false);
}

/** `-` is standard input. Fails with a `PageError`. */
export function readPage(path: string): Promise<Page> {
  return pageIn(path, false);
}

/** Like `readPage`, but roff's text and fonts get no positions, which are half of a tree's memory. */
export function readLeanPage(path: string): Promise<Page> {
  return pageIn(path, true);
}

/** Every page in these files and folders, sorted by path. One that is refused does not stop the rest. */
export async function readPages(paths: readonly string[]): Promise<{ pages: Page[]; failures: PageError[] }> {
  const { files, failures } = findPageFiles(paths);
  const pages: Page[] = [];
  for (const { path, links } of files) {
    try {
      pages.push({ ...(await readPage(path)), links });
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      failures.push(error);
    }
  }
  return { pages, failures };
}

/** The bytes that store `source` the way `page` was stored. */
export function encodePage(page: Page, source: string): Uint8Array {
  if (page.storage.encoding === 'mixed') throw new PageError(page.path, 'the file mixes encodings; save it as UTF-8');
  return encodeText(source, page.storage, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    if (page.format === 'roff') return `\\[u${code}]`;
    throw new PageError(page.path, `cannot write U+${code} in Windows-1252; save the page as UTF-8`);
  });
}
