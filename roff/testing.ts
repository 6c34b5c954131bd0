import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Nodes } from 'mdast';
import { onTestFinished } from 'vitest';

const marks: Record<string, [string, string]> = {
  root: ['', ''],
  strong: ['*', '*'],
  emphasis: ['_', '_'],
  inlineCode: ['`', '`'],
  text: ['', ''],
  break: ['⏎', ''],
};

const shortNames: Record<string, string> = {
  paragraph: 'p',
  definitionList: 'dl',
  definitionItem: 'item',
  definitionTerm: 'dt',
  definitionDescription: 'dd',
  listItem: 'li',
  tableRow: 'tr',
  tableCell: 'td',
};

function nameOf(node: Nodes): string {
  if (node.type === 'heading') return `h${node.depth}`;
  if (node.type === 'list') return node.ordered ? `ol${node.start}` : 'ul';
  if (node.type === 'link') return `<${node.url}>`;
  if (node.type === 'versionMark') return `@${node.version}`;
  if (node.type === 'code' && node.data?.example) return 'example';
  return shortNames[node.type] ?? node.type;
}

/** A tree on one line: `p(a *bold* _italic_)`. A block's version follows its name, as in `p@8.6`. */
export function outline(node: Nodes): string {
  if (node.type === 'yaml') return '';
  const since = node.data?.since === undefined ? '' : `@${node.data.since}`;
  const [before, after] = marks[node.type] ?? [`${nameOf(node)}${since}(`, ')'];
  const content = 'value' in node ? node.value : 'children' in node ? node.children.map(outline).join('') : '';
  return before + content + after;
}

export function allNodes(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(allNodes) : [])];
}

/** A folder with these files in it, removed after the test. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'tclman-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A page that uses a little of everything. */
export const samplePage = String.raw`'\" A comment
.TH tally n 1.2 Tally "Tally Commands"
.so man.macros
.de Note
.PP
\fB\\$1:\fR \\$2
..
.ds Pk tally
.nr Most 3*4
.BS
.SH NAME
tally, tallies \- Count the café's “things”
.SH SYNOPSIS
package require \fB\*(Pk\fR
.sp
\fBtally\fR ?\fIoption\fR? \fIlist\fR
.BE
.SH DESCRIPTION
.ie \n[Most]>10 \{\
Counts up to \n[Most].
.\}
.el Counts a few.
.TP
\fB\-all\fR
.VS 1.2
Counts
.QW everything .
.VE
.RS
.IP \(bu 3
Even blanks.
.RE
.Note Mind "the gap"
.TS
tab(:);
lb lb
l r.
Thing:Count
cup:T{
.B two
T}
.TE
.SH EXAMPLES
.\" doctest: fresh
.CS
string length "é\et"
    \fI\(-> 2\fR
string toupper \
café
    \(-> CAFÉ
.CE
.SH KEYWORDS
count, list
`;
