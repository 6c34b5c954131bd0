// Runs of text to mdast's phrases, filled: each stretch of blanks and line ends is one space.
import type { Link, Paragraph, PhrasingContent } from 'mdast';
import { stretches } from '../stretches.js';
import { placed } from './source-file.js';
import { endOf, implied, type Run, sliceRun } from './tokens.js';

/** Adds to the last run if it has that style and follows it in one file, so that a node has one place. */
function append(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  if (last?.font === run.font && last.url === run.url && last.file === run.file && last.start <= run.start) {
    last.text += run.text;
    last.end = Math.max(last.end, run.end);
  } else runs.push(run);
}

/** No phrase starts or ends with a space: one between two runs has only the style that it shares with both. */
function filled(runs: Run[]): Run[] {
  const result: Run[] = [];
  let gap: Run | undefined;
  for (const run of runs) {
    const from = run.text.search(/[^ \t\n]/);
    if (from !== 0 && run.text) gap = run;
    if (from < 0) continue;
    let to = run.text.length;
    while (' \t\n'.includes(run.text[to - 1])) to--;
    const words = sliceRun(run, from, to);
    words.text = words.text.replace(/[ \t\n]+/g, ' ');
    const last = result.at(-1);
    if (gap && last) {
      const font = last.font === run.font && gap.font === run.font ? run.font : 'roman';
      append(result, { ...implied(' ', endOf(last), font), url: last.url === run.url ? gap.url : undefined });
    }
    append(result, words);
    gap = to < run.text.length ? run : undefined;
  }
  return result;
}

function fontNode(run: Run): PhrasingContent {
  const text = placed<PhrasingContent>({ type: 'text', value: run.text }, run);
  if (run.font === 'roman') return text;
  return placed<PhrasingContent>({ type: run.font === 'bold' ? 'strong' : 'emphasis', children: [text] }, run);
}

export function phrasing(runs: Run[]): PhrasingContent[] {
  return stretches(filled(runs), (run) => run.url).flatMap((group) => {
    const [{ url }] = group;
    const children = group.map(fontNode);
    if (url === undefined) return children;
    return placed<Link>({ type: 'link', url, children, data: { bracketed: true } }, group[0], group.at(-1));
  });
}

export function hasText({ text }: Run): boolean {
  return /[^ \t\n]/.test(text);
}

/** None if the runs are blank. */
export function paragraph(runs: Run[]): Paragraph[] {
  const words = filled(runs);
  if (words.length === 0) return [];
  return [placed<Paragraph>({ type: 'paragraph', children: phrasing(words) }, words[0], words.at(-1))];
}
