// A tag that lacks its `.TP` is filled into the description before it. In the source it still has a line to itself.
import type { Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { linesOf, sourceOf, textOf, type Word } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';

/** Each line of the source that has words of the paragraph. */
function sourceLines(page: Page, paragraph: Nodes): Word[][] {
  return [...groupBy(linesOf(page, paragraph).flat(), ({ file, line }) => `${file}:${line}`).values()];
}

function looksLikeTag(words: Word[], tags: Word[][]): boolean {
  const isSetOff = words.every(({ text, font }) => font !== 'plain' || !/\w/.test(text));
  return isSetOff && tags.some(([first]) => first.font === words[0].font) && !/[^.][.,;:]$/.test(textOf(words));
}

/** The lines of a paragraph that are set like one of `tags`, and stand between the end of one sentence and the start of another. */
function runOnTags(page: Page, paragraph: Nodes, tags: Word[][]): Word[][] {
  const lines = sourceLines(page, paragraph);
  return lines.filter((words, index) => {
    const next = lines[index + 1]?.[0];
    if (next?.font !== 'plain' || !/^[A-Z][a-z]*,?$/.test(next.text) || !looksLikeTag(words, tags)) return false;
    const [above, ...below] = sourceOf(page, next.file)
      .split('\n', next.line - 1)
      .slice(words[0].line - 2);
    const followsEntry = index > 0 ? /[^.]\.\)?$/.test(textOf(lines[index - 1])) : /^\.[RC]E\b/.test(above);
    // A break shows that it was laid out on purpose.
    return followsEntry && ![above, ...below].some((line) => /^\.(br|sp)\b/.test(line));
  });
}

/** `tag` is that of the entry that the blocks are in. After `.RE`, text that was meant for a list follows it. */
function findIn(page: Page, blocks: Nodes[], tag: Word[] | undefined, found: Word[][]): Word[][] {
  let last = tag;
  for (const block of blocks) {
    const tags = [last, tag].filter((one) => one !== undefined);
    if (block.type === 'paragraph' && tags.length > 0) found.push(...runOnTags(page, block, tags));
    last = tag;
    if (block.type === 'definitionList') {
      for (const { children } of block.children) {
        last = children[0].type === 'definitionTerm' ? linesOf(page, children[0])[0] : undefined;
        findIn(page, children.at(-1)?.children ?? [], last, found);
      }
    } else if (block.type === 'indent') findIn(page, block.children, tag, found);
  }
  return found;
}

export const runOnEntry: Rule = {
  name: 'run-on-entry',
  level: 'warning',
  hint: 'put .TP above it',
  check({ pages }, report) {
    for (const page of pages.filter(({ format }) => format !== 'markdown')) {
      const hint = page.format === 'doctools' ? 'put it in [def] or [call]' : undefined;
      for (const words of findIn(page, page.tree.children, undefined, []))
        report.fault(words[0], `"${textOf(words)}" looks like a tag, but runs on into its description`, hint);
    }
  },
  good: [
    '.TP\n\\fBcoarse\\fR\nLets bran through.\n.TP\n\\fBmedium\\fR\nKeeps bran back.',
    '.TP\n\\fBcoarse\\fR\nLets bran through.\n\\fBmedium\\fR\nkeeps it back, as does\n\\fBfine\\fR\nTcl.',
    '.TP\n\\fBcoarse\\fR\nLets bran through.\n\\fBNote:\\fR\nIt is slow.',
  ],
  bad: [
    { sample: '.TP\n\\fBcoarse\\fR\nLets bran through.\n\\fBmedium\\fR\nKeeps bran back.', at: 'medium' },
    {
      sample: '.TP\n\\fIpot \\fBfill\\fR\nFills:\n.RS\n.IP up\nUp.\n.RE\n\\fIpot \\fBpour \\fIcup\\fR\n.\nPours a cup.',
      at: 'pour',
    },
    {
      sample: doctoolsProject(
        '[list_begin definitions]\n[def [const coarse]]\nLets bran through.\n[const medium]\nKeeps it back.\n[list_end]',
      ),
      at: 'medium',
    },
  ],
};
