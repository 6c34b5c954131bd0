// Search in the pages' text, summaries and keywords.
import { C_API } from '../model/article.js';
import { spellingsOf, withoutAccents } from './accents.js';
import { type NameFile, Rank } from './format.js';
import type { Hit } from './names.js';

const stopWords = new Set('a an and are do does for how i in is it of on or the to what with'.split(' '));
const EXCERPT = 150;

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** After the first character of a word, or of a part of an identifier: `check_tool`, `CreateInterp`, `HTTPServer`, `base64`. */
const afterStart = String.raw`(?:(?<![\p{L}\p{N}].)|(?<=\P{Lu}\p{Lu})|(?<=\p{Lu})(?=\p{Ll})|(?<=\p{L}\d))`;

/** A pattern for the `u` flag. It needs no `i` flag, under which it could not tell where a part starts. */
function patternOf(term: string): string {
  const characters = [...withoutAccents(term)];
  const pattern = characters.map((each) => (/\p{L}/u.test(each) ? spellingsOf(each) : escaped(each))).join('');
  // Scripts without case, such as Chinese, mostly have no spaces between their words either.
  if (!/^[\p{Ll}\d]/u.test(term)) return pattern;
  // Looking back from the end is twice as fast as looking at each start.
  return `${pattern}(?<=${afterStart}.{${characters.length - 1}})`;
}

/** `sorting` finds `sort`, `sorted` and `sorts`. Text in quotes is found as it stands. */
export function termsOf(query: string): string[] {
  const parts = query.toLowerCase().match(/"[^"]+"|\S+/g) ?? [];
  const telling = parts.filter((part) => !stopWords.has(part));
  return (telling.length > 0 ? telling : parts).slice(0, 10).map((part) => {
    const isPhrase = /^".+"$/.test(part);
    const term = isPhrase ? part.slice(1, -1) : part.replace(/(?<=^[a-z]{4,})(?:ing|ed|es|(?<!s)s)$/, '');
    return patternOf(term);
  });
}

function count(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

/** The places that have every term, best first: by BM25, with more for a page that is about them, and for the very phrase. */
export function findInText(query: string, { places, pages }: NameFile, texts: readonly string[]): Hit[] {
  const patterns = termsOf(query).map((term) => new RegExp(term, 'gu'));
  const topics = pages.map(([, title, summary, , , keywords]) => `${title} ${summary} ${keywords}`);
  const counts = patterns.map((pattern) =>
    places.map(([page, , name, rank], index) => {
      const inTitle = count(pattern, rank === Rank.page ? topics[page] : name);
      return 3 * inTitle + count(pattern, texts[index] ?? '');
    }),
  );
  const rarities = counts.map((each) => Math.log(1 + places.length / (1 + each.filter(Boolean).length)));
  const phrase = new RegExp(escaped(query.trim()), 'i');
  const hits: Hit[] = [];
  for (const [place, [page, anchor, , rank]] of patterns.length > 0 ? places.entries() : []) {
    if (!counts.every((each) => each[place] > 0) || /^(?:keywords|see-also|synopsis)$/.test(anchor)) continue;
    const text = texts[place] ?? '';
    const damping = 0.6 + text.length / 900;
    let score = 0;
    for (const [term, pattern] of patterns.entries()) {
      const frequency = counts[term][place];
      score += rarities[term] * (frequency / (frequency + damping) + (count(pattern, topics[page]) > 0 ? 0.3 : 0));
    }
    if (patterns.length > 1 && phrase.test(rank === Rank.page ? topics[page] : text)) score *= 1.4;
    const [, , , , section] = pages[page];
    hits.push({ place, score: section === C_API ? score * 0.8 : score });
  }
  return hits.sort((a, b) => b.score - a.score);
}

/** The part of `text` where most of the terms come together. */
export function excerpt(text: string, terms: readonly string[]): string {
  const patterns = terms.map((term) => new RegExp(term, 'u'));
  const starts = terms.length > 0 ? [...text.matchAll(new RegExp(terms.join('|'), 'gu'))].slice(0, 50) : [];
  const together = (at: number): number =>
    patterns.filter((pattern) => pattern.test(text.slice(at, at + EXCERPT - 40))).length;
  const best = starts.map((match) => match.index).sort((a, b) => together(b) - together(a))[0] ?? 0;
  const start = best < 40 ? 0 : text.lastIndexOf(' ', best - 30) + 1;
  return (start > 0 ? '… ' : '') + text.slice(start, start + EXCERPT) + (start + EXCERPT < text.length ? ' …' : '');
}
