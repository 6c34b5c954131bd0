import type { Root } from 'mdast';
import type { Plugin, Processor, Transformer } from 'unified';
import { parseDoctools } from './doctools/parse.js';
import { isDoctools } from './files/formats.js';
import { addHtmlHints } from './html-hints.js';
import { parseRoff } from './parse/parse.js';
import { markdownExtension } from './to-markdown/handlers.js';
import { table } from './to-markdown/table.js';

function attach(this: Processor): Transformer<Root> {
  this.parser = (text, file): Root => {
    const source = text.replace(/^\ufeff/, '');
    const { tree, warnings } = (isDoctools(source) ? parseDoctools : parseRoff)(source, file.path ?? '-');
    for (const { reason, ruleId, line, column, file: included } of warnings) {
      const message = file.message(reason, { place: { line, column }, ruleId, source: 'tclman' });
      if (included !== undefined) message.file = included;
    }
    return tree;
  };
  const data = this.data();
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), markdownExtension, { handlers: { table } }];
  return addHtmlHints;
}

/**
 * A unified parser from roff or doctools to mdast, which also tells remark-stringify and remark-rehype how to write
 * the nodes that it adds. Warnings become the file's messages; refused input throws a `PageError`.
 */
// unified's types let a plugin be a parser or give a transformer, though it runs one that does both.
export const roffParse: Plugin<[], string, Root> = attach as never;
