// A claim that leaves out part of its value with `...` should still do so once it is rewritten.
import { ellipsis, matches } from '../verdict/match.js';

function wordsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(/\S+/g)];
}

/** The stretch of `text` that has as many words as `piece`, at its start, at its end, or where most of them agree. */
function counterpart(piece: string, text: string, place: 'first' | 'middle' | 'last'): { start: number; end: number } {
  const [old, words] = [wordsIn(piece), wordsIn(text)];
  const last = Math.max(0, words.length - old.length);
  const agreeing = (at: number): number => old.filter(([word], index) => words[at + index]?.[0] === word).length;
  let at = place === 'last' ? last : 0;
  for (let other = 1; place === 'middle' && other <= last; other++) if (agreeing(other) > agreeing(at)) at = other;
  const [head, tail] = [words[at], words[Math.min(at + old.length, words.length) - 1]];
  if (!head) return { start: 0, end: 0 };
  // Dots that touch a word stand for the rest of it.
  const cutsHead = place !== 'first' && !/^\s/.test(piece);
  const cutsTail = place !== 'last' && !/\s$/.test(piece);
  const start = head.index + (cutsHead ? Math.max(0, head[0].length - old[0][0].length) : 0);
  return { start, end: tail.index + Math.min(tail[0].length, cutsTail ? old[old.length - 1][0].length : Infinity) };
}

/** `actual` with dots where `expected` has them. Undefined if it has none, or they no longer fit. */
export function withSameDots(expected: string, actual: string): string | undefined {
  const parts = expected.split(new RegExp(`(${ellipsis.source})`));
  let rest = actual;
  const texts = parts.map((part, index) => {
    if (index % 2 === 1 || part.trim() === '') return part;
    const { start, end } = counterpart(
      part,
      rest,
      index === 0 ? 'first' : index === parts.length - 1 ? 'last' : 'middle',
    );
    const text = part.replace(part.trim(), () => rest.slice(start, end));
    rest = rest.slice(end);
    return text;
  });
  return parts.length > 1 && matches(texts.join(''), actual) ? texts.join('') : undefined;
}
