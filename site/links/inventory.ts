// What a site tells other sites of its names, so that they can link to it.
import { basename } from 'node:path';
import { type Article, C_API } from '../model/article.js';
import { firstOfName, type Place } from '../model/places.js';
import type { Plan } from '../model/plan.js';
import { groupBy, unqualified } from '../model/text.js';

export const INVENTORY = 'inventory.json';

export interface InventoryPage {
  /** Of its file, from the site's root. */
  path: string;
  title: string;
  /** `n`, `3tcl`. */
  section: string;
  /** It is about C. */
  isC?: boolean;
  /** It is of the manual of Tcl itself. */
  isCore?: boolean;
  /** What `name(section)` may call it, besides its calls. */
  titles: string[];
  /** The anchor of each command, subcommand, option, function and variable. Empty for the top of the page. */
  calls: Record<string, string>;
  /** The anchor of each C type. */
  types?: Record<string, string>;
}

export interface Inventory {
  version: 1;
  baseUrl?: string;
  pages: InventoryPage[];
}

/** The entries of a command, and the options of a page's own command, can be named from anywhere. */
export function callOf(article: Article, place: Place): string | undefined {
  const { kind } = firstOfName(place);
  if (place.kind === 'label') return undefined;
  if (kind === 'command') return place.fullName;
  return kind === 'option' ? `${unqualified(article.title)} ${place.fullName}` : undefined;
}

/** The page's title leads to its top, and its other names to where they are described. */
export function namesOf(article: Article): [name: string, place: Place | undefined][] {
  return article.page.info.names
    .map(unqualified)
    .map((name) => [name, name === unqualified(article.title) ? undefined : article.places.mentions.get(name)]);
}

/** The first place of each name by which other pages can lead into this one. */
export function callsOf(article: Article): Map<string, Place | undefined> {
  const calls = new Map(namesOf(article));
  for (const place of article.places.byNode.values()) {
    const call = callOf(article, place);
    if (call && !calls.has(call)) calls.set(call, place);
  }
  return calls;
}

export function titlesOf({ page }: Article): string[] {
  return [...new Set([page.info.title, basename(page.path).replace(/\.[^.]+(?:\.gz)?$/i, '')])];
}

/** One page a line. */
export function inventoryText(plan: Plan, isCore: (article: Article) => boolean, baseUrl?: string): string {
  const aliases = groupBy(plan.aliases, (alias) => alias.article);
  const anchors = (places: Map<string, Place | undefined>): Record<string, string> =>
    Object.fromEntries(Array.from(places, ([name, place]) => [name, place?.id ?? '']));
  const pages = plan.articles.map(
    (article): InventoryPage => ({
      path: article.path,
      title: article.title,
      section: article.page.info.section,
      isC: article.section === C_API || undefined,
      isCore: isCore(article) || undefined,
      titles: [...titlesOf(article), ...(aliases.get(article) ?? []).map(({ name }) => name)],
      calls: anchors(callsOf(article)),
      types: article.places.types.size > 0 ? anchors(article.places.types) : undefined,
    }),
  );
  const opening = JSON.stringify({ version: 1, baseUrl, pages: [] } satisfies Inventory).slice(0, -']}'.length);
  return `${opening}\n${pages.map((page) => JSON.stringify(page)).join(',\n')}\n]}\n`;
}
