// What a query gives: names first, then text. Runs in the browser.
import { GUIDES } from '../model/article.js';
import { commonSections, type NameFile, Rank } from './format.js';
import { type Hit, NameSearch } from './names.js';
import { excerpt, findInText, termsOf } from './text.js';

export interface Result {
  /** From the site's root. */
  url: string;
  name: string;
  /** Whether the name is something that one types. */
  isCode: boolean;
  /** The manual, and the page or its section. */
  where: string;
  text: string;
}

const MOST_RESULTS = 40;
/** So that names which merely hold the query leave room for the text. */
const MOST_NAMES = 25;
const MOST_TEXT_HITS_IN_A_PAGE = 2;

export class Search {
  /** One for each place, once they have loaded. */
  texts: readonly string[] = [];
  private readonly names: NameSearch;

  constructor(private readonly file: NameFile) {
    this.names = new NameSearch(file);
  }

  /** `folder` is that of the manual that the reader is in. */
  find(query: string, folder?: string): Result[] {
    const manual = this.file.manuals.findIndex(([each]) => each === folder);
    const byName = this.names.find(query, manual).slice(0, MOST_NAMES);
    const byText = query.trim().length > 1 ? this.spread(findInText(query, this.file, this.texts)) : [];
    const results = [
      ...byName.map((hit) => this.result(hit, [])),
      ...byText.map((hit) => this.result(hit, termsOf(query))),
    ];
    return results
      .filter(({ url }, index) => results.findIndex((other) => other.url === url) === index)
      .slice(0, MOST_RESULTS);
  }

  private spread(hits: Hit[]): Hit[] {
    const counts = new Map<number, number>();
    const fits = ({ place }: Hit): boolean => {
      const [page] = this.file.places[place];
      counts.set(page, (counts.get(page) ?? 0) + 1);
      return (counts.get(page) ?? 0) <= MOST_TEXT_HITS_IN_A_PAGE;
    };
    return hits.filter(fits).slice(0, MOST_RESULTS);
  }

  private result({ place }: Hit, terms: string[]): Result {
    const [page, anchor, name, rank] = this.file.places[place];
    const [url, title, summary, manual, section] = this.file.pages[page];
    const text = this.texts[place];
    const manualTitle = this.file.manuals.length > 1 ? this.file.manuals[manual][1] : '';
    const isTop = rank === Rank.page || (rank === Rank.heading && commonSections.has(anchor));
    const isHeading = rank === Rank.heading && !isTop;
    const isSummed = !text || (rank === Rank.page && summary && terms.length === 0);
    return {
      url: anchor && !isTop ? `${url}#${anchor}` : url,
      name: isHeading ? `${title} › ${name}` : isTop ? title : name,
      isCode: !isHeading && section !== GUIDES,
      where: [manualTitle, isTop || isHeading ? section : title].filter(Boolean).join(' · '),
      text: isSummed ? summary : excerpt(text, terms),
    };
  }
}
