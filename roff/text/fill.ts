// Runs to lines: filled to a width, or laid out as typed. Words are never hyphenated, so a search finds them.
import type { PhrasingContent } from 'mdast';
import { displayWidth } from './characters.js';
import { blank } from './lines.js';
import { type Run, toRuns } from './phrasing.js';
import { type Line, paint, type State } from './state.js';

const tabStop = 8;
const spaces = /[ \t\n]+/;
// Chinese and Japanese have no spaces: a line may end after any ideograph or kana, but not before punctuation.
const betweenIdeographs = /(?<=[\u3001\u3002\u3040-\u30ff\u3400-\u9fff\uff0c])(?=[\u3040-\u30fb\u3400-\u9fff])/;
const ideograph = /[\u3040-\u30ff\u3400-\u9fff]/;

interface Word extends Line {
  spaceBefore: boolean;
}

export interface FillOptions {
  style?: string;
  /** Indentation of the lines that wrapping makes. */
  hanging?: number;
}

export function fill(nodes: PhrasingContent[], width: number, state: State, options: FillOptions = {}): Line[] {
  const lines = toRuns(nodes, state, options.style).flatMap((runs) =>
    wrap(toWords(runs, state), width, options.hanging ?? 0),
  );
  return withoutOuterBlanks(lines);
}

export function fillText(text: string, width: number, state: State, options?: FillOptions): Line[] {
  return fill([{ type: 'text', value: text }], width, state, options);
}

/** One line with its spaces kept and its tabs expanded. */
export function unfilled(runs: Run[], state: State): Line {
  const line = blank();
  let gap = 0;
  for (const run of runs) {
    for (const part of run.text.split(/([ \t\n\xa0])/)) {
      if (part === '\t') gap += tabStop - ((line.width + gap) % tabStop);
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

function toWords(runs: Run[], state: State): Word[] {
  const words: Word[] = [];
  let spaceBefore = true;
  for (const { text, style, since } of runs) {
    const parts = text.split(spaces);
    const mayBreakInside = ideograph.test(text);
    for (let index = 0; index < parts.length; index++) {
      if (index > 0) spaceBefore = true;
      if (!parts[index]) continue;
      const pieces = mayBreakInside ? parts[index].split(betweenIdeographs) : [parts[index]];
      for (let piece = 0; piece < pieces.length; piece++) {
        if (spaceBefore || piece > 0) words.push({ text: '', width: 0, since, spaceBefore });
        const word = words[words.length - 1];
        word.text += paint(pieces[piece], style, state);
        word.width += displayWidth(pieces[piece]);
        word.since ??= since;
        spaceBefore = false;
      }
    }
  }
  return words;
}

function wrap(words: Word[], width: number, hanging: number): Line[] {
  const lines = [blank()];
  let line = lines[0];
  for (const word of words) {
    let gap = word.spaceBefore && line.text ? 1 : 0;
    if (line.text && line.width + gap + word.width > width) {
      line = blank();
      lines.push(line);
      gap = hanging;
    }
    line.text += ' '.repeat(gap) + word.text;
    line.width += gap + word.width;
    line.since ??= word.since;
  }
  // A no-break space has done its work; a plain one can be searched for and pasted into a shell.
  for (const each of lines) each.text = each.text.replaceAll('\xa0', ' ');
  return lines;
}
