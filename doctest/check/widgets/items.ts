// The options of a canvas's items, which its page gives type by type below headings such as "LINE ITEMS".
import type { Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { linesOf, outlineOf, plainText, type Word } from '../../../roff/internal.js';
import { type Finding, finding, type Omission } from '../finding.js';
import type { DocumentedWidget } from './documented.js';
import { askItems, type LiveOptions, type Wish } from './live.js';
import { hintForAbsent } from './messages.js';
import { entryFindings } from './options.js';

interface ItemSection {
  type: string;
  heading: Nodes;
  blocks: Nodes[];
}

/** Those that show how an item of their type is created. */
function itemSections({ tree }: Page): ItemSection[] {
  const sections: ItemSection[] = [];
  for (const node of tree.children) {
    if (node.type !== 'heading') sections.at(-1)?.blocks.push(node);
    else
      sections.push({
        type: /^([a-z]+) items?$/.exec(plainText(node).trim().toLowerCase())?.[1] ?? '',
        heading: node,
        blocks: [],
      });
  }
  return sections.filter(
    ({ type, blocks }) => type && blocks.some((node) => plainText(node).includes(`create ${type} `)),
  );
}

/** The words of the blocks that hold nothing but names of options. */
function listedIn(page: Page, { blocks }: ItemSection): Word[] {
  const lists = blocks.filter(
    (node) => node.type !== 'definitionList' && /^(\s*-[a-z]+(?![a-z]))+\s*$/.test(plainText(node)),
  );
  return lists.flatMap((node) => linesOf(page, node).flat());
}

function compareItem(
  { page, label }: DocumentedWidget,
  section: ItemSection,
  { options }: LiveOptions,
  isIgnored: (label: string) => boolean,
): Finding[] {
  const heading = plainText(section.heading).trim();
  const entries = outlineOf(page).options.filter(({ form }) => form.heading === heading && !form.parent);
  const listed = listedIn(page, section);
  const shown = [...listed, ...entries.map(({ names, form }) => ({ ...form.words[0], text: names[0] }))];
  const mentioned = new Set(section.blocks.flatMap((node) => plainText(node).match(/-[a-z]+/g) ?? []));
  const item = `a ${label}'s ${section.type} item`;
  const isKept = (name: string): boolean => !isIgnored(`${label} ${section.type} ${name}`);
  const absent = shown.filter(({ text }) => !options.has(text) && isKept(text));
  // A section without such a list may leave the common options to another.
  const unlisted = listed.length > 0 ? [...options.keys()].filter((name) => !mentioned.has(name) && isKept(name)) : [];
  return [
    ...absent.map((word) =>
      finding(
        'option-mismatch',
        word,
        `${item} has no option "${word.text}"`,
        hintForAbsent(word.text, [...options.keys()]),
      ),
    ),
    ...unlisted.map((name) =>
      finding(
        'undocumented-command',
        listed[0],
        `${item} has the option "${name}", which its section does not list`,
        'add it to the list',
      ),
    ),
    ...entries.flatMap((entry) => {
      const real = options.get(entry.names[0]);
      return real && isKept(entry.names[0]) ? entryFindings(page, entry, [real]) : [];
    }),
  ];
}

export async function compareItems(
  widget: DocumentedWidget,
  wish: Wish,
  isIgnored: (label: string) => boolean,
): Promise<{ findings: Finding[]; leftOut: Omission[] }> {
  const hasItems = ['create', 'itemconfigure'].every((name) => widget.methods.some(({ path }) => path[0] === name));
  const sections = hasItems ? itemSections(widget.page) : [];
  const live =
    sections.length > 0
      ? await askItems(
          widget.recipe,
          sections.map(({ type }) => type),
          wish,
        )
      : [];
  return {
    findings: sections.flatMap((section, index) =>
      live[index] ? compareItem(widget, section, live[index], isIgnored) : [],
    ),
    leftOut: sections.flatMap(({ type }, index) =>
      live[index]
        ? []
        : { file: widget.page.path, what: `the options of ${type} items`, reason: 'no such item can be created' },
    ),
  };
}
