// The results that a page shows and that were not read, in words.
import type { Unread, UnreadReason } from '../result.js';

const MOST_CHARACTERS = 40;

const reasons: Record<UnreadReason, string> = {
  conditional: 'the page makes it conditional',
  varies: 'it varies between runs or machines',
  description: 'it describes the value',
  'in-body': 'it is inside a body',
  unclear: 'it may not be meant as the result',
};

function quoted(text: string): string {
  return JSON.stringify(text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);
}

export function differs({ actual, agrees, reason }: Unread): boolean {
  return actual !== undefined && !agrees && reason !== 'description';
}

export function unreadNote(unread: Unread): string {
  const { reason, expected, actual = '', agrees } = unread;
  const finding = differs(unread) ? `differs from the real ${quoted(actual)}` : agrees ? 'is right' : 'is not compared';
  return `not read, since ${reasons[reason]}: ${quoted(expected)} ${finding}`;
}
