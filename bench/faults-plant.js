// Draws faults from a seed, and writes each into the source of its page.
import { createHash } from 'node:crypto';
import { parsePage } from 'tclman/roff';
import { visit } from 'unist-util-visit';
import { FAULT, KINDS, NOT_A_PLACE } from './faults-kinds.js';
import { isItalic } from './faults-manual.js';

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

function neighbour(letter, toLeft) {
  const lower = letter.toLowerCase();
  const row = KEYBOARD.find((keys) => keys.includes(lower));
  const at = row.indexOf(lower);
  const key = row[toLeft ? at - 1 : at + 1] ?? row[toLeft ? at + 1 : at - 1];
  return letter === lower ? key : key.toUpperCase();
}

/** One typing slip in the letters of `name`, chosen by the bytes of `dice`. */
export function misspell(name, dice) {
  const letters = [...name.matchAll(/[a-z]/gi)].map((match) => match.index);
  const at = letters[dice[0] % letters.length];
  const [before, letter, after] = [name.slice(0, at), name[at], name.slice(at + 1)];
  const slips = [before + letter + letter + after, before + neighbour(letter, dice[1] % 2) + after];
  if (letters.includes(at + 1) || letters.includes(at - 1)) slips.push(before + after);
  if (letters.includes(at + 1) && after[0] !== letter) slips.push(before + after[0] + letter + after.slice(1));
  return slips[dice[2] % slips.length];
}

/** The page's source with `word` changed to `text`, or undefined if the block would not then read as intended. */
async function plant({ page, block }, word, text) {
  const pieces = page.source.split('');
  let same = 0;
  while (same < text.length - 1 && same < word.text.length - 1 && text[same] === word.text[same]) same++;
  let sameAtEnd = 0;
  const room = Math.min(text.length, word.text.length - 1) - same;
  while (sameAtEnd < room && text.at(-1 - sameAtEnd) === word.text.at(-1 - sameAtEnd)) sameAtEnd++;
  for (let at = word.start + same; at < word.end - sameAtEnd; at++) {
    const span = block.data.spans.find(({ start, end }) => start <= at && at < end);
    if (!span) return undefined;
    const isPlain = span.end - span.start === span.sourceEnd - span.sourceStart;
    const from = span.sourceStart + (isPlain ? at - span.start : 0);
    pieces.fill('', from, isPlain ? from + 1 : span.sourceEnd);
    if (at === word.start + same) pieces[from] = text.slice(same, text.length - sameAtEnd);
  }
  const source = pieces.join('');
  const intended = block.value.slice(0, word.start) + text + block.value.slice(word.end);
  const squeezed = (code) => code.replace(/\s+/g, ' ').trim();
  let isAsIntended = false;
  visit((await parsePage(source, page.path)).tree, 'code', ({ position, value }) => {
    if (position.start.line === block.position.start.line) isAsIntended = squeezed(value) === squeezed(intended);
  });
  return isAsIntended ? source : undefined;
}

/** Every place of one kind, in an order that depends only on the seed and the place, so that builds draw alike. */
function shuffledPlaces(examples, kind, seed) {
  const places = examples.flatMap((example) =>
    KINDS[kind](example).map((place) => {
      const key = [seed, kind, example.page.name, example.firstLine, place.word.start].join(' ');
      return { ...place, example, dice: createHash('sha256').update(key).digest() };
    }),
  );
  return places.sort((a, b) => Buffer.compare(a.dice.subarray(3), b.dice.subarray(3)));
}

/** The fault at a place, or as a string why there is none. */
async function faultAt({ example, word, isDropped, judge, dice }, kind) {
  const { block } = example;
  const text = isDropped ? '' : misspell(word.text, dice);
  const verdict = await judge(text);
  if (verdict !== FAULT) return verdict;
  if (isItalic(block, word.start, word.end)) return 'a placeholder in italics';
  const source = await plant(example, word, text);
  if (source === undefined) return 'the markup would change';
  const { line } = block.data.spans.find(({ end }) => word.start < end);
  const before = block.value.slice(0, word.start).split('\n').at(-1);
  const changedLine = (before + text + block.value.slice(word.end).split('\n')[0]).trim();
  return { kind, example, source, line, changedLine, original: word.text, replacement: text };
}

/**
 * Up to `count` faults of each kind, as `rounds` that have at most one fault a page, and for each rule how many of the
 * drawn candidates it `leftOut`.
 */
export async function drawFaults(examples, { seed, count, rounds: roundCount }) {
  const rounds = Array.from({ length: roundCount }, () => new Map());
  const leftOut = {};
  const queues = Object.keys(KINDS).map((kind) => [kind, shuffledPlaces(examples, kind, seed)]);
  // The kinds take turns, so that none fills the pages before the others.
  for (let turn = 0; turn < count; turn++) {
    for (const [kind, places] of queues) {
      for (let place = places.pop(); place; place = places.pop()) {
        const round = rounds.find((faults) => !faults.has(place.example.page));
        const fault = round ? await faultAt(place, kind) : NOT_A_PLACE;
        if (typeof fault !== 'string') {
          round.set(place.example.page, fault);
          break;
        }
        if (fault === NOT_A_PLACE) continue;
        leftOut[fault] ??= {};
        leftOut[fault][kind] = (leftOut[fault][kind] ?? 0) + 1;
      }
    }
  }
  return { rounds: rounds.filter((faults) => faults.size > 0).map((faults) => [...faults.values()]), leftOut };
}
