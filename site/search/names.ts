// Search by name: of pages, subcommands, options and headings.
import { C_API } from '../model/article.js';
import { withoutAccents } from './accents.js';
import { commonSections, type NameFile, Rank } from './format.js';

export interface Hit {
  /** An index into `places`. */
  place: number;
  score: number;
}

/** Both are without accents. */
interface Name {
  written: string;
  folded: string;
}

/** How well a name fits, best first. Each is worth more than all else that tells two hits apart. */
const Fit = { exact: 600, end: 500, start: 400, words: 300, inside: 200, typo: 100, none: 0 } as const;

function normal(text: string): string {
  return text.trim().replace(/\s+/g, ' ').replace(/^::/, '');
}

/** Whether one slip turns `typed` into `name`: a letter missing, added or wrong, or two swapped. */
function isOneSlip(typed: string, name: string): boolean {
  if (Math.abs(typed.length - name.length) > 1) return false;
  let at = 0;
  while (at < typed.length && typed[at] === name[at]) at++;
  const restIs = (skipTyped: number, skipName: number): boolean =>
    typed.slice(at + skipTyped) === name.slice(at + skipName);
  const isSwap = typed[at] === name[at + 1] && typed[at + 1] === name[at] && restIs(2, 2);
  return restIs(1, 1) || restIs(1, 0) || restIs(0, 1) || isSwap;
}

/** A capital after a small letter starts a word too, as in `Tcl_CreateInterp`. */
function startsWord({ folded: name, written }: Name, word: string): boolean {
  for (let at = name.indexOf(word); at >= 0; at = name.indexOf(word, at + 1)) {
    if (at === 0 || !/[a-z\d]/.test(name[at - 1]) || /[a-z][A-Z]/.test(written.slice(at - 1, at + 1))) return true;
  }
  return false;
}

function fitOf(both: Name, query: string, words: string[]): number {
  const name = both.folded;
  if (name === query) return Fit.exact;
  if (name.includes(query)) {
    // `map` and `-stride` are what `string map` and `lsort -stride` end in, and so is `stride`.
    const at = name.lastIndexOf(query);
    const isLast = /^(?:$|, )/.test(name.slice(at + query.length)) && /(?:^|[ :])-?$/.test(name.slice(0, at));
    if (isLast) return Fit.end;
    if (name.startsWith(query)) return Fit.start;
  }
  if (words.every((word) => startsWord(both, word))) return Fit.words;
  if (query.length > 2 && words.every((word) => name.includes(word))) return Fit.inside;
  return query.length > 3 && isOneSlip(query, name) ? Fit.typo : Fit.none;
}

/** A heading or a value of the same name is seldom what one is after, and must not hide a command that starts with it. */
function worth(fit: number, rank: number): number {
  return (rank >= Rank.detail ? Fit.words + fit / 10 : fit) - rank * 12;
}

/** The search of the text finds a heading or a value by its words, and weighs it better. */
function leastFit(rank: number): number {
  if (rank >= Rank.detail) return Fit.start;
  return rank === Rank.option ? Fit.inside : Fit.typo;
}

export class NameSearch {
  private readonly names: Name[];

  constructor(private readonly file: NameFile) {
    this.names = file.places.map(([, , name]) => {
      const written = withoutAccents(name);
      return { written, folded: written.toLowerCase() };
    });
  }

  /** Best first. Among equals, the page in `manual` wins. */
  find(text: string, manual?: number): Hit[] {
    const typed = normal(text).replace(/(?<=\w)\((?:[1-9n]\w*)?\)$/, '');
    const query = withoutAccents(typed).toLowerCase();
    const words = query.split(' ');
    const hits: Hit[] = [];
    for (const [place, [page, anchor, name, rank]] of query ? this.file.places.entries() : []) {
      const fit = fitOf(this.names[place], query, words);
      if (fit < leastFit(rank) || (rank === Rank.heading && commonSections.has(anchor))) continue;
      const [, , , ownManual, section] = this.file.pages[page];
      const bonus = (name.includes(typed) ? 4 : 0) + (ownManual === manual ? 3 : 0) + (section === C_API ? -14 : 0);
      hits.push({ place, score: worth(fit, rank) + bonus - Math.min(name.length, 60) / 30 });
    }
    const isGuess = ({ place }: Hit): boolean => fitOf(this.names[place], query, words) === Fit.typo;
    return (hits.every(isGuess) ? hits : hits.filter((hit) => !isGuess(hit))).sort((a, b) => b.score - a.score);
  }
}
