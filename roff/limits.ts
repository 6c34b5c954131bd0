const MiB = 1024 * 1024;

/** Input past one of these is refused. docs/pages.md lists them. */
export const limits = {
  /** Of a file, before and after decompression. */
  fileBytes: 8 * MiB,
  /** Of blocks, macro calls, includes, strings, conditions and parentheses, each. */
  depth: 64,
  /** Lines that macros, loops and includes add to one page. */
  expandedLines: 100_000,
  /** Characters that macros, strings, loops and includes add to one page. */
  expandedCharacters: 4_000_000,
  /** `.so` requests or `include` commands in one page. */
  includes: 1000,
  tableColumns: 64,
  markdownCharacters: 1_000_000,
  /** Of lines, `*`, `_`, `~`, `<`, brackets and backquotes in one paragraph, heading or table row. */
  markdownMarks: 3000,
  /** A paragraph's time grows with the square of its marks, so those past the free ones are also summed over the page. */
  markdownFreeMarks: 500,
  markdownExtraMarks: 50_000,
  /** Of paragraphs, items and rows inside one quote or list item, which cannot be read in pieces. */
  markdownInnerBlocks: 50_000,
  /** For one piece of a page. It is a last resort, since the other limits rest on a rough reading. */
  markdownSeconds: 20,
  /** Further warnings about a page are dropped; the page is still read. */
  warnings: 1000,
};
