// The tab stops that `.ta` set. A tab stays a tab, so that Copy and Run get the text as it is.
import { tabColumn } from '../../roff/internal.js';
import { Html } from '../html.js';

/** A tag, or one character of text. */
const pieces = /<[^>]*>|&\w+;|./gsu;

/** A tab goes to the next multiple of its `tab-size`, so one that is as large as a column goes to that column. */
export function withTabStops(lines: Html, stops: readonly number[] | undefined): Html {
  if (!stops) return lines;
  let [column, textEnd] = [0, 0];
  const markup = lines.markup.replace(pieces, (piece) => {
    if (piece === '\t') {
      const from = column;
      column = tabColumn(from, textEnd, stops);
      return `<span style="tab-size:${column > from ? column : 0}">\t</span>`;
    }
    if (piece === '\n' || piece === '<br>') [column, textEnd] = [0, 0];
    else if (piece === ' ') column++;
    else if (!piece.startsWith('<')) textEnd = ++column;
    return piece;
  });
  return new Html(markup);
}
