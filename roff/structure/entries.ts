// The items of lists, where a page writes them without a tag macro. Those with a tag take it from the blocks before.
import type { BlockContent, Strong } from 'mdast';
import type { Position } from 'unist';
import { oneLine, plainText } from '../info.js';
import type { DefinitionTerm, Indent } from '../tree.js';

/** An indent as the parser leaves it. */
export interface RawIndent extends Indent {
  /** It is `.RS 4`, which DocBook puts below a term: `surely` in a page that is known to be DocBook's. */
  tagged?: 'likely' | 'surely' | undefined;
}

const mostWordsInTerm = 6;

export interface Entry {
  terms: DefinitionTerm[];
  body: BlockContent[];
  /** Of the macro that starts it. */
  position: Position | undefined;
  /** The first term, if it is short enough to be a bullet or number. */
  label: string;
  /** A bullet, or the item's number. */
  marker: 'bullet' | number | undefined;
}

/** DocBook writes a list item as an inset that starts with its bullet or number. */
export function markedInset(inset: Indent): Entry | undefined {
  const [first] = inset.children;
  const lead = first?.type === 'paragraph' ? first.children[0] : undefined;
  if (first?.type !== 'paragraph' || lead?.type !== 'text') return undefined;
  const [written, label] = /^(•|\d{1,3}\.) /.exec(lead.value) ?? [];
  if (!written || !label) return undefined;
  lead.value = lead.value.slice(written.length);
  if (!lead.value) first.children.shift();
  return {
    terms: [],
    label,
    body: inset.children,
    position: inset.position,
    marker: Number.parseInt(label, 10) || 'bullet',
  };
}

/** DocBook and Asciidoctor write a definition as a one-line paragraph with an inset right below it. */
export function taggedInset(blocks: BlockContent[], inset: Indent, hint: RawIndent['tagged']): Entry | undefined {
  const tag = blocks.at(-1);
  const line = (inset.position?.start.line ?? 0) - 1;
  if (tag?.type !== 'paragraph' || tag.position?.start.line !== line) return undefined;
  const text = oneLine(plainText(tag));
  const isSetAsTerm = tag.children[0]?.type !== 'text' || text.startsWith('-');
  const isShort = hint === 'likely' && text.split(' ').length <= mostWordsInTerm && !/[,.:]$/.test(text);
  const looksLikeTerm = (isSetAsTerm || isShort) && !/\w[.:]$/.test(text) && inset.children[0]?.type === 'paragraph';
  if (!looksLikeTerm && hint !== 'surely') return undefined;
  blocks.pop();
  return tagged({ ...tag, type: 'definitionTerm' }, inset);
}

const optionLines = {
  flag: /^(Command-Line (?:Switch|Name):)\s*(\S.*)/m,
  name: /^(?:Database )?Name:(.*)/m,
  class: /^(?:Database )?Class:(.*)/m,
};

/** Itcl, doctools and Tk before `.OP` spell an option out in three unfilled lines, above an indented paragraph. */
export function spelledOption(blocks: BlockContent[], inset: Indent): Entry | undefined {
  const tag = blocks.at(-1);
  if (tag?.type !== 'display' && !(tag?.type === 'table' && tag.children.length === 3)) return undefined;
  const lines = tag.type === 'table' ? tag.children.map(plainText) : plainText(tag).trim().split('\n');
  const text = lines.length === 3 ? lines.map(oneLine).join('\n') : '';
  const [, label, value] = optionLines.flag.exec(text) ?? [];
  const databaseName = optionLines.name.exec(text)?.[1].trim();
  const databaseClass = optionLines.class.exec(text)?.[1].trim();
  if (!value || databaseName === undefined || databaseClass === undefined) return undefined;
  blocks.pop();
  const { position } = tag;
  const flag: Strong = { type: 'strong', children: [{ type: 'text', value, position }], position };
  return tagged(
    { type: 'definitionTerm', option: { databaseName, databaseClass, label }, children: [flag], position },
    inset,
  );
}

function tagged(term: DefinitionTerm, inset: Indent): Entry {
  return { terms: [term], body: inset.children, position: term.position, label: '', marker: undefined };
}
