// Tagged lists: subcommands and options, `.OP` options with their database names, and `.AP` arguments as a table.
import type { DefinitionItem, DefinitionList, DefinitionTerm, StandardOptions } from '../../roff/index.js';
import { attribute, type Content, html, lines } from '../html.js';
import { pageTitleOf } from '../links/catalogue.js';
import { standardOption } from '../links/literals.js';
import { proseLinks } from '../links/prose.js';
import { compareNames, textOf } from '../model/text.js';
import { anchorLink } from './heading.js';
import { phrasing } from './phrasing.js';
import { signature } from './signature.js';
import { linkTo, type State, withLinks } from './state.js';
import { versionBadge } from './version.js';

/** If nearly all its tags have up to so many characters, a list has them beside their descriptions. */
const SHORT_TAG = 12;

function termsOf(item: DefinitionItem): DefinitionTerm[] {
  return item.children.filter((child) => child.type === 'definitionTerm');
}

function description(item: DefinitionItem, state: State): Content {
  let { entry } = state;
  for (const child of item.children) {
    if (child.type === 'definitionDescription') return state.blocks(child.children, { ...state, entry });
    entry = state.article.places.byNode.get(child) ?? entry;
  }
  return undefined;
}

function badgeOf({ data }: DefinitionItem): Content {
  return data?.since !== undefined && [' ', versionBadge(data.since)];
}

function databaseNames({ option }: DefinitionTerm): Content {
  if (!option) return undefined;
  const field = (label: string, value: string): Content => value && html` <span>${label} <code>${value}</code></span>`;
  const fields = [field('database name', option.databaseName), field('class', option.databaseClass)];
  return fields.some(Boolean) && html`<small class="database">${fields}</small>`;
}

function hasFont(term: DefinitionTerm): boolean {
  return term.children.some((child) => child.type !== 'text');
}

/** A tag that is a few words of prose (`Windows NT`) is no signature. */
function isSignature(term: DefinitionTerm): boolean {
  return hasFont(term)
    ? !/^(?:\[\d+\] )?[A-Z][a-z]+ [a-z].*[.:]$|^\[\d+\] /.test(textOf(term))
    : /^[^\w\s[(]/.test(textOf(term));
}

/** The tags of a list are set alike, as most of them ask. A tie goes to the tags that have fonts. */
function areSignatures(terms: DefinitionTerm[]): boolean {
  const signatures = terms.filter(isSignature);
  const lead = signatures.length * 2 - terms.length;
  return lead > 0 || (lead === 0 && signatures.some(hasFont));
}

function term(node: DefinitionTerm, badge: Content, monospace: boolean, state: State): Content {
  const place = state.article.places.byNode.get(node);
  const words = (monospace ? signature : phrasing)(node.children, { ...state, mode: 'tag', monospace });
  const content = monospace ? html`<code>${words}</code>` : words;
  return html`<dt${attribute('id', place?.id)}>${content}${badge}${databaseNames(node)}${place && anchorLink(place)}</dt>`;
}

function entry(item: DefinitionItem, monospace: boolean, state: State): Content {
  const terms = termsOf(item).map((node, index) => term(node, index === 0 && badgeOf(item), monospace, state));
  return html`<div>${terms}<dd>${description(item, state)}</dd></div>`;
}

function argumentRow(item: DefinitionItem, state: State): Content {
  const [node] = termsOf(item);
  const { type = '', name = '', direction = '' } = node.argument ?? {};
  return html`<tr${attribute('id', state.article.places.byNode.get(node)?.id)}>
    <th scope="row"><code>${withLinks(type, proseLinks(type, state), state)} <em>${name}</em></code></th>
    <td>${direction && html`<small class="direction">${direction}</small>`}${badgeOf(item)}</td>
    <td>${description(item, state)}</td>
  </tr>`;
}

function argumentTable(list: DefinitionList, state: State): Content {
  return html`<table class="arguments">
    <thead><tr><th>Argument</th><th>Use</th><th>Description</th></tr></thead>
    <tbody>${lines(list.children.map((item) => argumentRow(item, state)))}</tbody>
  </table>`;
}

function styleOf(terms: DefinitionTerm[], state: State): string | undefined {
  const kinds = terms.map((node) => state.article.places.byNode.get(node)?.kind);
  if (terms.some((node) => node.option) || kinds.includes('command') || kinds.includes('method')) return 'entries';
  const long = terms.filter((node) => textOf(node).length > SHORT_TAG);
  return long.length <= terms.length / 10 ? 'compact' : undefined;
}

export function definitionList(list: DefinitionList, state: State): Content {
  const isArgument = (item: DefinitionItem): boolean => termsOf(item).length === 1 && !!termsOf(item)[0].argument;
  if (list.children.every(isArgument)) return argumentTable(list, state);
  const terms = list.children.flatMap(termsOf);
  const style = styleOf(terms, state);
  const monospace = areSignatures(terms);
  return html`<dl${attribute('class', style)}>${lines(list.children.map((item) => entry(item, monospace, state)))}</dl>`;
}

export function standardOptions({ options, page }: StandardOptions, state: State): Content {
  const items = options.toSorted(compareNames).map((option) => {
    const target = standardOption(option, page, state);
    const code = html`<code>${option}</code>`;
    return html`<li>${target ? linkTo(target, code, state) : code}</li>`;
  });
  const described = state.catalogue.page(page, undefined, state.article);
  const name = html`<code>${described ? pageTitleOf(described) : page}</code>`;
  return html`<ul class="standard-options">${items}</ul>
    <p>See the ${described ? linkTo(described, name, state) : name} manual entry for details on the standard options.</p>`;
}
