// What is learned from bodies, from Tcl's own tables and from headings, and what is left out.
import { describe, expect, test } from 'vitest';
import { reporters } from '../report.js';
import { brief, checkDemo, roffPage } from '../testing.js';

const run = (code, synopsis, rest, config) => checkDemo(code, { 'demo.n': roffPage(synopsis, rest) }, config);
const check = async (...args) => brief(await run(...args));
const entries = (...tags) => `.SH COMMANDS\n${tags.map((tag) => `.TP\n${tag}\nText.`).join('\n')}`;
const leftOut = (result) => result.leftOut.map(({ what }) => what);

test.each([
  ['lrepeat', '', 'lrepeat'],
  ['lrepeat', '_count_ ?_value ..._?', undefined],
  ['lreverse', '_items_ ?_from_?', 'lreverse'],
  ['lassign', '_list_ ?_name ..._?', undefined],
  ['incr', '_name_', 'incr'],
  ['string', '*length* _text other_', 'string length'],
  ['namespace', '*which* ?*-command*? ?*-variable*? _name_', undefined],
])("Tcl's own %s %s", async (name, args, wrong) => {
  const page = roffPage(`*${name}* ${args}`, '', name).replace('package require demo', '');
  const found = brief(await checkDemo('', { 'page.n': page })).filter((one) => one.includes('signature'));
  expect(found).toEqual(wrong ? [`7 signature-mismatch ${wrong}`] : []);
});

describe('a procedure that picks its subcommands', () => {
  const synopsis = '*demo fill* _pot_\n*demo smash* _pot_';

  test.each([
    'proc demo {sub args} {tcl::prefix match -message method {fill stack} $sub}',
    'proc demo args {switch -- [lindex $args 0] {fill - stack {} default {error no}}}',
  ])('%s', async (code) => {
    expect(await check(code, synopsis)).toEqual(['6 undocumented-command demo stack', '8 missing-command demo smash']);
  });

  test('may take others', async () => {
    const result = await run('proc demo {sub args} {switch $sub {fill {} default {other}}}', synopsis);
    expect([brief(result), leftOut(result)]).toEqual([[], ['the subcommand "demo smash"']]);
  });

  test('is not held to them if the page takes the word for a value', async () => {
    expect(await check('proc demo {mode} {switch $mode {a - b {} default {error no}}}', '*demo kind*')).toEqual([]);
  });

  test('in a way that cannot be read is not called wholly documented', async () => {
    const result = await run('proc demo {sub args} {Do$sub {*}$args}', synopsis);
    expect([brief(result), leftOut(result)]).toEqual([[], ['the subcommands of "demo"']]);
    expect(reporters.pretty(result, { pages: [] })).toContainEqual(
      expect.stringContaining('1 documented (at least 0%: the subcommands of 1 were not compared)'),
    );
    expect(JSON.parse(reporters.json(result, { pages: [] })[0]).coverage).toMatchObject({
      documented: 1,
      notCompared: 1,
    });
  });
});

describe('a procedure with args', () => {
  const code = 'proc demo args {foreach {o v} $args {switch -- $o {-speed - -time - -heat {} default {error no}}}}';

  test('takes something there if it uses them', async () => {
    expect(await check('proc demo {a args} {list {*}$args}', '*demo* _a_')).toEqual(['7 signature-mismatch demo']);
    expect(await check('proc demo {a args} {if {[llength $args]} {error no}}', '*demo* _a_')).toEqual([]);
  });

  test('has the options that it looks for', async () => {
    expect(await check(code, '*demo* ?*-sped* _n_? ?*-time* _n_? ?*-heat* _n_? ?_-option value_?')).toEqual([
      '6 undocumented-command demo -speed',
      '7 missing-command demo -sped',
    ]);
    const listed = `${entries('*demo* ?_options_?')}\n.RS\n.TP\n*-speed*\n.TP\n*-time*\n.TP\n*-heat*\n.TP\n*-cold*\n.RE`;
    expect(await check(code, '*demo* ?_options_?', listed)).toEqual(['21 missing-command demo -cold']);
  });

  test('that passes them on has options that are not compared', async () => {
    const result = await run('proc demo args {other {*}$args}', '*demo* ?*-any*?');
    expect([brief(result), leftOut(result)]).toEqual([[], ['the options of "demo"']]);
  });
});

