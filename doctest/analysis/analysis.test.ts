import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { Mount } from '../../interp/index.js';
import { parsePage } from '../../roff/index.js';
import { cli, wish, xvfbRun } from '../../scripts/needs.js';
import { checkOn } from '../check/check.js';
import { embeddedEngine } from '../engine/embedded.js';
import { testOn } from '../run/tester.js';
import { runExample } from '../run-example.js';
import { fate, pageSource, project, testBlocks } from '../testing.js';

const kettle = `
  namespace eval kettle {proc boil {litres} {}; proc fill {name op other} {$other size}; proc taste {name} {upvar 1 $name v; set v 1}}
  oo::class create kettle::Lid {constructor {size} {}; method lift {height} {}}`;

function engine() {
  const library = Mount.snapshot([
    ['kettle-1.0.tm', kettle],
    ['pantry/spice-1.0.tm', 'namespace eval pantry::spice {proc add {name} {}}'],
  ]);
  return embeddedEngine({ sandbox: { mounts: { '/lib': library } }, libraries: ['/lib'] });
}

/** What `test` fails on and what `check` warns of, each as the text that it points at. */
async function findings(blocks, { synopsis = '', others = [], ...options } = {}) {
  const sources = [pageSource([blocks].flat(), synopsis), ...others];
  const pages = await Promise.all(sources.map((source, index) => parsePage(source, `page${index}.n`)));
  const results = await testOn([engine()], pages, options);
  const lines = sources[0].split('\n');
  const warnings = (await checkOn(engine(), pages, options)).findings.filter(({ rule }) => rule === 'suspect-example');
  return {
    results,
    faults: results.flatMap(({ node, faults = [] }) => faults.map(({ start, end }) => node.value.slice(start, end))),
    warnings: warnings.map(({ line, column }) => lines[line - 1].slice(column - 1).split(' ')[0]),
  };
}

const places = {
  'at the top, behind a skip': (code) => `puts $unknown\n${code}`,
  'in a procedure': (code) => `proc f {a} {\n${code}\n}`,
  'in a branch': (code) => `set a 1\nif {0} {\n${code}\n}`,
  'in an arm': (code) => `set a 1\nswitch $a {b {\n${code}\n}}`,
  'in a method': (code) => `oo::class create C {method m {a} {\n${code}\n}}`,
  'in a lambda': (code) => `lmap x {} {apply {a {\n${code}\n}} $x}`,
  'in a callback': (code) => `set a 1\nafter cancel [after idle {\n${code}\n}]`,
  'in an expression': (code) => `proc f {a} {expr {[${code}] + 1}}`,
  'in a handler': (code) => `set a 1\ntry {list} on error {} {\n${code}\n}`,
};

describe.each(Object.entries(places))('%s', (_, place) => {
  test.each([
    ['string lenght $a', 'lenght', 'did you mean length?'],
    ['lsort -uniqe $a', '-uniqe', 'did you mean -unique?'],
    ['fconfigure $a -encodign utf-8', '-encodign', 'did you mean -encoding?'],
    ['lrange $a 0', 'lrange $a 0', 'it is called as: lrange list first last'],
    ['foraech b $a {}', 'foraech', 'did you mean foreach?'],
    ['expr {$a +}', '$a +', undefined],
    ['expr {sqtr($a)}', 'sqtr', 'did you mean sqrt?'],
  ])('%s fails', async (code, word, hint) => {
    const { results, faults } = await findings(place(code));
    expect([fate(results[0]), faults, results[0].hint]).toEqual(['failed', [word], hint]);
  });
});

test.each([
  ['proc f {name} {split $nmae}', '$nmae'],
  ['proc f {} {puts $count}', '$count'],
  ['oo::class create C {variable size; method m {} {return $szie}}', '$szie'],
  ['set colours {a b}\nllength $coluors → 2', '$coluors'],
  ['sett fruit {pear fig}\nllength $fruit → 2', 'sett'],
  ['slit a:b : → a b', 'slit'],
  ['proc greet {name} {}\nproc g {} {greet}', 'greet'],
  ['proc f {} {dict for {k v} {a 1} {puts "a}}', '"'],
  ['proc f {} {switch a {a {puts "a}}}', '"'],
  ['set n [llength {a b c}\nincr n    \\fI→ 4\\fR', '['],
  ['foreach x {1 2} {\n  if ($x) {\n    lsort -bogus {a}\n  }\n}', '-bogus'],
  ['exec ls\nif {1} {\n}\nelse {\n}', 'else'],
  ['oo::class create Pot {method boil {} {}}\nproc f {} {set p [Pot new]; $p biol}', 'biol'],
  ['oo::class create Pot {constructor {size} {}}\nproc f {} {Pot new}', 'Pot new'],
])('%j fails at %s', async (code, word) => {
  const { results, faults } = await findings(code);
  expect([fate(results[0]), faults]).toEqual(['failed', [word]]);
});

