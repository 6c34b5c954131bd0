// The elements of a list that code spells out, with their places.
import { Completion } from '../values/completion.js';
import { splitList } from '../values/list-parsing.js';
import type { OutlineWord, Parameter, Span } from './outline.js';

/** What is inside a word's braces or quotes. */
export function inside({ start, end, quoting }: OutlineWord): Span {
  return quoting === 'none' ? { start, end } : { start: start + 1, end: end - 1 };
}

/** The elements of a word without substitutions, or what Tcl says is wrong with it as a list. */
export function elementsOf(source: string, word: OutlineWord): OutlineWord[] | { message: string; at: number } {
  const { start: offset, end } = inside(word);
  // Inside braces, Tcl has made a blank of each backslash and newline before the list is read.
  const text = source.slice(offset, end).replace(/\\./gs, (escaped) => (escaped[1] === '\n' ? '  ' : escaped));
  const starts: number[] = [];
  try {
    return splitList(text, 'list', starts).map((item, index) => {
      const start = starts[index];
      const length = text.slice(start, starts[index + 1]).trimEnd().length;
      const quoting = text[start] === '{' ? 'braces' : text[start] === '"' ? 'quotes' : 'none';
      return { start: offset + start, end: offset + start + length, text: item, prefix: item, quoting };
    });
  } catch (error) {
    if (!(error instanceof Completion)) throw error;
    return { message: String(error.value), at: offset + (starts.at(-1) ?? 0) };
  }
}

/** The values of the elements of a list. Undefined if it is none. */
export function listItems(text: string): string[] | undefined {
  try {
    return splitList(text);
  } catch (error) {
    if (!(error instanceof Completion)) throw error;
    return undefined;
  }
}

/** Undefined if the word is computed, or is no list of parameters. */
export function parametersOf(source: string, word: OutlineWord | undefined): Parameter[] | undefined {
  const elements = word?.text === undefined ? undefined : elementsOf(source, word);
  if (!Array.isArray(elements)) return undefined;
  const parameters = elements.flatMap(({ text = '', start, end }) => {
    const [name, defaultValue, ...more] = listItems(text) ?? [];
    return name === undefined || more.length > 0 ? [] : { name, defaultValue, start, end };
  });
  return parameters.length === elements.length ? parameters : undefined;
}