describe('methods', () => {
  const kiln = (more = '') => `oo::class create demo::kiln {method load {} {${more}}; method drop key {}}`;
  const methods = '_k_ *load*\n_k_ *drop* _key_\n_k_ *fire*';

  test('may be left to a subclass', async () => {
    const synopsis = `*demo::kiln create* _k_\n${methods}`;
    expect(await check(kiln(), synopsis)).toEqual(['10 missing-command demo::kiln fire']);
    expect(await check(kiln('my fire'), synopsis)).toEqual([]);
    expect(await check(`${kiln()}; oo::class create Gas {superclass demo::kiln; method fire {} {}}`, synopsis)).toEqual(
      [],
    );
    expect(await check(kiln(), `\\fBdemo::\\fIfuel\\fB::kiln create\\fR _k_\n${methods}`)).toEqual([]);
  });

  test('that cannot be compared are counted beside the coverage', async () => {
    const result = await run(kiln('my fire'), `*demo::kiln create* _k_\n${methods}`);
    expect(result.coverage).toMatchObject({ commands: 2, documented: 2, unconfirmed: 1 });
    expect(reporters.pretty(result, { pages: [] }).join()).toContain('; 1 more documented, but not compared');
  });

  test('may follow any word in bold', async () => {
    const rest = entries('*oven load*', '*oven drop* ?_key_?');
    expect(await check(`${kiln()}; proc demo::make {} {}`, '*demo::make*', rest)).toEqual([
      '14 signature-mismatch demo::kiln drop',
    ]);
  });

  test('may be headings in plain type, as subcommands may', async () => {
    const code = `${kiln()}; namespace eval demo::pot {namespace export *; namespace ensemble create; proc fill n {}}`;
    const calls = ['obj load', 'obj drop *key value*', 'obj gone', 'pot fill *n*', 'further reading'];
    const page = `# API\n\n## \`demo::kiln\`\n\n${calls.map((call) => `### ${call}\n`).join('\n')}`;
    expect(brief(await checkDemo(code, { 'api.md': page }))).toEqual([
      '7 signature-mismatch demo::kiln drop',
      '9 missing-command demo::kiln gone',
    ]);
  });

  test('are not the calls of a callback', async () => {
    const callback = `.PP\nThe command prefix is called as\n.TP\n_dataCmd_ *load* _id_\nText.\n.PP\nOr as\n.TP\n_dataCmd_ *drop* _id x y_`;
    expect(
      await check(kiln(), '*demo::kiln create* _k_\n_k_ *load*\n_k_ *drop* _key_', `.SH USE\n${callback}`),
    ).toEqual([]);
  });

  test('may be listed in italics', async () => {
    const page = (item) => `# API\n\n## \`demo::kiln new\`\n\n### \`obj load\`\n\n- ${item} - text\n`;
    expect(brief(await checkDemo(kiln(), { 'api.md': page('*drop* *key*') }))).toEqual([]);
    expect(brief(await checkDemo(kiln(), { 'api.md': page('*drop*') }))).toHaveLength(1);
  });

  test('of a singleton are compared', async () => {
    const code = 'oo::singleton create demo::Till {method open {} {}}';
    expect(await check(code, '*demo::Till new*\n_obj_ *open* _key_', '', { tcl: '9.0' })).toEqual([
      '8 signature-mismatch demo::Till open',
    ]);
  });
});

test("a list of a package's commands may show one of Tcl's", async () => {
  const rest = entries('*twice* _n_', '*expr twice(n)*', '*half* _n_');
  expect(await check('proc twice n {}; proc half n {}', '', rest)).toEqual([]);
});

test('bare entries do not make a namespace public that the page never names', async () => {
  const code = 'namespace eval demo::inner {namespace export *; proc a x {}; proc b x {}; proc c {} {}}';
  expect(await check(code, '', entries('*a* _x_', '*b* _x_'))).toEqual([]);
  expect(await check(code, '', `${entries('*a* _x_', '*b* _x_')} They are in demo::inner.`)).toEqual([
    '6 undocumented-command demo::inner::c',
  ]);
});

test('a guide that shows no call may document a command', async () => {
  const code = 'namespace eval demo {namespace export *; proc a {} {}; proc b {} {}}';
  const guide = '# Guide\n\n`demo::b` does the rest.\n';
  expect(brief(await checkDemo(code, { 'demo.n': roffPage('*demo::a*'), 'guide.md': guide }))).toEqual([]);
});

test("a package's child interpreter is not one of its commands", async () => {
  expect(await check('proc twice n {}; interp create helper', '*twice* _n_')).toEqual([]);
});

test('a package that is not installed is no slip for a namesake in the namespace of the page', async () => {
  const code = 'namespace eval demo::words {}; package ifneeded demo::words 1 {package provide demo::words 1}';
  const page = roffPage('package require words', '', 'demo::words::de');
  expect(brief(await checkDemo(code, { 'demo.n': page }))).toEqual([]);
});

test('a command with a namespace is compared in any section', async () => {
  const page = roffPage('*demo::a* _x_', '', 'demo::a').replace('demo::a n', 'demo::a 1');
  const result = await checkDemo('namespace eval demo {proc a {} {}}', { 'a.1': page });
  expect(brief(result)).toEqual(['7 signature-mismatch demo::a']);
});

test('a page may say that a command is not implemented', async () => {
  const rest = '.SH COMMANDS\n.TP\n*demo::b*\nNot implemented yet.';
  expect(await check('namespace eval demo {proc a {} {}}', '*demo::a*\n*demo::b*', rest)).toEqual([]);
});

test('a package that the page only builds on need not be documented', async () => {
  const code =
    'namespace eval demo {namespace export *; proc new class {}; proc other {} {}}; package ifneeded pie 1 {proc pie::cut {} {}; package provide pie 1}; namespace eval pie {}';
  const page = roffPage('package require pie\n*demo::new* _class_\n*pie::cut*', '', 'pie');
  expect(brief(await checkDemo(code, { 'pie.n': page }))).toEqual([]);
  expect(brief(await checkDemo(code, { 'demo.n': page.replace(/pie( n| \\-)/g, 'demo$1') }))).toEqual([
    '6 undocumented-command demo::other',
  ]);
});

test('a command may be in the package of its name', async () => {
  const code = `namespace eval demo {proc count {} {}}
    package ifneeded demo::jar 1.0 {proc demo::jar name {}; package provide demo::jar 1.0}`;
  expect(await check(code, '*demo::count*\n*demo::jar* _name_\n*demo::jug* _name_')).toEqual([
    '9 missing-command demo::jug',
  ]);
});