test.each([
  'proc f {} {upvar 1 outer x; puts $x}',
  'proc f {} {uplevel 0 {set x 1}; puts $x}',
  'proc f {d} {dict with d {puts $x}}',
  'proc f {name} {set $name 1; puts $x}',
  'proc f {} {readInto x; puts $x}',
  'proc f {} {parseOptions; puts $x}',
  'proc g {} {upvar 1 x y; set y 1}\nproc f {} {g; puts $x}',
  'proc f {s} {regexp (a) $s -> x; scan $s %d y; puts $x$y}',
  'proc f {} {if {[info exists x]} {puts $x}}',
  'proc f {a} {lrange {*}$a}',
  'proc f {} {catch {string lenght a}}',
  'proc f {} {try {lrange $a} on error {} {}}',
  'proc unknown {args} {}\nproc f {} {foraech a {} {}}',
  'rename lrange {}\nproc lrange {a} {}\nproc f {} {lrange 1}',
  'namespace eval n {proc set {a b c} {}; proc f {} {set 1 2 3}}',
  'oo::define Other method m {} {return $size}',
  'oo::class create C {method unknown {args} {}}\nproc f {} {[C new] anything}',
  'proc f {} {set y}\nf → error "can\'t read \\"y\\": no such variable"',
  'doctest: skip\nproc f {} {string lenght a}',
  'exec ls\nfile not found',
  'string \\fIoption\\fR $a\nlrange $list ...',
  'set x1 1\nputs $x2',
])('nothing fails in %j', async (code) => {
  const { results, faults } = await findings(code);
  expect([results[0].status === 'failed', faults]).toEqual([false, []]);
});

test.each([
  ['proc f {a} {sort $a}', 'sort'],
  ['proc f {count} {incr cuont; return $count}', 'cuont;'],
  ['proc f {colour} {paint; puts $coluor}', '$coluor}'],
  ['proc f {a} {set half {expr {$a / 2}}}', '{expr'],
  ['proc f {a} {puts llength $a]}', ']}'],
  ['ownLoop $a {puts [string lenght $a]}', 'lenght'],
  ['oo::class create Pot {method whistle {} {echoline "ready"}}\n[Pot new] whistle', 'echoline'],
])('%j is only suspect', async (code, word) => {
  const { results, warnings } = await findings(code);
  expect([results[0].status === 'failed', warnings]).toEqual([false, [word]]);
});

test('a name of Tcl 9 is known to be misspelt too', async () => {
  expect((await findings('set l {a b}\nlremvoe $l 0 → b', { tcl: '9.0' })).faults).toEqual(['lremvoe']);
});

describe('with a package', () => {
  const synopsis = 'package require kettle\n\\fBkettle::boil\\fR \\fIlitres\\fR';

  test.each([
    ['proc brew {cups} {kettle::boil $mugs}', ['$mugs']],
    ['set a [gets $gauge]\nstring repeat $a\nkettle::boil $a now', ['string repeat $a', 'kettle::boil $a now']],
    ['proc f {} {kettle::taste x; puts $x}', []],
    ['proc f {} {kettle::Lid create lid 1; lid lift}', ['lid lift']],
    ['proc f {} {kettle::biol 1}', ['kettle::biol']],
  ])('%j has the faults %j', async (code, faults) =>
    expect((await findings(code, { synopsis })).faults).toEqual(faults),
  );

  test('a call with "=" in it is still Tcl', async () => {
    const [result] = (await findings('::kettle::fill copy = original', { synopsis })).results;
    expect([fate(result), result.message]).toEqual(['fragment', expect.stringContaining('"original"')]);
  });

  const spice = { synopsis: 'package require pantry::spice\n\\fBpantry::spice::add\\fR \\fIname\\fR' };

  test.each(['spice', 'Pantry::Spice', 'pantry::spcie'])('package require %s is a slip', async (name) => {
    expect((await findings(`package require ${name}`, spice)).results).toMatchObject([
      { status: 'failed', hint: 'did you mean pantry::spice?' },
    ]);
  });

  test('a name that lacks part of its namespace is given in full', async () => {
    expect((await findings('::spice::add cumin', spice)).results).toMatchObject([
      { status: 'failed', message: 'there is no command "::spice::add"', hint: 'did you mean ::pantry::spice::add?' },
    ]);
  });
});

