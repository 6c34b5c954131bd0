// The tab stops that `.ta` set. A tab stays a tab, so that Copy and Run get the text as it is.
import { Html } from '../html.js';

/** A tag, or one character of text. */
const pieces = /<[^>]*>|&\w+;|./gsu;
/** Past the last stop, as in the style sheet. */
const USUAL_TAB = 8;

/** A tab goes to the next multiple of its `tab-size`, so one that is as large as a stop's column goes to that stop. */
export function withTabStops(lines: Html, stops: readonly number[] | undefined): Html {
  if (!stops) return lines;
  let column = 0;
  const markup = lines.markup.replace(pieces, (piece) => {
    if (piece === '\t') {
      const stop = stops.find((each) => each > column);
      column = stop ?? column + USUAL_TAB - (column % USUAL_TAB);
      return stop ? `<span style="tab-size:${stop}">\t</span>` : piece;
    }
    if (piece === '\n' || piece === '<br>') column = 0;
    else if (!piece.startsWith('<')) column++;
    return piece;
  });
  return new Html(markup);
}
