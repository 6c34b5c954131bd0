// The search files. Names come first and are small. The text follows as it is, with no inverted index: a browser scans
// megabytes in milliseconds, a build has nothing to compute, and phrases, signs and excerpts come for free.

/** What a record is, from the likeliest to be meant to the least. */
export const Rank = { page: 0, alias: 1, command: 2, option: 3, detail: 4, heading: 5 } as const;

export type PageRecord = [
  url: string,
  title: string,
  summary: string,
  manual: number,
  section: string,
  keywords: string,
];

/** The top of a page or a place in it. */
export type PlaceRecord = [page: number, anchor: string, name: string, rank: number];

export interface NameFile {
  manuals: [folder: string, title: string][];
  pages: PageRecord[];
  places: PlaceRecord[];
  /** How many text files there are. Joined, they hold one string for each of `places`. */
  textFiles: number;
}

/** Every page has these, so they name nothing, and a hit in one leads to the page's top. */
export const commonSections = new Set(['name', 'synopsis', 'description', 'arguments', 'see-also', 'keywords']);

export const NAME_FILE = 'assets/search/names.js';

export function textFile(index: number): string {
  return `assets/search/text-${index}.js`;
}
