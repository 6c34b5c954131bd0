// The public API of this folder. Whatever is exported here is a promise.
export { type Diagnostic, PageError } from './diagnostic.js';
export { findPages } from './files/find.js';
export type { PageStorage } from './files/storage.js';
export { type IncludedFile, type Page, parsePage, readPage, readPages } from './page.js';
export { roffParse } from './plugin.js';
export { toText } from './text/page.js';
export type { HighlightToken, TextOptions } from './text/state.js';
export { toMarkdown } from './to-markdown/document.js';
export type * from './tree.js';
