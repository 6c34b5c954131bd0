// A page as Markdown, in the dialect of Tcl's repository if it is a man page.
import type { Root } from 'mdast';
import { printable } from '../text/characters.js';
import type { PageInfo } from '../tree.js';
import { handlers, unsafe } from './handlers.js';
import { simplify } from './simplify.js';

/** Reading the result gives the same names, examples, fonts in examples and directives. */
export async function toMarkdown(tree: Root): Promise<string> {
  const [{ unified }, { default: remarkStringify }, { default: remarkGfm }, { stringify }] = await Promise.all([
    import('unified'),
    import('remark-stringify'),
    import('remark-gfm'),
    import('yaml'),
  ]);
  const page = tree.data?.page;
  const simple = simplify(tree);
  if (page?.section && simple.children[0]?.type !== 'yaml') {
    const value = stringify(frontMatter(page), { lineWidth: 0, schema: 'failsafe' }).trimEnd();
    simple.children.unshift({ type: 'yaml', value });
  }
  return printable(unified().use(remarkGfm).use(remarkStringify, { bullet: '-', handlers, unsafe }).stringify(simple));
}

function frontMatter(page: PageInfo): Record<string, string | string[]> {
  const fields = {
    CommandName: page.title,
    ManualSection: page.section,
    Version: page.version,
    TclPart: page.source,
    TclDescription: page.manual,
    Keywords: page.keywords,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value.length > 0));
}
