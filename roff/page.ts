import type { Root } from 'mdast';
import type { VFileMessage } from 'vfile-message';
import { PageError, type Warning } from './diagnostic.js';
import { findPageFiles } from './files/find.js';
import { type Format, formatOf } from './files/formats.js';
import { readBytes, readStandardInput } from './files/read.js';
import { withSlashes } from './files/slashes.js';
import {
  decodeBytes,
  encodeText,
  encodingWarnings,
  type PageStorage,
  type StoredText,
  tooLarge,
} from './files/storage.js';
import { limits } from './limits.js';
import { parseRoff } from './parse/parse.js';
import type { PageInfo } from './tree.js';

/** A file that a doctools page includes. */
export interface IncludedFile {
  /** As `file` has it in a node's `data`, a span or a message. */
  path: string;
  source: string;
  storage: PageStorage;
}

export interface Page {
  /** With `/` between its names, on every system. */
  path: string;
  /** The decoded text, without its byte-order mark and with its own line ends. Offsets with no `file` index it. */
  source: string;
  tree: Root;
  info: PageInfo;
  /** Warnings, each with `line`, `column` and `ruleId`. */
  messages: VFileMessage[];
  format: Format;
  storage: PageStorage;
  /** The symbolic links to this file that `readPages` came across. */
  links: string[];
  /** Of a doctools page: each file that it includes, at any depth. */
  includes?: IncludedFile[];
}

/** What each format's parser gives. */
export interface Parsed {
  tree: Root;
  info: PageInfo;
  warnings: Warning[];
  includes?: IncludedFile[];
}

function fromText(text: string, path: string): StoredText {
  if (text.length > limits.fileBytes) throw tooLarge(path);
  const bom = text.startsWith('\ufeff');
  return { source: bom ? text.slice(1) : text, storage: { encoding: 'utf-8', bom, gzip: false } };
}

async function toMessages(warnings: Warning[], path: string): Promise<VFileMessage[]> {
  if (warnings.length === 0) return [];
  const { VFileMessage } = await import('vfile-message');
  return warnings.map(({ reason, ruleId, line, column, file = path }) => {
    const message = new VFileMessage(reason, { place: { line, column }, ruleId, source: 'tclman' });
    return Object.assign(message, { file, fatal: false });
  });
}

/** Only roff's parser is always loaded, since most pages need no other and start-up time counts. */
async function parse(format: Format, source: string, path: string, lean: boolean): Promise<Parsed> {
  if (format === 'doctools') return (await import('./doctools/parse.js')).parseDoctools(source, path);
  if (format === 'markdown') return (await import('./markdown/parse.js')).parseMarkdown(source, path);
  return parseRoff(source, path, lean);
}

async function toPage(input: Uint8Array | string, path: string, lean: boolean): Promise<Page> {
  const stored = typeof input === 'string' ? fromText(input, path) : decodeBytes(input, path);
  const format = formatOf(path, stored.source);
  const { tree, info, warnings, includes } = await parse(format, stored.source, path, lean);
  const messages = await toMessages([...encodingWarnings(stored), ...warnings], path);
  const page: Page = { path, source: stored.source, storage: stored.storage, tree, info, messages, format, links: [] };
  return includes ? { ...page, includes } : page;
}

async function pageIn(given: string, lean: boolean): Promise<Page> {
  const path = withSlashes(given);
  return toPage(path === '-' ? await readStandardInput() : readBytes(path), path, lean);
}

/** `path` names the page in messages, tells its format, and is where includes start from. Fails with a `PageError`. */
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

/** The page as it would be with this text in some of its files, which are given by path. */
export async function parseEdited(page: Page, sources: ReadonlyMap<string, string>): Promise<Page> {
  const source = sources.get(page.path) ?? page.source;
  if (page.format !== 'doctools') return parsePage(source, page.path);
  const { warnings, ...parsed } = (await import('./doctools/parse.js')).parseDoctools(source, page.path, sources);
  return { ...page, ...parsed, source, messages: await toMessages(warnings, page.path) };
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
