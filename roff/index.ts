export { type Diagnostic, PageError } from './diagnostic.js';
export { findPages } from './files/find.js';
export type { PageStorage } from './files/storage.js';
export { type Page, parsePage, readPage, readPages } from './page.js';
export { roffParse } from './plugin.js';
export { toText } from './text/page.js';
export type { HighlightToken, TextOptions } from './text/state.js';
export { toMarkdown } from './to-markdown/document.js';
export type * from './tree.js';

// For the other folders only. This comment keeps the formatter from merging these with the exports above.

/** @internal */
export { readThroughAliases } from './alias.js';
/** @internal */
export { codePoint } from './code-point.js';
/** @internal */
export { formatDiagnostic } from './diagnostic.js';
/** @internal */
export { findPageFiles, type PageFile } from './files/find.js';
/** @internal */
export { findProgram } from './files/programs.js';
/** @internal */
export { unreadable } from './files/read.js';
/** @internal */
export { withSlashes } from './files/slashes.js';
/** @internal */
export { decodeBytes } from './files/storage.js';
/** @internal */
export { fileStem, oneLine, plainText } from './info.js';
/** @internal */
export { apropos } from './lookup/apropos.js';
/** @internal */
export { lookUp } from './lookup/look-up.js';
/** @internal */
export { nextQueryWords } from './lookup/next-words.js';
/** @internal */
export { print } from './lookup/output.js';
/** @internal */
export { installedFolders, type Library } from './lookup/shelves.js';
/** @internal */
export { type ShowOptions, show } from './lookup/show.js';
/** @internal */
export { didYouMean, suggestions } from './lookup/suggest.js';
/** @internal */
export { type Form, headOf, isAboutOtherThings, synopsisNames } from './outline/forms.js';
/** @internal */
export { grammarOf, isPlural, type Syntax } from './outline/grammar.js';
/** @internal */
export type { Option } from './outline/options.js';
/** @internal */
export { outlineOf, type PageOutline } from './outline/outline.js';
/** @internal */
export type { Reference } from './outline/references.js';
/** @internal */
export type { Requirement } from './outline/requirements.js';
/** @internal */
export { type Term, termOf } from './outline/terms.js';
/** @internal */
export type { Word } from './outline/words.js';
/** @internal */
export { encodePage, readLeanPage } from './page.js';
/** @internal */
export { headerRowsOf } from './tables.js';
/** @internal */
export { tabColumn } from './tabs.js';
/** @internal */
export { printable } from './text/characters.js';
/** @internal */
export { toJson } from './to-json.js';
