import type { Root, RootContent } from 'mdast';
import { parseDocument } from 'yaml';
import { withoutControls } from '../controls.js';
import type { Warning } from '../diagnostic.js';
import { isHeadingOf, oneLine } from '../info.js';
import type { PageInfo } from '../tree.js';

export interface FrontMatter {
  declared: Partial<PageInfo>;
  links: string[];
  /** It has a `CommandName`, so the page is a man page as Tcl's repository writes them. */
  tclDialect: boolean;
}

function readFields(tree: Root, warnings: Warning[]): Map<unknown, unknown> {
  const [node] = tree.children;
  if (node?.type !== 'yaml') return new Map();
  // In the failsafe schema all is text: version 8.10 stays 8.10.
  const document = parseDocument(node.value, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false });
  const warn = (message: string, offset: number): void => {
    const line = node.value.slice(0, offset).split('\n').length + 1;
    warnings.push({ ruleId: 'bad-front-matter', reason: `front matter: ${message}`, line, column: 1 });
  };
  const [error] = document.errors;
  if (error) warn(error.message, error.pos[0]);
  try {
    const fields: unknown = document.toJS({ mapAsMap: true });
    return fields instanceof Map ? fields : new Map();
  } catch (failure) {
    warn((failure as Error).message, 0);
    return new Map();
  }
}

export function readFrontMatter(tree: Root, warnings: Warning[]): FrontMatter {
  const fields = readFields(tree, warnings);
  const list = (...keys: string[]): string[] =>
    keys
      .flatMap((key) => fields.get(key))
      .filter((value) => typeof value === 'string')
      .map((value) => oneLine(withoutControls(value, [])))
      .filter(Boolean);
  const [command] = list('CommandName');
  const declared = {
    title: command ?? list('title')[0],
    section: list('ManualSection')[0] ?? (command ? 'n' : ''),
    version: list('Version')[0],
    source: list('TclPart', 'TkPart')[0],
    manual: list('TclDescription', 'TkDescription')[0],
    names: command ? [command] : [],
    summary: list('description', 'summary')[0],
    keywords: list('Keywords', 'keywords').flatMap((words) => words.split(/, ?/)),
  };
  return { declared, links: list('Links'), tclDialect: command !== undefined };
}

/** The sections that a roff page ends with, where the dialect has them in front matter only. */
export function closingSections(tree: Root, { declared, links }: FrontMatter): RootContent[] {
  const position = tree.children[0]?.position;
  const sections = { 'See also': links, Keywords: declared.keywords ?? [] };
  return Object.entries(sections).flatMap(([title, words]): RootContent[] => {
    if (words.length === 0 || tree.children.some((node) => isHeadingOf(node, title.toUpperCase()))) return [];
    return [
      { type: 'heading', depth: 2, children: [{ type: 'text', value: title, position }], position },
      { type: 'paragraph', children: [{ type: 'text', value: words.join(', '), position }], position },
    ];
  });
}
