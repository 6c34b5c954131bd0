// Gives a code block what a roff example has: fonts, and a map back to the source.
import type { Code } from 'mdast';
import type { FontRun, SourceSpan } from '../tree.js';

/** From the fence's `italic=3-9,14-20 bold=0-4`. */
function fontRuns(meta: string, length: number): FontRun[] {
  const changes: [offset: number, font: 'bold' | 'italic', step: number][] = [];
  for (const [, name, ranges = ''] of meta.matchAll(/(?:^|\s)(bold|italic)=(\S+)/g)) {
    const font = name === 'bold' ? name : 'italic';
    for (const range of ranges.split(',')) {
      const [start = 0, end = 0] = range.split('-').map((offset) => Math.min(Number(offset), length));
      if (start < end) changes.push([start, font, 1], [end, font, -1]);
    }
  }
  const runs: FontRun[] = [];
  const open = { bold: 0, italic: 0 };
  let start = 0;
  for (const [end, font, step] of changes.sort((a, b) => a[0] - b[0])) {
    if (start < end && open.bold + open.italic > 0)
      runs.push({ start, end, bold: open.bold > 0, italic: open.italic > 0 });
    open[font] += step;
    start = end;
  }
  return runs;
}

/** Each line of the value is the end of a line of the source, whose start belongs to the lists and quotes around it. */
function mapToSource(code: Code, source: string, arrows: boolean): { value: string; spans: SourceSpan[] } {
  const spans: SourceSpan[] = [];
  let value = '';
  let from = code.position?.start.offset ?? 0;
  let line = code.position?.start.line ?? 1;
  const add = (text: string, sourceStart: number, sourceEnd: number): void => {
    if (text) spans.push({ start: value.length, end: value.length + text.length, sourceStart, sourceEnd, line });
    value += text;
  };
  if (source[from] === '`' || source[from] === '~') {
    from = source.indexOf('\n', from) + 1;
    line++;
  }
  const lines = code.value ? code.value.split(/\r?\n/) : [];
  for (const [index, text] of lines.entries()) {
    const next = source.indexOf('\n', from) + 1 || source.length + 1;
    const end = next - (source[next - 2] === '\r' ? 2 : 1);
    // A tab that is partly a container's indent leaves spaces.
    const kept = source.endsWith(text, end) ? text : text.trimStart();
    let at = Math.max(from, end - kept.length);
    add(text.slice(0, text.length - kept.length), at, at);
    for (const part of arrows ? kept.split(/(\\\(->)/) : [kept]) {
      add(arrows && part === '\\(->' ? '→' : part, at, at + part.length);
      at += part.length;
    }
    if (index < lines.length - 1) add('\n', end, next);
    from = next;
    line++;
  }
  return { value, spans };
}

/** `tcl`, `tclsh8.6`, `tk` or `wish`, also as other tools write it: `{.tcl}`, `tcl,linenos`, `{code-block} tcl`. */
export function isTclLabel(lang: string | null | undefined, meta: string | null | undefined): boolean {
  const label = `${lang ?? ''} ${meta ?? ''}`.replace(/^\{(?:code|code-block|code-cell|sourcecode)\}\s*|^\{\s*\.?/, '');
  return /^(?:language-)?(?:tcl(?:sh|tk)?|tk|wish)[\d.]*(?:-(?:session|repl|console))?[\s,:;{}/=]/i.test(`${label} `);
}

/** `isDirected` says that a directive stands right above it. */
export function describeCode(code: Code, source: string, tclDialect: boolean, isDirected: boolean): Code {
  const fenced = /[`~]/.test(source.charAt(code.position?.start.offset ?? 0));
  const unlabelled = tclDialect && fenced && !code.lang;
  // The converter that made Tcl's pages left roff's arrow in them.
  const { value, spans } = mapToSource(code, source, unlabelled);
  const example =
    unlabelled || isTclLabel(code.lang, code.meta) || (isDirected && /^(console)?$/.test(code.lang ?? ''));
  return {
    ...code,
    value,
    data: { ...code.data, example, fonts: fontRuns(code.meta ?? '', value.length), spans, directives: [] },
  };
}
