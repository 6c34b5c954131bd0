import { expect, test } from 'vitest';
import { brief, checkDemo } from '../testing.js';

const r = String.raw;
const head = (name) => `.TH ${name} n\n.SH NAME\n${name} \\- a page\n.SH SYNOPSIS\n`;
const lint = async (files) => brief(await checkDemo('', files)).map((line) => line.split(' ', 2).join(' '));

test('each escape that man garbles is an error at its line', async () => {
  const page = r`${head('beat')}\fBbeat\fR \fIcream\fR ?\fspeed\fR?
.SH DESCRIPTION
Put the \fIcream\fr in, and \fbbeat\fR it.
.PP
Stop when it is \fIfirm\R. Then serve.
.PP
For butter, call \Bbeat\fR again.
`;
  expect(await lint({ 'beat.n': page })).toEqual([5, 7, 7, 9, 11].map((line) => `${line} unknown-escape`));
});

test('the faults of a list are warnings', async () => {
  const page = r`${head('grind')}\fBgrind\fR \fIgrade\fR
.SH DESCRIPTION
It grinds \fIall\fB beans, and the rest of this is in bold.
.TP
\fBrough\fR
For a press.
\fBmiddling\fR
For a filter.
.TP
\fBfine\fR
For espresso.
.TP
\fBfine\fR
For a cezve.
`;
  expect(await lint({ 'grind.n': page })).toEqual(['7 font-left-on', '11 run-on-entry', '17 duplicate-entry']);
  expect((await checkDemo('', { 'grind.n': page })).findings.map(({ level }) => level)).not.toContain('error');
});

test('a call with an unpaired ? is reported, and not compared', async () => {
  const page = r`${head('demo')}\fBpackage require demo\fR
.sp
\fBdemo::pour\fR \fIbowl\fR ?\fIamount\fR
.sp
\fBdemo::rinse\fR \fItap\fR?
`;
  const code =
    'namespace eval demo {namespace export *}; proc demo::pour {bowl {amount 1}} {}; proc demo::rinse {{tap cold}} {}';
  expect(brief(await checkDemo(code, { 'demo.n': page }))).toEqual([
    '7 unpaired-bracket demo::pour bowl ?amount',
    '9 unpaired-bracket demo::rinse tap?',
  ]);
});

test('SEE ALSO is held to the pages of its section', async () => {
  const files = {
    'oven.n': `${head('oven')}.SH "SEE ALSO"\ndemo::grill(n), skewer(n), grill(n), demo_toaster(n)\n`,
    'demo_grill.n': `${head('demo::grill')}.SH "SEE ALSO"\noven(n)\n`,
  };
  expect((await checkDemo('', files)).findings.map(({ line, level, message }) => [line, level, message])).toEqual([
    [6, 'warning', 'there is no page "skewer"'],
    [6, 'warning', '"grill" lacks its namespace'],
    [6, 'warning', 'there is no page "demo_toaster"'],
  ]);
});
