const USUAL_TAB = 8;

/**
 * Where a tab at `column` leads, on a line whose text so far ends at `textEnd`. Past the last of a page's own stops roff
 * does not move at all; here a tab still parts words and still indents.
 */
export function tabColumn(column: number, textEnd: number, stops: readonly number[]): number {
  const isSurplus = stops.length > 0 && textEnd > 0 && column > textEnd;
  return stops.find((stop) => stop > column) ?? (isSurplus ? column : column + USUAL_TAB - (column % USUAL_TAB));
}
