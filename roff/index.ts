/** @internal */
export { codePoint, type SourcePoint } from './code-point.js';
/** @internal */
export { type Diagnostic, formatDiagnostic, PageError } from './diagnostic.js';
/** @internal */
export { findPageFiles, findPages, type PageFile } from './files/find.js';
export type { PageStorage } from './files/storage.js';
/** @internal */
export { encodePage, type Page, parsePage, readPage, readPages } from './page.js';
export { roffParse } from './plugin.js';
export type * from './tree.js';
