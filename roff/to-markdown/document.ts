// A page as Markdown, in the dialect of Tcl's repository if it is a man page.
import type { Root } from 'mdast';
import { markdownExtension } from './handlers.js';

/** Reading the result gives the same names, examples, fonts in examples and directives. */
export async function toMarkdown(tree: Root): Promise<string> {
  const [{ unified }, { default: remarkStringify }, { default: remarkGfm }] = await Promise.all([
    import('unified'),
    import('remark-stringify'),
    import('remark-gfm'),
  ]);
  return unified()
    .use(remarkGfm)
    .use(remarkStringify, { bullet: '-', ...markdownExtension })
    .stringify(tree);
}
