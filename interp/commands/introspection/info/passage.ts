// Finding a script in the text of the command that it was written in.
import type { CommandNode, Word } from '../../../syntax/tree.js';
import { str } from '../../../values/value.js';

/** A piece of script, and the lines that it was written on. */
export interface Passage {
  text: string;
  firstLine: number;
  /** Offsets just after each backslash-newline that braces turned into a space. */
  joins: readonly number[];
  file: string | undefined;
}

export function countLines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function lineAt({ text, firstLine, joins }: Passage, offset: number): number {
  return firstLine + countLines(text, offset) + joins.filter((join) => join <= offset).length;
}

function excerpt(passage: Passage, start: number, end: number): Passage {
  const joins = passage.joins.filter((join) => join > start && join <= end).map((join) => join - start);
  return { ...passage, text: passage.text.slice(start, end), firstLine: lineAt(passage, start), joins };
}

/** Only the outermost braces find any backslash-newline to join, so a passage with joins gets no more. */
function joinLines(passage: Passage): Passage {
  const joins = [...passage.joins];
  let removed = 0;
  const text = passage.text.replace(/\\\n[ \t]*|\\./gs, (sequence, at: number) => {
    if (sequence[1] !== '\n') return sequence;
    joins.push(at - removed + 1);
    removed += sequence.length - 1;
    return ' ';
  });
  return { ...passage, text, joins };
}

/** Nothing for a word whose value is not what was written. */
function passageOfWord(around: Passage, word: Word): Passage | undefined {
  const start = word.start + (word.expand ? 3 : 0);
  const opener = around.text[start];
  const margin = opener === '{' || opener === '"' ? 1 : 0;
  const written = excerpt(around, start + margin, word.end - margin);
  const passage = opener === '{' ? joinLines(written) : written;
  return passage.text === str(word.literal ?? '') ? passage : undefined;
}

/** Where `script` stands in braces or quotes in `text`. Of several places, the one on line `hint` wins. */
function offsetOf(script: string, text: string, hint: number): number | undefined {
  let first: number | undefined;
  for (let at = text.indexOf(script); at >= 0; at = text.indexOf(script, at + script.length)) {
    if (!['{}', '""'].includes(text[at - 1] + text[at + script.length])) continue;
    if (countLines(text, at) + 1 === hint) return at;
    first ??= at;
  }
  return first;
}

/** `script` as a whole word of `command`, which is written in `around`. */
export function findWord(around: Passage, command: CommandNode, script: string): Passage | undefined {
  const word = command.words.find(({ literal }) => literal === script);
  return word && passageOfWord(around, word);
}

/** The same, or as part of a word: an arm of `switch`, the body of a lambda. */
export function findInside(around: Passage, command: CommandNode, script: string, hint: number): Passage | undefined {
  const whole = findWord(around, command, script);
  if (whole !== undefined) return whole;
  for (const word of command.words) {
    const at = typeof word.literal === 'string' ? offsetOf(script, word.literal, hint) : undefined;
    const passage = at === undefined ? undefined : passageOfWord(around, word);
    if (at !== undefined && passage !== undefined) return excerpt(passage, at, at + script.length);
  }
  return undefined;
}