describe('with only a manual', () => {
  const others = [
    String.raw`.TH dial n
.SH NAME
dial \- a widget
.SH SYNOPSIS
\fBdial\fR \fIpathName\fR ?\fIoptions\fR?
.SH OPTIONS
.OP \-label label Label
Its text.
.SH "WIDGET COMMAND"
.TP
\fIpathName \fBconfigure\fR ?\fIoption\fR? ?\fIvalue option value ...\fR?
Sets options.
.TP
\fIpathName \fBrotate \fIdegrees\fR
Turns it.
`,
  ];

  test.each([
    ['dial .d -label Hi\n.d rotate 5', []],
    ['dial .d -lable Hi', ['-lable']],
    ['dial .d\n.d rotaet 5', ['rotaet']],
    ['dial .d\n.d rotate', ['.d rotate']],
    ['proc f {w} {dial $w.d; $w.d configure -lable x}', ['-lable']],
    ['set d [dial .d]\n$d rotaet 5', ['rotaet']],
    ['set d [dial .d]\nset d [other]\n$d rotaet 5', []],
  ])('%j has the faults %j', async (code, faults) => expect((await findings(code, { others })).faults).toEqual(faults));

  test('a widget is followed into a later example', async () => {
    expect((await findings(['dial .d', '.d rotaet 5'], { others })).faults).toEqual(['rotaet']);
  });
});

test.each([
  ['title author year', 'not-tcl', false],
  ['Mrs. Okafor, as ever, arrived before the rest of\nthe party.[note "by an hour"]', 'not-tcl', false],
  ['if (count > 0) {\n    Foo_Free(ptr);\n}\nreturn TCL_OK;', 'not-tcl', false],
  ['frobnicate $thing', 'fragment', true],
  ['doctest: skip\nputs 1', 'directive', false],
  ['expr {6 * 7}\t\t\\fI42\\fR', 'passed', true],
  ['expr {6 * 7}\t\t\\fI43\\fR', 'failed', true],
  ['proc f {a} {\n    \\fIset b $a\n    return $b\\fR\n}\nf 1 → 1', 'passed', true],
  ['proc f {} {error "config file \\"a\\" not found"}\nf', 'failed', true],
  ['proc f {} {error "socket is not connected"}\nf → 3', 'failed', true],
  ['if {[catch {open a.txt} message]} {error $message}', 'needs', true],
  ['exec ls\ninfo exists tcl_version → 0', 'failed', true],
  ['set s [open data.txt]\nstring length data.txt → 99', 'failed', true],
  ['list off ;# Returns on', 'failed', true],
])('%j is %s', async (code, expected, analysed) => {
  const [result] = await testBlocks([code]);
  expect([fate(result), result.analysed]).toEqual([expected, analysed]);
});

test('a fault holds for an example that is run again, until its command is edited', async () => {
  const [{ node, context }] = await testBlocks(['proc f {a} {string lenght $a}']);
  expect((await runExample(`puts 1\n${node.value}`, context)).at).toEqual({ start: 26, end: 32 });
  expect((await runExample(node.value.replace('lenght', 'length'), context)).status).toBe('ran');
});

test('the report has each fault at its line and column, and counts what was analysed', () => {
  const page = '# A\n\n```tcl\nproc f {name} {\n  split $nmae\n  lsort -uniqe $name\n}\n```\n\n```tcl\nputs $a\n```\n';
  const { tclman } = project({ 'a.md': page });
  expect(tclman('test', 'a.md').stdout).toMatch(
    /a\.md:5:9: nothing sets the variable "nmae".*did you mean name\?.*a\.md:6:9: .*did you mean -unique\?.*1 of the skipped analysed/s,
  );
  expect(JSON.parse(tclman('test', 'a.md', '--reporter', 'json').stdout)).toMatchObject({
    examples: [
      {
        faults: [
          { line: 5, column: 9 },
          { line: 6, column: 9 },
        ],
      },
      { status: 'skipped', analysed: true },
    ],
    summary: { analysed: 1 },
  });
});

test.skipIf(!wish || !xvfbRun)('under wish, a missing namespace of Tk is no need of Tk', () => {
  const { folder } = project({ 'a.n': pageSource(['proc ::tk::elsewhere::Hook {} {raise .}']) });
  const args = ['-a', process.execPath, cli, 'test', 'a.n', '--tclsh', wish, '--reporter', 'json'];
  const [example] = JSON.parse(spawnSync(xvfbRun, args, { cwd: folder, encoding: 'utf8' }).stdout).examples;
  expect([example.reason, example.hint]).toEqual(['fragment', undefined]);
});

