// The lists of the status page.
import { type Content, html, lines } from '../html.js';
import type { Spot, Spots } from './spots.js';

export interface Row {
  spot: Spot;
  text: string;
  hint?: string;
}

export interface Group {
  title: Content;
  rows: Row[];
  isOpen?: boolean;
}

const LONGEST_TEXT = 300;

export function clipped(text: string, length: number): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ');
  return line.length > length ? `${line.slice(0, length).replace(/\p{Cs}$/u, '')}…` : line;
}

export function listing(rows: readonly Row[], spots: Spots): Content {
  const shown = (text: string): string => clipped(spots.withoutFolders(text), LONGEST_TEXT);
  const row = ({ spot: { link, source }, text, hint }: Row): Content =>
    html`<li>
      ${source && html`<p>${link && html`<a href="${link.url}">${link.title}</a> `}<small>${source}</small></p>`}
      ${text && html`<p>${shown(text)}</p>`}${hint && html`<p class="hint">${shown(hint)}</p>`}
    </li>`;
  return html`<ul class="reports">${lines(rows.map(row))}</ul>`;
}

export function folded(title: Content, count: number, content: Content, isOpen = false): Content {
  return html`<details class="group"${isOpen && html` open`}><summary>${title} <small>${count}</small></summary>${content}</details>`;
}

export function groups(all: readonly Group[], spots: Spots): Content[] {
  return all
    .filter(({ rows }) => rows.length > 0)
    .map(({ title, rows, isOpen }) => folded(title, rows.length, listing(rows, spots), isOpen));
}
