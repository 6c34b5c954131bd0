// The tree joins all that is set in one font, so this rule looks in the source for the escapes between.
import type { Nodes, PhrasingContent } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { within } from './places.js';
import type { Reporter, Rule } from './rule.js';

const letters: Partial<Record<Nodes['type'], string>> = { strong: 'B', emphasis: 'I' };
/** A name or a value is not followed by one of these in its own font, unless the font was left on. */
const prose = /\s(a|an|and|are|as|be|by|for|from|if|in|is|of|on|or|that|the|to|when|which|will|with)(\s|$)/;
const closedAfter = /^(\s|\\[&|^])*\\f/;
const slashForBackslash = /(?<![\w/.])\/f[BI](?=\S+?[/\\]f[RP])|\/f[RP](?![\w/])/;

function checkFont(page: Page, node: PhrasingContent, isLast: boolean, report: Reporter): void {
  const letter = letters[node.type];
  const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
  const opener = `\\f${letter}`;
  // A macro or a request sets the font for just as long as it is meant.
  if (!letter || !page.source.slice(Math.max(0, start - 6), start).includes(opener)) return;
  // A mistyped escape that was to end it has a finding of its own.
  const lines = [node.position?.start.line, node.position?.end.line];
  if (page.messages.some(({ ruleId, line }) => ruleId === 'unknown-escape' && lines.includes(line))) return;
  const fault = (offset: number): void =>
    report.fault(within(page, node, offset), `${letter === 'B' ? 'bold' : 'italic'} is left on`);
  const [first, ...rest] = page.source.slice(start, end).split(opener);
  const slash = slashForBackslash.test(first);
  const after = page.source.slice(end, end + 20);
  const isClosed = /^\s*\\f[RP1]/.test(after);
  if (rest.length > 0 && (prose.test(first) || /\s[?(]$/.test(first))) fault(0);
  else if (rest.length > 0 && /\S$/.test(first) && !isClosed && prose.test(rest[0])) fault(first.length);
  else if (isLast && !slash && !closedAfter.test(after) && /\s\w|\w[.,;:]\s*$/.test([first, ...rest].join('')))
    fault(0);
}

function checkBlock(page: Page, node: Nodes, inSynopsis: boolean, report: Reporter): void {
  if (node.type === 'text') {
    const start = node.position?.start.offset ?? 0;
    const found = slashForBackslash.exec(page.source.slice(start, node.position?.end.offset ?? start));
    if (found)
      report.fault(within(page, node, found.index), `${found[0]} is shown as text`, `write \\${found[0].slice(1)}`);
  }
  if (!('children' in node)) return;
  for (const child of node.children) {
    // A call often ends in a font, which the next line sets anew.
    const isLast = node.type === 'paragraph' && !inSynopsis && child === node.children.at(-1);
    if (child.type === 'strong' || child.type === 'emphasis') checkFont(page, child, isLast, report);
    checkBlock(page, child, inSynopsis || node.type === 'synopsis', report);
  }
}

export const fontLeftOn: Rule = {
  name: 'font-left-on',
  level: 'warning',
  hint: 'end it with \\fR',
  check({ pages }, report) {
    for (const page of pages) if (page.format === 'roff') checkBlock(page, page.tree, false, report);
  },
  good: [
    'Call \\fBsieve \\fBshake\\fR or \\fBsieve \\fImesh\\fR, \\fIbut not when it is wet.\\fR',
    '.TP\n\\fBsieve \\fImesh grade\nSifts.',
    '.ft B\nAll of this is meant.\n.PP\n.B and so is this',
    'It lives in /usr/fB and /fRoot.',
  ],
  bad: [
    'It sifts \\fIevery\\fB grain, and from here the paragraph is bold by mistake.',
    'It is \\fBfine or \\fBcoarse\\fR.',
    'The \\fImesh\\fI is one of \\fBfine\\fR and \\fBcoarse\\fR.',
    'Use \\fIsieve ?\\fImesh\\fR?.',
    'It never gives /fBdust/fR.',
    'It never gives \\fBdust/fR.',
  ].map((sample) => ({ sample, at: sample })),
};
