// Bounds on the text in reports, whose readers have limits: `prove` gives up on a value of some tens of kilobytes.

const MOST_CHARACTERS = 2000;

/** At most `most` characters of `text` from `from` on, and how many are left out on each side. */
export function cut(text: string, most = MOST_CHARACTERS, from = 0): string {
  const isInsidePair = (at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;
  const [start, end] = [from, from + most].map((at) => (isInsidePair(at) ? at - 1 : at));
  const gap = (count: number): string => (count > 0 ? `[… ${count} characters cut]` : '');
  return gap(start) + text.slice(start, end) + gap(text.length - end);
}

export function commonPrefixLength(one: string, other: string): number {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return same;
}

/** Both texts, cut so that the place where they part is still shown. */
export function cutPair(one: string, other: string): [string, string] {
  const isLong = Math.max(one.length, other.length) > MOST_CHARACTERS;
  const from = isLong ? Math.max(0, commonPrefixLength(one, other) - MOST_CHARACTERS / 2) : 0;
  return [cut(one, MOST_CHARACTERS, from), cut(other, MOST_CHARACTERS, from)];
}
