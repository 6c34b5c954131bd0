// The pages that SEE ALSO names.
import { plainText } from '../info.js';
import type { Page } from '../page.js';
import { unqualified } from './names.js';
import { linesOf, type Place, type Word } from './words.js';

export interface Reference {
  /** Without a leading `::`. */
  name: string;
  /** As in `string(n)`. */
  section: string | undefined;
  /** It has a section or is an item of a list. Any other word may be part of a sentence. */
  isCertain: boolean;
  place: Place;
}

const reference = /^((?:::)?[A-Za-z_](?:[\w:.+-]*\w)?)(?:\((\w+)\))?[,.;]?$/;

function referencesIn(words: Word[]): Reference[] {
  return words.flatMap(({ text, file, line, column }, index) => {
    const [, name, section] = reference.exec(text) ?? [];
    if (!name) return [];
    const isListed =
      (index === 0 || words[index - 1].text.endsWith(',')) && (index === words.length - 1 || text.endsWith(','));
    const isCertain = name.length > 1 && (section !== undefined || isListed);
    return { name: unqualified(name), section, isCertain, place: { file, line, column } };
  });
}

export function referencesOf(page: Page): Reference[] {
  let isInside = false;
  return page.tree.children.flatMap((node) => {
    if (node.type !== 'heading') return isInside ? linesOf(page, node).flatMap(referencesIn) : [];
    isInside = /^see also$/i.test(plainText(node).trim());
    return [];
  });
}
