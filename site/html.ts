// HTML as strings that are safe by construction: whatever is put into a template is escaped unless it is `Html`.
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | null | readonly Content[];

const references: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const special = /[&<>"]/;
const layouts = new WeakMap<TemplateStringsArray, string[]>();

export function markupOf(content: Content): string {
  if (typeof content === 'string') {
    return special.test(content) ? content.replace(/[&<>"]/g, (character) => references[character]) : content;
  }
  if (content instanceof Html) return content.markup;
  if (typeof content === 'number') return String(content);
  let markup = '';
  if (content) for (const part of content) markup += markupOf(part);
  return markup;
}

/** Line ends and indentation in the template are dropped. Attribute values must stand in double quotes. */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  let parts = layouts.get(template);
  if (!parts) {
    parts = template.map((part) => part.replace(/\n\s*/g, ''));
    layouts.set(template, parts);
  }
  let markup = parts[0];
  for (let index = 0; index < values.length; index++) markup += markupOf(values[index]) + parts[index + 1];
  return new Html(markup);
}

/** ` name="value"`, or nothing without a value. */
export function attribute(name: string, value: string | number | false | null | undefined): Content {
  return value !== undefined && value !== null && value !== false && html` ${name}="${value}"`;
}

export function lines(parts: readonly Content[]): Html {
  let markup = '';
  for (const part of parts) {
    const line = markupOf(part);
    if (line) markup += markup ? `\n${line}` : line;
  }
  return new Html(markup);
}

export function separated(parts: readonly Content[], separator: string): Html {
  return new Html(parts.map(markupOf).join(markupOf(separator)));
}
