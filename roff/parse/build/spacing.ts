// Where the spaces and line breaks between runs of text go.
import { ROMAN, type Run, withText } from '../state.js';

/** `filled` text has single spaces; a `label` has no padding either; `verbatim` text keeps all. */
export type Spacing = 'filled' | 'label' | 'verbatim';

/** Adds text to the last run if it has that run's style, or else as a new run. */
function add(runs: Run[], text: string, font: number, style: Run, start: number, end: number): void {
  const { url, since } = style;
  const last = runs.length > 0 ? runs[runs.length - 1] : undefined;
  if (last?.font === font && last.url === url && last.since === since && last.text !== '\n' && text !== '\n') {
    last.text += text;
    last.end = end;
  } else runs.push({ text, font, url, since, start, end, exact: false });
}

/** What lies between two runs has only the style that they share, so that no phrase starts or ends with a space. */
function addBetween(runs: Run[], before: Run, after: Run, text: string, font: number): void {
  const { url, since, end } = before;
  let style = before;
  if (!isMarkedLike(before, after)) {
    style = withText(before, text);
    if (url !== after.url) style.url = undefined;
    if (since !== after.since) style.since = undefined;
  }
  add(runs, text, before.font === font && after.font === font ? font : ROMAN, style, end, Math.max(end, after.start));
}

/** What becomes a single space. */
const spaces: Record<Spacing, RegExp> = {
  filled: /[ \t]{2,}|\t/g,
  label: /[ \t\u00a0]{2,}|[\t\u00a0]/g,
  verbatim: /\u00a0/g,
};

function isBlank(code: number): boolean {
  return code === 32 || code === 9;
}

function isMarkedLike(run: Run, other: Run): boolean {
  return run.url === other.url && run.since === other.since;
}

/** Merges like runs, moves spaces out of phrases, and drops the blanks at either end. */
export function tidy(runs: Run[], spacing: Spacing): Run[] {
  const result: Run[] = [];
  const verbatim = spacing === 'verbatim';
  let last: Run | undefined;
  let gap = '';
  let gapFont = ROMAN;
  let breaks = 0;
  for (let index = 0; index < runs.length; index++) {
    const run = runs[index];
    if (run.text === '\n') {
      breaks = verbatim ? breaks + 1 : 1;
      gap = '';
      continue;
    }
    const text = run.text.replace(spaces[spacing], ' ');
    let from = 0;
    let to = text.length;
    while (from < to && isBlank(text.charCodeAt(from))) from++;
    while (to > from && isBlank(text.charCodeAt(to - 1))) to--;
    let start = run.exact ? run.start + from : run.start;
    let { end } = run;
    if (run.font === ROMAN && from < to) {
      // A space between roman text and a word is roman. Cutting it off to add it again would copy most of the page.
      const next = index + 1 < runs.length ? runs[index + 1] : undefined;
      if (from > 0 && last && !gap && !breaks && isMarkedLike(run, last)) {
        from = 0;
        start = last.end;
      }
      if (to < text.length && next && isMarkedLike(run, next) && /^\S/.test(next.text)) {
        to = text.length;
        end = Math.max(end, next.start);
      }
    }
    if (from > 0) {
      gapFont = gap && gapFont !== run.font ? ROMAN : run.font;
      gap += text.slice(0, from);
    }
    if (from === to) continue;

    for (let count = 0; last && count < breaks; count++) addBetween(result, last, run, '\n', -1);
    if (gap && last && !breaks) addBetween(result, last, run, verbatim ? gap : ' ', gapFont);
    else if (gap && verbatim) add(result, gap, ROMAN, run, run.start, run.start);
    add(result, text.slice(from, to), run.font, run, start, end);
    last = run;
    gap = text.slice(to);
    gapFont = run.font;
    breaks = 0;
  }
  return result;
}
