// What expanding a page gives: text in fonts, between the commands that give the page its structure.
import type { Quoting } from '../tree.js';
import type { SourceFile } from './source-file.js';

/** Offsets into a file's `text`. */
export interface Extent {
  file: SourceFile;
  start: number;
  end: number;
}

export type Font = 'roman' | 'bold' | 'italic';

export interface Run extends Extent {
  kind: 'run';
  text: string;
  font: Font;
  /** The text stands in the file as it is. Otherwise all of it stands for the whole extent: a command or an escape. */
  exact: boolean;
  quoting: Quoting;
  url?: string;
  /** From `sectref`: the id or title of a section. Without a label of its own, it shows that section's title. */
  section?: { id: string; hasLabel: boolean };
}

/** A command that is more than text. */
export interface Mark extends Extent {
  kind: 'mark';
  name: string;
  args: Run[][];
}

export type Token = Run | Mark;

/** Text that the markup implies, such as the question marks of `opt`. */
export function implied(text: string, { file, start, end }: Extent, font: Font = 'roman'): Run {
  return { kind: 'run', text, font, exact: false, quoting: 'none', file, start, end };
}

export function startOf({ file, start }: Extent): Extent {
  return { file, start, end: start };
}

export function endOf({ file, end }: Extent): Extent {
  return { file, start: end, end };
}

export function sliceRun(run: Run, from: number, to: number = run.text.length): Run {
  const text = run.text.slice(from, to);
  return run.exact ? { ...run, text, start: run.start + from, end: run.start + to } : { ...run, text };
}

/** Fonts do not add up: the innermost holds. */
export function inFont<Kind extends Token>(font: Font, tokens: Kind[]): Kind[] {
  return tokens.map((token) => (token.kind === 'run' && token.font === 'roman' ? { ...token, font } : token));
}

export function textOf(tokens: Token[] = []): string {
  return tokens.map((token) => (token.kind === 'run' ? token.text : '')).join('');
}

/** The arguments that are not empty, with a space between each two. */
export function spaced(args: Run[][]): Run[] {
  return args
    .filter((runs) => runs.length > 0)
    .flatMap((runs, index) => (index > 0 ? [implied(' ', startOf(runs[0])), ...runs] : runs));
}
