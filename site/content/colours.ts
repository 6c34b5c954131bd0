// Code with several layers of marks that may overlap: tokens, the author's fonts, prompts and claims. Runs in the browser too.
import { type Content, Html, markupOf } from '../html.js';

export interface Mark {
  start: number;
  end: number;
  /** A class of the style sheet. */
  kind: string;
}

/** The classes of each character. A later token replaces an earlier one, and a font adds to it. */
export function classesOf(length: number, tokens: readonly Mark[], fonts: readonly Mark[] = []): string[] {
  const classes = new Array<string>(length).fill('');
  for (const { start, end, kind } of tokens) classes.fill(kind, start, end);
  for (const { start, end, kind } of fonts) {
    for (let at = start; at < end; at++) classes[at] = classes[at] ? `${classes[at]} ${kind}` : kind;
  }
  return classes;
}

/** The tags around text of each of the few combinations of classes. */
const knownTags = new Map<string, { open: string; close: string }>([['', { open: '', close: '' }]]);

function tagsOf(classes: string): { open: string; close: string } {
  const [, others, bold, italic] = /^(.*?) ?(\bbold)? ?(\bitalic)?$/.exec(classes) ?? [];
  const attribute = others ? ` class="${others}"` : '';
  if (bold && italic) return { open: `<b${attribute}><i>`, close: '</i></b>' };
  const tag = bold ? 'b' : italic ? 'i' : 'span';
  return { open: `<${tag}${attribute}>`, close: `</${tag}>` };
}

function run(text: string, classes: string): string {
  let tags = knownTags.get(classes);
  if (tags === undefined) {
    tags = tagsOf(classes);
    knownTags.set(classes, tags);
  }
  return tags.open + markupOf(text) + tags.close;
}

/** Characters `start` to `end` of `code`. The classes `bold` and `italic` come last, and become elements. */
export function coloured(
  code: string,
  classes: readonly string[],
  start: number = 0,
  end: number = code.length,
): Content {
  let markup = '';
  let from = start;
  for (let at = start + 1; at <= end; at++) {
    if (at < end && classes[at] === classes[from]) continue;
    markup += run(code.slice(from, at), classes[from]);
    from = at;
  }
  return new Html(markup);
}

/** With spaces in place of these ranges, which are in order. */
export function blanked(code: string, ranges: readonly Mark[]): string {
  let result = '';
  for (const { start, end } of ranges) {
    result += code.slice(result.length, start) + code.slice(start, end).replace(/./g, ' ');
  }
  return result + code.slice(result.length);
}
