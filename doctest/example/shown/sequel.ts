// The sequel of an example is the paragraph and the block after it, which may give its result. Offsets in it count on
// from the end of the example, as if the two were one text with a newline between each part.
import type { Code } from 'mdast';
import type { Page, SourceSpan } from '../../../roff/index.js';
import { sourceOf } from '../../../roff/internal.js';
import { leadingArrow } from '../extent.js';
import { afterMark, escapeRegExp, linesFrom } from '../text.js';
import { announcesError, conditionIn, introduction, readSentence } from './sentences.js';
import { type Shown, shifted, shownIn } from './shown.js';
import { type Leaf, proseOf, surroundingsOf } from './surroundings.js';

/** Plain JSON. Its offsets count from the start of the sequel, so that they hold for an edited block too. */
export interface Sequel {
  shown: Shown[];
  /** The sentence speaks of the last two commands. */
  isOfTwo?: boolean;
  /** The sentence before the block has an "if", which matters unless the block needs nothing from outside. */
  hasPremise?: boolean;
  /** The sentence before the block says that it raises an error. */
  warnsOfError?: boolean;
}

/** A longer block is not sent to the browser on the chance that it is a result. */
const LONGEST_UNANNOUNCED = 2000;

const traceStart = /^[ \t]*(?:while executing|invoked from within)$/m;

function startsWithArrow(text: string): boolean {
  return /^\s*(?:[→⇒⟶]|==?>)/.test(text);
}

/** An error's message, with Tcl's trace below it. */
function isTrace(text: string): boolean {
  return text.search(traceStart) > 0 && !/^\s*[%>$] /.test(text);
}

function shownInBlock(text: string, lead: Pick<Shown, 'isAnnounced' | 'doubt'>): Shown[] {
  const all = [...linesFrom(text, 0)].filter((line) => line.text !== '');
  // Of an error with its trace, only the message is held to be the same.
  const lines = isTrace(text)
    ? all.slice(
        0,
        all.findIndex((line) => traceStart.test(line.text)),
      )
    : all;
  const hasArrow = startsWithArrow(text);
  const afterArrows = lines.map((line) => afterMark(text, line, leadingArrow));
  const values = hasArrow ? afterArrows.filter((line) => line.text !== '') : lines;
  if (values.length === 0 || (!lead.isAnnounced && !hasArrow && text.length > LONGEST_UNANNOUNCED)) return [];
  const marked = { isAnnounced: true, doubt: lead.doubt === 'conditional' ? lead.doubt : undefined };
  return [{ ...shownIn('block', values), ...(hasArrow || isTrace(text) ? marked : lead) }];
}

/** `isCode` says whether a block reads like the next example, and so is no result whatever the words before it say. */
export function sequelOf(page: Page, node: Code, isCode: (text: string) => boolean): Sequel | undefined {
  const { before, after, next } = surroundingsOf(page.tree, node);
  const prose = after && proseOf(after);
  const text = next ? proseOf(next).text : '';
  const lead = next && prose ? introduction(prose) : {};
  const isNextExample = isCode(text);
  const inBlock =
    isNextExample && !lead.isAnnounced ? [] : shownInBlock(text, isNextExample ? { doubt: 'unclear' } : lead);
  const sentence = prose && !lead.isAnnounced ? readSentence(prose) : undefined;
  const shown = [...(sentence?.shown ?? []), ...inBlock.map((one) => shifted(one, (prose?.text.length ?? 0) + 1))];
  const leadIn = before ? proseOf(before).text : '';
  const warnsOfError = announcesError(leadIn) || undefined;
  if (shown.length === 0 && !warnsOfError) return undefined;
  const condition = conditionIn(leadIn);
  return {
    shown: condition === 'platform' ? shown.map((one) => ({ ...one, doubt: one.doubt ?? 'conditional' })) : shown,
    isOfTwo: sentence?.isOfTwo || undefined,
    hasPremise: (condition === 'premise' && !startsWithArrow(text) && !isTrace(text)) || undefined,
    warnsOfError,
  };
}

/** Matches a word as roff or Markdown may write it, with escapes before its punctuation. */
function spelling(word: string): RegExp {
  const parts = [...word].map((char) => {
    if (char === '\\') return String.raw`\\(?:[e\\]|\(rs)?`;
    return /\w/.test(char) ? char : String.raw`(?:\\&?)?${escapeRegExp(char)}`;
  });
  return new RegExp(parts.join(''));
}

/** Finds each word of a text node in its source. One that cannot be found has no length there. */
function spansOfLeaf(page: Page, { node, start, end }: Leaf, text: string, file: string | undefined): SourceSpan[] {
  if (node.type === 'code') {
    return (node.data?.spans ?? []).map((span) => ({ ...span, start: start + span.start, end: start + span.end }));
  }
  const { start: first, end: last } = node.position ?? {};
  if (first?.offset === undefined || last?.offset === undefined) return [];
  const base = first.offset;
  const source = sourceOf(page, file ?? page.path).slice(base, last.offset);
  const spans: SourceSpan[] = [];
  let [cursor, line] = [0, first.line];
  const add = (from: number, to: number, sourceFrom: number, sourceTo: number): void => {
    line += source.slice(cursor, sourceFrom).match(/\r\n?|\n/g)?.length ?? 0;
    spans.push({ start: from, end: to, sourceStart: base + sourceFrom, sourceEnd: base + sourceTo, line, file });
    line += source.slice(sourceFrom, sourceTo).match(/\r\n?|\n/g)?.length ?? 0;
    cursor = sourceTo;
  };
  // A macro adds the quotes of a value, so they are words apart.
  const words = [...text.slice(start, end).matchAll(/[“”]|[^\s“”]+/g)];
  for (const { 0: word, index: at } of words) {
    const found = spelling(word).exec(source.slice(cursor));
    const from = cursor + (found?.index ?? 0);
    add(start + at, start + at + word.length, from, from + (found?.[0].length ?? 0));
  }
  return spans;
}

/** The example and its sequel as one block, whose lines are those of the source. Reports and `--update` work on it. */
export function withSequel(page: Page, node: Code): Code {
  const { after, next } = surroundingsOf(page.tree, node);
  let { value } = node;
  const spans = [...(node.data?.spans ?? [])];
  for (const unit of [after, next]) {
    const { text = '', leaves = [] } = unit ? proseOf(unit) : {};
    const own = leaves.flatMap((leaf) => spansOfLeaf(page, leaf, text, leaf.node.data?.file ?? unit?.data?.file));
    const characters = text.split('');
    for (const [index, { start, line }] of unit === after ? own.entries() : []) {
      if (line > own[index - 1]?.line && characters[start - 1] === ' ') characters[start - 1] = '\n';
    }
    const offset = value.length + 1;
    spans.push(...own.map((span) => ({ ...span, start: span.start + offset, end: span.end + offset })));
    value += `\n${characters.join('')}`;
  }
  return { ...node, value, data: { ...node.data, spans } };
}

const blocksWithSequel = new WeakMap<Code, Code>();

/** The block that an offset of the example counts in. */
export function blockAt(page: Page, node: Code, offset: number): Code {
  if (offset <= node.value.length) return node;
  const block = blocksWithSequel.get(node) ?? withSequel(page, node);
  blocksWithSequel.set(node, block);
  return block;
}