test("a command of another page that lacks its namespace is suspect, if it has that command's subcommand", async () => {
  const others = [
    '.TH furnace n\n.SH NAME\nhearth::furnace \\- bakes\n.SH SYNOPSIS\n\\fBhearth::furnace light\\fR \\fIfuel\\fR\n',
  ];
  expect((await findings('set a 1\nfurnace light $a', { others })).warnings).toEqual(['furnace']);
  expect((await findings('set a 1\nfurnace clean $a', { others })).warnings).toEqual([]);
  expect((await findings('namespace import hearth::*\nfurnace light gas', { others })).warnings).toEqual([]);
});

test.each([
  [
    'a list of names',
    [...'arrow boat clock fist gumby heart icon man mouse pencil pirate sailboat star'.split(' ')].join('\n'),
  ],
  ['a list of subcommands', 'binary encode base64\nbinary decode base64'],
  ['a table of values', 'Base      = 2\nMantissa  = 53'],
  ['a dictionary of scripts', 'proc bar {} {}\nserve {\n  foo {puts 1}\n  baz {puts 2}\n  clock {return 3}\n}'],
  ['a sentence of a template', 'proc the {args} {}\nThe time is now [clock seconds]'],
  ['a command prefix', 'cut {string equal "|"} $xs'],
  ['a list and its element', 'foreach {arg val} $args {puts $val}'],
  ['a short name that the reader supplies', 'puts $x\nputs $x\nputs $x\nputs $x\nset fx [expr {$x + 1}]'],
])('%s is not suspect', async (_, code) => {
  expect((await findings(code)).warnings).toEqual([]);
});

test('a near miss among a few plain lines is still reported', async () => {
  const { faults, warnings } = await findings('set a 1\nboat one\nfist b c\nputs $a');
  expect([...faults, ...warnings]).toEqual(['fist']);
});

test('a package that is there in another case is suspect, also on a page that requires none', async () => {
  expect((await findings('package require Kettle')).warnings).toEqual(['Kettle']);
  expect((await findings('package require Oven')).warnings).toEqual([]);
});

test('an option that is a slip away from another of the page is suspect, whatever its command', async () => {
  const warningsOf = async (word) =>
    (await findings(['brew $pot -strength 2\nbrew $mug -strength 1', `steep $cup ${word} 3`])).warnings;
  const words = ['-strenght', '-strengt', '-strengths', '-length', '-strength'];
  expect(await Promise.all(words.map(warningsOf))).toEqual([['-strenght'], [], [], [], []]);
});

describe('a documented command that is missing after a setup script', () => {
  const setup = 'doctest: setup source /lib/kettle-1.0.tm\n';

  test.each([
    ['has drifted if the setup defines another of the page', 'kettle::boil kettle::pour', 'kettle::pour 1', 'failed'],
    ['has drifted if it is all that the page has', 'kettle::pour', 'kettle::pour 1', 'failed'],
    ['was never loaded if the setup defines none of the page', 'oven::heat oven::cool', 'oven::heat 200', 'needs'],
    ["is no fault if it is one of Tcl's, without its namespace", 'tcl::mathop::==', '== 1 2', 'fragment'],
    ["is no fault if it is one of Tcl's, outside its place", 'self', 'self class', 'fragment'],
  ])('%s', async (_, names, code, expected) => {
    const synopsis = names.replace(/\S+ ?/g, (name) => `\\fB${name.trim()}\\fR \\fIvalue\\fR\n`);
    const source = pageSource([setup + code], synopsis).replace('demo \\-', `${names.split(' ')[0]} \\-`);
    const [result] = await testOn([engine()], [await parsePage(source, 'demo.n')], {});
    expect(fate(result)).toBe(expected);
  });

  test('was never loaded if the setup defines none of the other page that has it', async () => {
    const other = '.TH oven n\n.SH NAME\nheat, cool \\- a page\n';
    expect((await findings(`${setup}heat 200`, { others: [other] })).faults).toEqual([]);
    expect((await findings(`${setup}heat 200`, { others: [other.replace('cool', 'boil')] })).faults).toEqual(['heat']);
  });

  test('is no command if its page is of C', async () => {
    const other = '.TH Oven 3\n.SH NAME\nOven_State \\- a type\n.SH SYNOPSIS\n\\fB#include <oven.h>\\fR\n';
    expect((await findings(`${setup}Oven_State state`, { others: [other] })).faults).toEqual([]);
  });
});
