// The tree joins all that is set in one font, so this rule looks in the source for the escapes between.
import type { Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { within } from './places.js';
import type { Reporter, Rule } from './rule.js';

const letters: Partial<Record<Nodes['type'], string>> = { strong: 'B', emphasis: 'I' };
/** A name or a value is not followed by one of these in its own font, unless the font was left on. */
const prose = /\s(a|an|and|are|as|be|by|for|from|if|in|is|of|on|or|that|the|to|when|which|will|with)(\s|$)/;
const closedAfter = /^(\s|\\[&|^])*\\f/;
/** `/fBword/fR`, or `fBword\fR`. */
const lostBackslash = /(?<![\w/.\\])\/?f[BI](?=\S{1,80}?[/\\]f[RP])|\/f[RP](?![\w/])/;

function rangeOf({ position }: Nodes): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0];
}

function messageFor(letter: string): string {
  return `${letter === 'B' ? 'bold' : 'italic'} is left on`;
}

/** How far into the phrase the slip is. A font that is asked for while it is on was not ended, or was meant to end. */
function slipIn(page: Page, node: Nodes, opener: string, isLast: boolean): number | undefined {
  const [start, end] = rangeOf(node);
  const [first, ...rest] = page.source.slice(start, end).split(opener);
  const after = page.source.slice(end, end + 20);
  if (rest.length > 0 && (prose.test(first) || /\s[?(]$/.test(first))) return 0;
  if (rest.length > 0 && /\S$/.test(first) && !/^\s*\\f[RP1]/.test(after) && prose.test(rest[0])) return first.length;
  const isMoreThanWord = /\s\w|\w[.,;:]\s*$/.test([first, ...rest].join(''));
  return isLast && isMoreThanWord && !closedAfter.test(after) && !lostBackslash.test(first) ? 0 : undefined;
}

function checkPhrase(page: Page, node: Nodes, isLast: boolean, report: Reporter): void {
  const letter = letters[node.type];
  const [start] = rangeOf(node);
  // A macro or a request sets the font for just as long as it is meant.
  if (!letter || !page.source.slice(Math.max(0, start - 6), start).includes(`\\f${letter}`)) return;
  const offset = slipIn(page, node, `\\f${letter}`, isLast);
  if (offset === undefined) return;
  // A mistyped escape that was to end it has a finding of its own.
  const lines = [node.position?.start.line, node.position?.end.line];
  if (!page.messages.some(({ ruleId, line }) => ruleId === 'unknown-escape' && lines.includes(line)))
    report.fault(within(page, node, offset), messageFor(letter));
}

/** The end of an example does not end a font, so the text after it goes on in that. */
function checkExample(page: Page, code: Nodes, next: Nodes | undefined, report: Reporter): void {
  const phrase = next?.type === 'paragraph' ? next.children[0] : undefined;
  const letter = phrase && letters[phrase.type];
  const [start, end] = rangeOf(code);
  if (!letter || page.source.slice(end, rangeOf(phrase)[0]).trim() !== '') return;
  const written = page.source.slice(start, end);
  const offset = written.lastIndexOf('\\f');
  if (written[offset + 2] === letter) report.fault(within(page, code, offset), messageFor(letter));
}

function checkText(page: Page, node: Nodes, report: Reporter): void {
  const [start, end] = rangeOf(node);
  const found = lostBackslash.exec(page.source.slice(start, end + 3));
  if (found && start + found.index < end)
    report.fault(within(page, node, found.index), `${found[0]} is shown as text`, `write \\${found[0].slice(-2)}`);
}

function checkBlock(page: Page, node: Nodes, inSynopsis: boolean, report: Reporter): void {
  const children: Nodes[] = 'children' in node ? node.children : [];
  for (const [index, child] of children.entries()) {
    const next = children.at(index + 1);
    if (child.type === 'text') checkText(page, child, report);
    else if (child.type === 'code') checkExample(page, child, next, report);
    // A call often ends in a font, which the next line sets anew.
    else checkPhrase(page, child, node.type === 'paragraph' && !inSynopsis && !next, report);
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
    '.CS\n\\fBsieve fine\n.CE\n.PP\nThat sifts.\n.CS\n\\fBsieve\\fR\n.CE\n\\fBsieve\\fR sifts.',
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
    'It takes ?fImesh\\fR?.',
    '.CS\n\\fBsieve fine\n.CE\nThat sifts.',
  ].map((sample) => ({ sample, at: sample.split('\n')[1] ?? sample })),
};
