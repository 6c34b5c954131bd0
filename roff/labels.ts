// How an alert and a `<details>` are set where there is no colour and nothing to click.
import type { Blockquote, BlockquoteData, Paragraph, PhrasingContent, RootContent } from 'mdast';
import type { Details } from './tree.js';

export function alertLabel(alert: NonNullable<BlockquoteData['alert']>): string {
  return alert[0].toUpperCase() + alert.slice(1);
}

/** A line in bold and the blocks to indent below it. A plain quote has no such line. */
export function labelled(node: Blockquote | Details): { label: Paragraph | undefined; body: RootContent[] } {
  const inBold = (children: PhrasingContent[]): Paragraph => ({
    type: 'paragraph',
    children: [{ type: 'strong', children }],
  });
  if (node.type === 'details') return { label: inBold(node.children[0].children), body: node.children.slice(1) };
  const alert = node.data?.alert;
  return { label: alert && inBold([{ type: 'text', value: alertLabel(alert) }]), body: node.children };
}

/** `2<sup>10</sup>` must not read as 210. Longer text is raised or lowered only to make it small. */
export function scriptMark(name: string, text: string): string {
  if (!/^[-+]?[\p{L}\p{N}]{1,4}$/u.test(text) || /^(st|nd|rd|th|TM)$/.test(text)) return '';
  return name === 'sup' ? '^' : name === 'sub' ? '_' : '';
}
