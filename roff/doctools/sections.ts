// The sections that doctools makes up from what a page declares, and references to sections.
import type { Heading, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { fileStem, oneLine } from '../info.js';
import type { Display, PageInfo, Synopsis } from '../tree.js';
import { paragraph, phrasing } from './phrasing.js';
import { placed } from './source-file.js';
import { type State, spend, warn } from './state.js';
import {
  type Extent,
  endOf,
  implied,
  inFont,
  type Mark,
  type Run,
  spaced,
  startOf,
  type Token,
  textOf,
} from './tokens.js';

function named(marks: Mark[], ...names: string[]): Mark[] {
  return marks.filter(({ name }) => names.includes(name));
}

function lastOf(marks: Mark[], name: string): Run[] | undefined {
  return named(marks, name).at(-1)?.args[0];
}

/** In capitals, as a man page has its headings. */
export function heading(depth: 2 | 3, title: Run[], at: Extent): Heading {
  const children = phrasing(title.map((run) => ({ ...run, text: run.text.toUpperCase(), exact: false })));
  return placed<Heading>({ type: 'heading', depth, children }, at);
}

function section(title: string, at: Extent | undefined, blocks: RootContent[]): RootContent[] {
  return at && blocks.length > 0 ? [heading(2, [implied(title, at)], at), ...blocks] : [];
}

/** A page does not name its product. `dtplite` puts the file's name there. */
export function declaredInfo(marks: Mark[], path: string): Partial<PageInfo> {
  const [title, section, version] = named(marks, 'manpage_begin')[0]?.args.map((runs) => oneLine(textOf(runs))) ?? [];
  return {
    title: title?.replace(/^:+/, ''),
    section: section === '' ? 'n' : section,
    version,
    source: path === '-' ? '' : fileStem(path),
    manual: oneLine(textOf(lastOf(marks, 'moddesc'))),
  };
}

function synopsisLine(mark: Mark): Run[] {
  if (mark.name !== 'require') return spaced(mark.args);
  return [implied('package require ', startOf(mark)), ...inFont('bold', spaced(mark.args))];
}

/** NAME and SYNOPSIS. A line of the synopsis is placed at the command that it comes from. */
export function openingSections(marks: Mark[]): RootContent[] {
  const [begin] = named(marks, 'manpage_begin');
  if (!begin) return [];
  const summary = lastOf(marks, 'titledesc') ?? lastOf(marks, 'moddesc') ?? [];
  const shown = named(marks, 'require', 'usage', 'call');
  const children = shown.flatMap((mark) => paragraph(synopsisLine(mark)));
  const synopsis = children.length > 0 ? [placed<Synopsis>({ type: 'synopsis', children }, shown[0])] : [];
  return [
    ...section('NAME', begin, paragraph([...begin.args[0], implied(' - ', endOf(begin)), ...summary])),
    ...section('SYNOPSIS', shown[0], synopsis),
  ];
}

/** Each word once, sorted, and at its own place. */
function wordList(marks: Mark[]): Paragraph[] {
  const words = new Map(marks.flatMap(({ args }) => args.map((runs) => [textOf(runs), runs] as const)));
  const sorted = [...words].filter(([text]) => text.trim()).sort(([a], [b]) => (a < b ? -1 : 1));
  const children = sorted.flatMap(([, runs], index): PhrasingContent[] => {
    const comma = placed<PhrasingContent>({ type: 'text', value: ', ' }, startOf(runs[0]));
    return [...(index > 0 ? [comma] : []), ...phrasing(runs)];
  });
  return children.length > 0 ? [placed<Paragraph>({ type: 'paragraph', children }, marks[0])] : [];
}

function copyrightNotice(mark: Mark): string {
  const text = oneLine(textOf(mark.args[0]));
  if (/^public domain$/i.test(text)) return 'Public domain';
  return `Copyright (c) ${text.replace(/^copyright (?:\(c\)|©|&copy;)? ?/i, '')}`;
}

function copyrights(marks: Mark[]): Display[] {
  const children = marks.flatMap((mark, index) => [
    ...(index > 0 ? [placed<PhrasingContent>({ type: 'break' }, startOf(mark))] : []),
    ...phrasing([implied(copyrightNotice(mark), mark)]),
  ]);
  return marks.length > 0 ? [placed<Display>({ type: 'display', children }, marks[0])] : [];
}

export function closingSections(marks: Mark[]): RootContent[] {
  const [seeAlso, keywords, category, copyright] = ['see_also', 'keywords', 'category', 'copyright'].map((name) =>
    named(marks, name),
  );
  return [
    ...section('SEE ALSO', seeAlso[0], wordList(seeAlso)),
    ...section('KEYWORDS', keywords[0], wordList(keywords)),
    ...section('CATEGORY', category[0], paragraph(lastOf(marks, 'category') ?? [])),
    ...section('COPYRIGHT', copyright[0], copyrights(copyright)),
  ];
}

/** Gives each `sectref` the title of its section, which may come later in the page. */
export function resolveSectionReferences(state: State, tokens: Token[], marks: Mark[]): void {
  const titles = new Map([['description', 'Description']]);
  for (const { args } of named(marks, 'section', 'subsection'))
    titles.set(textOf(args[1]) || textOf(args[0]), textOf(args[0]));
  const headings = ['name', 'synopsis', 'see also', 'keywords', ...titles.values()];
  const known = new Set(headings.map((title) => oneLine(title).toLowerCase()));
  const isWhole = named(marks, 'manpage_begin').length > 0;
  for (const run of tokens.flatMap((token) => (token.kind === 'mark' ? token.args.flat() : token))) {
    if (!run.section) continue;
    const { id, hasLabel } = run.section;
    const title = titles.get(id);
    if (title !== undefined && !hasLabel) {
      spend(state, title, run);
      run.text = title;
    }
    // A title in other capitals or with other spaces still leads the reader there.
    if (title === undefined && isWhole && !known.has(oneLine(id).toLowerCase())) {
      warn(state, 'broken-reference', `the page has no section "${oneLine(id)}"`, run);
    }
  }
}
