// Sets micromark up. Two of its data structures take quadratic time, so others with the same results stand in for them.
import type { Root } from 'mdast';
import { EditMap } from 'micromark-util-edit-map';
import type { Construct, Event, Extension } from 'micromark-util-types';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { type Plugin, unified } from 'unified';
import { dialect } from './syntax.js';

/** Whether the page defines a label. A label is in lower case, and that of a footnote starts with `[^`. */
export type IsDefined = (label: string) => boolean;

const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;

/** micromark starts an underlined heading at the definitions right above it. This starts it at its text. */
const headingStarts: Plugin = function () {
  this.data().fromMarkdownExtensions?.push({
    enter: {
      setextHeadingText({ start: { line, column, offset } }) {
        Object.assign(this.stack.at(-1)?.position ?? {}, { start: { line, column, offset } });
      },
    },
  });
};

export const processor = unified()
  .use(dialect)
  .use(headingStarts)
  .use(remarkParse)
  .use(remarkFrontmatter)
  // Tcl text has many a lone tilde.
  .use(remarkGfm, { singleTilde: false })
  .freeze();

/** micromark keeps the labels that it has seen in two arrays, which it searches at each bracket. This replaces them. */
function labelsFrom(isDefined: IsDefined): Extension {
  const labels = (mark: string): Pick<string[], 'push' | 'includes'> => ({
    push: () => 0,
    includes: (label) => isDefined(mark + label.toLowerCase()),
  });
  const lists = { defined: labels(''), gfmFootnotes: labels('[^') };
  // It matches nothing. An extension can reach the parser only from a construct.
  const install: Construct = {
    tokenize(_effects, _ok, nok) {
      Object.assign(this.parser, lists);
      return nok;
    },
  };
  return { document: { [OPEN_BRACKET]: install }, text: { [OPEN_BRACKET]: install, [CLOSE_BRACKET]: install } };
}

/** A parser for parts of one page. Whether `[a]` is a link depends on the whole page, so it asks `isDefined`. */
export function parserFor(isDefined: IsDefined): (text: string) => Root {
  const parser = processor().use(function () {
    // The last extension is tried first.
    this.data().micromarkExtensions?.push(labelsFrom(isDefined));
  });
  return (text) => parser.parse(text);
}

const { consume } = EditMap.prototype;

function consumeTail(this: EditMap, events: Event[]): undefined {
  const first = this.map.reduce((least, [at]) => Math.min(least, at), events.length);
  const tail = events.splice(first);
  for (const edit of this.map) edit[0] -= first;
  consume.call(this, tail);
  for (const event of tail) events.push(event);
}

/**
 * Whenever a nested list, a quote or an underlined heading ends, micromark edits its last few events, and copies all
 * the earlier ones to do so. While `action` runs, it copies only those from the first edit on.
 */
export function withLocalEdits<Result>(action: () => Result): Result {
  EditMap.prototype.consume = consumeTail;
  try {
    return action();
  } finally {
    EditMap.prototype.consume = consume;
  }
}
