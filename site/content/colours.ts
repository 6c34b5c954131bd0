// Code with several layers of marks that may overlap: tokens, the author's fonts, prompts and claims. Runs in the browser too.
import { type Content, Html, markupOf } from '../html.js';

export interface Mark {
  start: number;
  end: number;
  /** A class of the style sheet. */
  kind: string;
}

/** The classes of each character. Within a layer a later mark replaces an earlier one; layers add up. */
export function classesOf(length: number, layers: readonly (readonly Mark[])[]): string[] {
  const classes = new Array<string>(length).fill('');
  for (const layer of layers) {
    const below = layer.length > 0 ? classes.slice() : classes;
    for (const { start, end, kind } of layer) {
      for (let at = start; at < end; at++) classes[at] = below[at] && kind ? `${below[at]} ${kind}` : below[at] || kind;
    }
  }
  return classes;
}

function run(text: string, classes: string): string {
  const escaped = markupOf(text);
  if (!classes) return escaped;
  const [, others, bold, italic] = /^(.*?) ?(\bbold)? ?(\bitalic)?$/.exec(classes) ?? [];
  const attribute = others ? ` class="${others}"` : '';
  if (bold && italic) return `<b${attribute}><i>${escaped}</i></b>`;
  const tag = bold ? 'b' : italic ? 'i' : 'span';
  return `<${tag}${attribute}>${escaped}</${tag}>`;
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
