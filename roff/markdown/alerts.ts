import type { Blockquote, BlockquoteData } from 'mdast';

const marker = /^\[!(note|tip|important|warning|caution)\]/i;

/** GitHub's alert: a quote whose first line is only `[!NOTE]` or the like. The marker leaves the text. */
export function asAlert(quote: Blockquote, source: string): Blockquote | undefined {
  const [first, ...rest] = quote.children;
  const lead = first?.type === 'paragraph' ? first.children[0] : undefined;
  if (first?.type !== 'paragraph' || lead?.type !== 'text') return undefined;
  const [written, kind] = marker.exec(lead.value) ?? [];
  const start = first.position?.start.offset ?? 0;
  if (!written || !/^\[![a-z]+\][ \t]*\\?(\r?\n|$)/i.test(source.slice(start, start + 100))) return undefined;
  const value = lead.value.slice(written.length).trimStart();
  const phrases = value ? [{ ...lead, value }, ...first.children.slice(1)] : first.children.slice(1);
  if (phrases[0]?.type === 'break') phrases.shift();
  const children = phrases.length > 0 ? [{ ...first, children: phrases }, ...rest] : rest;
  const alert = kind.toLowerCase() as BlockquoteData['alert'];
  return children.length > 0 ? { ...quote, children, data: { ...quote.data, alert } } : undefined;
}
