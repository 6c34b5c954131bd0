// Runs to lines: filled to a width, or laid out as typed. Words are never hyphenated, so a search finds them.
import type { PhrasingContent } from 'mdast';
import { tabColumn } from '../tabs.js';
import { displayWidth } from './characters.js';
import { blank } from './lines.js';
import { type Run, toRuns } from './phrasing.js';
import { type Line, paint, type State } from './state.js';

const looseSpaces = /[ \t\n]{2,}|[\t\n]/g;
// Chinese and Japanese have no spaces: a line may end after any ideograph or kana, but not before punctuation.
const betweenIdeographs = /(?<=[\u3001\u3002\u3040-\u30ff\u3400-\u9fff\uff0c])(?=[\u3040-\u30fb\u3400-\u9fff])/;
const beyondAscii = /[^\t\n -~]/;

export interface FillOptions {
  style?: string;
  /** Indentation of the lines that wrapping makes. */
  hanging?: number;
}

export function fill(nodes: PhrasingContent[], width: number, state: State, options: FillOptions = {}): Line[] {
  const lines = toRuns(nodes, options.style).flatMap((runs) => wrap(runs, width, options.hanging ?? 0, state));
  return withoutOuterBlanks(lines);
}

export function fillText(text: string, width: number, state: State, options?: FillOptions): Line[] {
  return fill([{ type: 'text', value: text }], width, state, options);
}

/** One line with its spaces kept and its tabs expanded. */
export function unfilled(runs: Run[], state: State, stops: number[] = []): Line {
  const line = blank();
  let gap = 0;
  for (const run of runs) {
    for (const part of run.text.split(/([ \t\n\xa0])/)) {
      if (part === '\t') gap = tabColumn(line.width + gap, line.width, stops) - line.width;
      else if (part === ' ' || part === '\n' || part === '\xa0') gap++;
      else if (part) {
        line.text += ' '.repeat(gap) + paint(part, run.style, state);
        line.width += gap + displayWidth(part);
        line.since ??= run.since;
        gap = 0;
      }
    }
  }
  return line;
}

export function withoutOuterBlanks(lines: Line[]): Line[] {
  const first = lines.findIndex((line) => line.text);
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => line.text) + 1);
}

/** Sets words as they come. A word may be in several runs, so it is placed only when the next one starts. */
function wrap(runs: Run[], width: number, hanging: number, state: State): Line[] {
  let line = blank();
  const lines = [line];
  const word = blank();
  let gap = '';

  function placeWord(nextGap: string): void {
    if (word.text) {
      if (!line.text) gap = '';
      else if (line.width + gap.length + word.width > width) {
        line = blank();
        lines.push(line);
        gap = ' '.repeat(hanging);
      }
      line.text += gap + word.text;
      line.width += gap.length + word.width;
      line.since ??= word.since;
      word.text = '';
      word.width = 0;
      word.since = undefined;
    }
    gap = nextGap;
  }

  function addToWord(piece: string, columns: number, { style, since }: Run): void {
    word.text += paint(piece, style, state);
    word.width += columns;
    word.since ??= since;
  }

  function addWide(part: string, run: Run): void {
    // A no-break space has done its work; a plain one can be searched for and pasted into a shell.
    for (const [place, piece] of part.replaceAll('\xa0', ' ').split(betweenIdeographs).entries()) {
      if (place > 0) placeWord('');
      addToWord(piece, displayWidth(piece), run);
    }
  }

  for (const run of runs) {
    const text = run.text.replace(looseSpaces, ' ');
    const isSimple = !beyondAscii.test(text);
    // The words that fit on the line are set as one, unless the spaces between them would be painted too.
    const inBulk = isSimple && !(state.color && run.style);
    for (let from = 0; ; ) {
      let to = inBulk && !word.text ? text.lastIndexOf(' ', from + width - line.width - 1) : -1;
      if (to < from || text[from] === ' ') to = text.indexOf(' ', from);
      const part = text.slice(from, to < 0 ? text.length : to);
      if (part && isSimple) addToWord(part, part.length, run);
      else if (part) addWide(part, run);
      if (to < 0) break;
      placeWord(' ');
      from = to + 1;
    }
  }
  placeWord('');
  return lines;
}
