// A block of code: its text, its fonts, and the map from each character to the source.
import type { Code, CodeData } from 'mdast';
import type { Range } from '../../positions.js';
import type { FontRun, SourceSpan } from '../../tree.js';
import { BOLD, ITALIC, type Run, type State } from '../state.js';

function withoutBlankEnds(runs: Run[]): Run[] {
  const first = runs.findIndex((run) => run.text.trim());
  const last = runs.findLastIndex((run) => run.text.trim());
  if (first < 0) return [];
  const from = runs.slice(0, first).findLastIndex((run) => run.text === '\n') + 1;
  const rest = runs.slice(last).findIndex((run) => run.text === '\n');
  return runs.slice(from, rest < 0 ? undefined : last + rest);
}

function addSpans(spans: SourceSpan[], run: Run, start: number, line: number): void {
  const end = start + run.text.length;
  const { start: sourceStart, end: sourceEnd } = run;
  // Equal lengths promise a match one to one, so a macro's text that is as long as its call comes in two parts.
  if (!run.exact && end - start === run.end - run.start && end - start > 1) {
    spans.push(
      { start, end: start + 1, sourceStart, sourceEnd, line },
      { start: start + 1, end, sourceStart, sourceEnd, line },
    );
  } else spans.push({ start, end, sourceStart, sourceEnd, line });
}

function addFont(fonts: FontRun[], run: Run, start: number): void {
  const bold = (run.font & BOLD) !== 0;
  const italic = (run.font & ITALIC) !== 0;
  const end = start + run.text.length;
  const last = fonts.at(-1);
  if (last?.end === start && last.bold === bold && last.italic === italic) last.end = end;
  else if (bold || italic) fonts.push({ start, end, bold, italic });
}

/** Whether a directive for one example stands above the block that starts at `start`, with no text between. */
export function isDirected({ directives, directivesUsed, locator, textEnd }: State, start: number): boolean {
  const last = directives.length > directivesUsed ? directives.at(-1) : undefined;
  if (!last || /^page\s/.test(last.text)) return false;
  return locator.line(Math.max(0, textEnd - 1)) < last.line && last.line < locator.line(start);
}

export function codeNode(state: State, raw: Run[], { start, end }: Range, example: boolean): Code {
  const runs = withoutBlankEnds(raw);
  const fonts: FontRun[] = [];
  const spans: SourceSpan[] = [];
  let value = '';
  for (const run of runs) {
    addSpans(spans, run, value.length, state.locator.line(run.start));
    addFont(fonts, run, value.length);
    value += run.text;
  }
  const directives = example ? state.directives.slice(state.directivesUsed) : [];
  state.directivesUsed += directives.length;
  state.followsCode = true;
  const since = runs.every((run) => run.since === runs[0]?.since) ? runs[0]?.since : undefined;
  const data: CodeData = { example, fonts, spans, directives };
  if (since !== undefined) data.since = since;
  return { type: 'code', value, data, position: state.locator.position(start, end) };
}
