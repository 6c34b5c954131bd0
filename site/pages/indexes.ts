// The alphabetical indexes of the whole site: commands, C functions and keywords.
import { type Content, html, lines, separated } from '../html.js';
import { namesOf } from '../links/inventory.js';
import { type Article, C_API } from '../model/article.js';
import type { Place } from '../model/places.js';
import { COMMAND_INDEX, FUNCTION_INDEX, KEYWORD_INDEX, type Plan } from '../model/plan.js';
import { addTo, compareNames, counted, groupBy, lineOf } from '../model/text.js';
import { encodePath } from '../urls.js';
import { hasLongNames, listingRow } from './contents.js';
import type { Sheet } from './layout.js';

interface Row {
  name: string;
  content: Content;
}

export interface Index {
  title: string;
  path: string;
  rows(): Row[];
}

function urlOf(article: Article, place?: Place): string {
  return encodePath(article.path) + (place ? `#${place.id}` : '');
}

/** Its names, and the commands that it documents under other names, such as a package's. */
function commandsOf(article: Article): Map<string, Place | undefined> {
  const commands = new Map(namesOf(article));
  for (const place of article.places.byNode.values()) {
    const [name] = place.name.split(' ');
    if (place.kind === 'command' && !commands.has(name)) commands.set(name, place);
  }
  return commands;
}

function firstSentence({ opening }: Place): string | undefined {
  return opening?.type === 'paragraph' ? /^.{1,160}?(?=\.(?: [A-Z]|$))/.exec(lineOf(opening))?.[0] : undefined;
}

function nameRows(articles: Article[], plan: Plan): Row[] {
  const aliases = groupBy(plan.aliases, (alias) => alias.article);
  return articles.flatMap((article) => {
    const names = commandsOf(article);
    for (const { name } of aliases.get(article) ?? []) {
      if (!names.has(name) && !names.has(name.replaceAll('_', '::'))) names.set(name, undefined);
    }
    const manual = plan.manuals.length > 1 && html` <small>${article.manual.title}</small>`;
    return [...names].map(([name, place]) => {
      const summary = (place?.name === name && firstSentence(place)) || article.page.info.summary;
      return { name, content: listingRow(name, urlOf(article, place), [summary, manual]) };
    });
  });
}

/** Keywords that differ in case or in signs are one. */
export function keywordId(keyword: string): string {
  return `k-${keyword
    .toLowerCase()
    .replace(/[^\p{L}\p{N}+#]+/gu, '-')
    .replace(/[+#]/g, '_')}`;
}

function keywordRows({ articles }: Plan): Row[] {
  const uses = new Map<string, [keyword: string, article: Article][]>();
  for (const article of articles) {
    for (const keyword of article.page.info.keywords) addTo(uses, keywordId(keyword), [keyword, article]);
  }
  return [...uses].map(([id, pairs]) => {
    const pages = [...new Set(pairs.map(([, article]) => article))].sort((a, b) => compareNames(a.title, b.title));
    const links = pages.map((article) => html`<a href="${urlOf(article)}">${article.title}</a>`);
    const [[name]] = pairs;
    return { name, content: html`<div id="${id}"><dt>${name}</dt><dd>${separated(links, ', ')}</dd></div>` };
  });
}

/** Those that would not be empty. */
export function indexesOf(plan: Plan): Index[] {
  const named = plan.articles.filter((article) => article.page.info.names.length > 0);
  const functions = named.filter((article) => article.section === C_API);
  const commands = named.filter((article) => article.section !== C_API);
  const hasKeywords = plan.articles.some((article) => article.page.info.keywords.length > 0);
  return [
    commands.length > 0 && { title: 'Command index', path: COMMAND_INDEX, rows: () => nameRows(commands, plan) },
    functions.length > 0 && { title: 'C function index', path: FUNCTION_INDEX, rows: () => nameRows(functions, plan) },
    hasKeywords && { title: 'Keyword index', path: KEYWORD_INDEX, rows: () => keywordRows(plan) },
  ].filter((index) => index !== false);
}

export function indexSheet({ title, path, rows }: Index): Sheet {
  // C functions go by what follows their prefix, or all would stand under T.
  const sortKey = ({ name }: Row): string =>
    path === FUNCTION_INDEX ? name.replace(/^[A-Z][A-Za-z]{1,5}_(?=[A-Z])/, '') : name;
  const sorted = rows()
    .map((row) => ({ row, key: sortKey(row) }))
    .sort((a, b) => compareNames(a.key, b.key));
  const letters = [...groupBy(sorted, ({ key }) => /^[a-z]/i.exec(key)?.[0].toUpperCase() ?? 'Other')];
  const isWide = hasLongNames(sorted.map(({ row }) => row.name));
  const groups = letters.map(
    ([letter, members]) => html`<h2 id="${letter}">${letter}</h2>
      <dl class="listing${path === KEYWORD_INDEX && ' by-keyword'}${isWide && ' wide'}">${lines(members.map(({ row }) => row.content))}</dl>`,
  );
  const content = lines([
    html`<header class="title"><h1>${title}</h1><p>${counted(sorted.length, path === KEYWORD_INDEX ? 'keyword' : 'name')}</p></header>`,
    html`<ul class="letters">${letters.map(([letter]) => html`<li><a href="#${letter}">${letter}</a></li>`)}</ul>`,
    ...groups,
  ]);
  return { path, title, content };
}
