import type { Nodes } from 'mdast';
import { callOf, namesOf } from '../links/inventory.js';
import type { Article } from '../model/article.js';
import { firstOfName, type Place } from '../model/places.js';
import type { Plan } from '../model/plan.js';
import { childrenOf, groupBy, textOf, unqualified } from '../model/text.js';
import { encodePath } from '../urls.js';
import { type NameFile, type PageRecord, type PlaceRecord, Rank } from './format.js';

const PAGES_PER_TEXT_FILE = 150;

const leaves = new Set(['paragraph', 'code', 'display', 'definitionTerm', 'tableCell']);

interface Found {
  anchor: string;
  name: string;
  rank: number;
  text: string;
}

function rankOf({ kind, parent }: Place): number {
  if (kind === 'heading') return Rank.heading;
  if (kind === 'command' || kind === 'method') return Rank.command;
  return kind === 'option' && (!parent || parent.kind === 'command') ? Rank.option : Rank.detail;
}

/** An entry goes by the command that it belongs to: `lsort -stride`, `canvas create`. */
function nameOf(article: Article, place: Place): string {
  const isMethod = firstOfName(place).kind === 'method';
  const name = isMethod ? `${article.title} ${place.fullName}` : (callOf(article, place) ?? place.fullName);
  return [name, ...place.synonyms].join(', ');
}

/** Gives each block's words to the place that it lies in, and returns the place that the next block lies in. */
function gather(node: Nodes, current: Found, article: Article, found: Found[]): Found {
  const place = article.places.byNode.get(node);
  if (place && place.kind !== 'label' && place.kind !== 'mention' && place.kind !== 'argument') {
    const record = { anchor: place.id, name: nameOf(article, place), rank: rankOf(place), text: '' };
    found.push(record);
    return record;
  }

  if (leaves.has(node.type)) current.text += `${textOf(node)} `;
  else {
    let inner = current;
    for (const child of childrenOf(node)) inner = gather(child, inner, article, found);
  }
  return current;
}

function placesOf(article: Article, aliases: readonly string[]): Found[] {
  const top = { anchor: '', name: unqualified(article.title), rank: Rank.page, text: '' };
  const found: Found[] = [top];
  let current: Found = top;
  for (const node of article.body) current = gather(node, current, article, found);
  const known = new Set(found.filter((each) => each.rank < Rank.option).map((each) => each.name));
  for (const [name, place] of new Map([
    ...aliases.map((alias) => [alias, undefined] as const),
    ...article.places.types,
    ...namesOf(article),
  ])) {
    if (!known.has(name)) found.push({ anchor: place?.id ?? '', name, rank: Rank.alias, text: '' });
  }
  return found;
}

export function textFileCount({ articles }: Plan): number {
  return Math.ceil(articles.length / PAGES_PER_TEXT_FILE);
}

export function searchData(plan: Plan): { names: NameFile; texts: string[][] } {
  const aliases = groupBy(plan.aliases, (alias) => alias.article);
  const manuals = new Map(plan.manuals.map((manual, index) => [manual, index]));
  const texts = Array.from({ length: textFileCount(plan) }, (): string[] => []);
  const places: PlaceRecord[] = [];
  const pages = plan.articles.map((article, index): PageRecord => {
    for (const { anchor, name, rank, text } of placesOf(
      article,
      aliases.get(article)?.map((alias) => alias.name) ?? [],
    )) {
      places.push([index, anchor, name, rank]);
      texts[Math.floor(index / PAGES_PER_TEXT_FILE)].push(
        text
          .replace(/\s{2,}|[\t\n]/g, ' ')
          .trim()
          .normalize(),
      );
    }
    const { path, title, page, manual, section } = article;
    return [
      encodePath(path),
      title,
      page.info.summary,
      manuals.get(manual) ?? 0,
      section,
      page.info.keywords.join(', '),
    ];
  });
  const names: NameFile = {
    manuals: plan.manuals.map(({ folder, title }) => [folder, title]),
    pages,
    places,
    textFiles: texts.length,
  };
  return { names, texts };
}
