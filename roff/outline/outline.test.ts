import { expect, test } from 'vitest';
import { parsePage } from '../page.js';
import { outlineOf } from './outline.js';

const page = await parsePage(
  String.raw`.TH jar n
.SH NAME
jar \- keeps things
.SH SYNOPSIS
.nf
package require \fBTcl 8.6\fR
package require \-exact \fBjar 1.0\fR
package require \fBlid ?2.1?\fR
package require \fIpackage\fR
\fB::jar::open\fR \fIname\fR
\fBtwist\fR
.fi
.SO
\-font
.SE
.SH DESCRIPTION
.OP "\-border or \-bd" border Border
Its edge.
.TP
\fIjarName \fBfill\fR \fIwhat\fR
See \fBjar::spill\fR.
.RS
.TP
\fB\-level\fI n\fR
How far.
.RE
.SH "SEE ALSO"
lid(n), ::urn
`,
  'jar.n',
);
const outline = outlineOf(page);

test('a page is read once', () => expect(outlineOf(page).forms).toBe(outline.forms));

test('requirements have their words, version and place', () => {
  expect(outline.requirements.map(({ words, version, place }) => [words.join(' '), version, place.line])).toEqual([
    ['Tcl 8.6', '8.6', 6],
    ['-exact jar 1.0', '1.0', 7],
    ['lid', '2.1', 8],
  ]);
});

test('a package is no command, and a bare name among qualified ones is doubtful', () => {
  expect(outline.commands).toEqual({ names: ['jar::open', 'twist'], doubtful: ['twist'] });
  expect([...outline.featuredNames]).toEqual(['jar::open', 'jar::spill']);
});

test('options have their synonyms and the entry that they stand in', () => {
  const options = outline.options.map(({ names, isWidgetOption, form }) => [
    names,
    isWidgetOption,
    form.parent?.words[1].text,
  ]);
  expect(options).toEqual([
    [['-border', '-bd'], true, undefined],
    [['-level'], false, 'fill'],
  ]);
  expect(outline.standardOptions).toMatchObject([{ page: 'options', options: ['-font'] }]);
});

test('entries come shallow first', () => {
  const terms = outline.entries.flatMap((entry) => entry.terms);
  expect(terms.map(({ name, isMethod }) => [name, isMethod])).toEqual([
    ['-border', false],
    ['fill', true],
    ['-level', false],
  ]);
});

test('references have their sections', () => {
  expect(outline.references).toMatchObject([
    { name: 'lid', section: 'n', place: { line: 28 } },
    { name: 'urn', section: undefined, isCertain: true },
  ]);
});
