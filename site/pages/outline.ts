import { headingText } from '../content/heading.js';
import { type Content, html } from '../html.js';
import type { Article } from '../model/article.js';
import type { Place } from '../model/places.js';
import { unqualified } from '../model/text.js';

function isListed({ kind, level, parent, id }: Place, article: Article): boolean {
  if (kind === 'heading') return level <= 3 && id !== article.titleId;
  return !parent && (kind === 'command' || kind === 'method' || kind === 'option');
}

/** `map` for `string map`, and `encode` for `base64::encode`: the page's name is above them already. */
function shortName({ name }: Place, { title }: Article): string {
  const prefix = [' ', '::'].map((joint) => unqualified(title) + joint).find((each) => name.startsWith(each));
  return name.slice(prefix?.length ?? 0);
}

/** The headings, and below each its subcommands and options. */
export function outline(article: Article): Content {
  const items: Content[] = [];
  let previous: Place | undefined;
  for (const place of article.places.byNode.values()) {
    if (!isListed(place, article) || (place.kind !== 'heading' && place.name === previous?.name)) continue;
    previous = place;
    const isHeading = place.kind === 'heading';
    const label = isHeading ? headingText(place.name, article) : shortName(place, article);
    const style = isHeading ? `level-${place.level}` : place.heading?.level === 2 ? 'entry' : 'entry deep';
    items.push(html`<li class="${style}"><a href="#${place.id}">${label}</a></li>`);
  }
  return items.length > 1 && html`<ul>${items}</ul>`;
}
