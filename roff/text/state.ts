import type { Node } from 'mdast';

export interface HighlightToken {
  start: number;
  end: number;
  /** `command`, `variable`, `string`, `comment`, `number`, `option`, `escape` or `bracket`. */
  kind: string;
}

export interface TextOptions {
  /** Columns; 80 by default. Examples and unbreakable words may run past it. */
  width?: number;
  /** Show fonts and colours with ANSI escapes. */
  color?: boolean;
  /** Colours examples, when `color` is on. */
  highlight?: (code: string) => HighlightToken[];
}

export interface State extends Pick<TextOptions, 'highlight'> {
  color: boolean;
}

/** One line of output, without the indentation of the blocks around it. */
export interface Line {
  /** May hold ANSI escapes, all closed by its end. */
  text: string;
  width: number;
  /** The version mark that the line is under. */
  since?: string;
  /** The heading or definition that starts here. */
  opens?: Node;
}

/** Parameters of the ANSI graphics escape. Italic is underlined, as in `man`: every terminal can do that. */
export const styles = {
  plain: '',
  bold: '1',
  faint: '2',
  italic: '4',
  struck: '9',
  literal: '36',
  link: '34',
  mark: '33',
};

export function combine(outer: string, inner: string): string {
  return outer && inner ? `${outer};${inner}` : outer || inner;
}

export function paint(text: string, style: string, state: State): string {
  return state.color && style && text ? `\x1b[${style}m${text}\x1b[0m` : text;
}
