// Links in text that has no font: URLs, references such as `set(n)`, C names and the names of sections.
import type { Target } from './catalogue.js';
import { headingTarget, isHere, type Scope } from './literals.js';

/** Characters `start` to `end` of some text lead to a place in the site, or to a URL. */
export interface TextLink {
  start: number;
  end: number;
  to: Target | string;
}

/** Most text has none of what `candidates` needs, and this tells so several times sooner. */
const hint = /:[/:]|\w\([1-9n]|[a-z]_[A-Z]|[A-Z]{4}/;
const candidates =
  /\b(?:https?|ftp):\/\/[^\s<>"“”‘’]+|(?<![\w:.+-])([\w:.+-]{1,80})\(([1-9n]\w{0,4})\)|\b([A-Z][A-Za-z]{1,20}_[A-Z]\w+|\w{1,40}::[\w:]+)|\b([A-Z]{2}[A-Z-]*(?: [A-Z][A-Z-]*)*)\b/g;

/** Without the punctuation of the sentence, or the bracket that closes around it. */
function trimUrl(url: string): string {
  let end = url.length;
  const opened = url.includes('(');
  while (/[.,;:!?'\]}]/.test(url[end - 1]) || (url[end - 1] === ')' && !opened)) end--;
  return url.slice(0, end);
}

/** None for an address that stands for any: `http://host/path`, `http://www.example.com/`. */
function webLink(written: string, start: number): TextLink | undefined {
  const url = trimUrl(written);
  const isReal = /\/\/(?![^/]*\bexample\.)[\w-]+\.[\w.-]+(?:[/:?#]|$)/.test(url);
  return isReal ? { start, end: start + url.length, to: url } : undefined;
}

/** One word in capitals is a section only where the text says so. */
function sectionTarget(name: string, text: string, start: number, scope: Scope): Target | undefined {
  const isCalledSection =
    /\b(?:see|under|section)(?: the)? [“"]?$/i.test(text.slice(Math.max(0, start - 16), start)) ||
    /^[”"]? (?:section|below|above)/.test(text.slice(start + name.length, start + name.length + 10));
  return name.includes(' ') || isCalledSection ? headingTarget(name, scope) : undefined;
}

function linkOf(match: RegExpExecArray, scope: Scope): TextLink | undefined {
  const { 0: whole, 1: page, 2: section, 3: name, 4: capitals, index: start, input: text } = match;
  const { catalogue, article } = scope;
  let to: Target | undefined;
  if (page) to = catalogue.page(page, section, article);
  else if (name) to = catalogue.call(name, article) ?? catalogue.type(name, article);
  else if (capitals) to = sectionTarget(capitals, text, start, scope);
  else return webLink(whole, start);
  return to && !isHere(to, scope) ? { start, end: start + whole.length, to } : undefined;
}

export function proseLinks(text: string, scope: Scope): TextLink[] {
  const links: TextLink[] = [];
  if (!hint.test(text)) return links;
  for (let match = candidates.exec(text); match; match = candidates.exec(text)) {
    const link = linkOf(match, scope);
    if (link) links.push(link);
  }
  return links;
}

/** In SEE ALSO, whatever stands between commas is a name. */
export function seeAlsoLinks(text: string, scope: Scope): TextLink[] {
  const links: TextLink[] = [];
  for (const { 0: item, index } of text.matchAll(/[^,;\s][^,;]*/g)) {
    const [whole = '', name = '', section] = /^(.{1,80}?) ?(?:\((\w+)\))?(?=\.?\s*$)/.exec(item) ?? [];
    const to = scope.catalogue.page(name, section, scope.article);
    const found = to && !isHere(to, scope) ? [{ start: 0, end: whole.length, to }] : proseLinks(item, scope);
    for (const link of found) links.push({ ...link, start: link.start + index, end: link.end + index });
  }
  return links;
}
