import { describe, expect, test } from 'vitest';
import { brief, checkDemo, roffPage } from '../testing.js';

const check = async (code, synopsis, rest, config) =>
  brief(await checkDemo(code, { 'demo.n': roffPage(synopsis, rest) }, config));
const inDemo = (body) => `namespace eval demo {namespace export {[a-z]*}\n${body}}`;
const entries = (...tags) => `.SH COMMANDS\n${tags.map((tag) => `.TP\n${tag}\nText.`).join('\n')}`;

describe('signatures', () => {
  test.each([
    ['a {b 1}', '_a_ ?_b_?', false],
    ['a b', '_a_', true],
    ['a', '_a b_', true],
    ['a b', '_a_ ?_b_?', true],
    ['a {b 1}', '_a b_', true],
    ['a {b 1}', '_a_', true],
    ['a b', '_a_ ?_b ..._?', true],
    ['{a 1} b', '_a b_', false],
    ['a {style tcl}', '_a_ ?_style tcl_?', false],
    ['a args', '_a b c_', false],
    ['args', '?*-x*? _a_', false],
    ['a b args', '_a_ ?_b ..._?', true],
    ['a options', '_a options_', false],
    ['pairs', '_list of pairs_', false],
    ['a {b 1}', '_a_\n*demo::f* _a b_', false],
    ['a b c', '_a_ \\e\n   _b c_', false],
  ])('proc f {%s} as f %s', async (parameters, shown, isWrong) => {
    const found = await check(inDemo(`proc f {${parameters}} {}`), `*demo::f* ${shown}`);
    expect(found).toEqual(isWrong ? ['7 signature-mismatch demo::f'] : []);
  });

  test('an entry is held to the code as SYNOPSIS is, unless it gives the name alone', async () => {
    const code = inDemo('proc f {a b} {}');
    expect(await check(code, '*demo::f* _a b_', entries('*demo::f* _a_'))).toEqual(['11 signature-mismatch demo::f']);
    expect(await check(code, '*demo::f* _a b_', entries('*demo::f*'))).toEqual([]);
  });

  test('an alias takes what its target leaves, and nothing is said of a built-in', async () => {
    const code = inDemo(
      'proc Add {a b} {}; interp alias {} ::demo::inc {} demo::Add 1; interp alias {} ::demo::size {} llength',
    );
    expect(await check(code, '*demo::inc* _n_\n*demo::size* _a b c_')).toEqual([]);
    expect(await check(code, '*demo::inc* _n m_\n*demo::size*')).toEqual(['7 signature-mismatch demo::inc']);
  });
});

describe('procedures', () => {
  test.each([
    ['qualified', '*::demo::f* _x_\n*::demo::g* _x_', 'demo::g'],
    ['bare', '*f* _x_\n*g* _x_', 'g'],
  ])('with %s names', async (_, synopsis, label) => {
    expect(await check(inDemo('proc f x {}; proc g x {}; proc Private {} {}'), synopsis)).toEqual([]);
    expect(await check(inDemo('proc f x {}; proc h x {}'), synopsis)).toEqual([
      '6 undocumented-command demo::h',
      `8 missing-command ${label}`,
    ]);
  });

  test('a pattern for names is not a name', async () => {
    const synopsis = '*f* _tag_\n*f.tag* _x_\n*f.*\\fIkind\\fR _x_\n*g* _x_\n*h* _x_\n*f.gone* _x_';
    const code = 'proc f x {}; proc g x {}; proc h x {}';
    expect(await check(code, synopsis)).toEqual(['12 missing-command f.gone']);
  });

  test('global ones', async () => {
    expect(await check('proc f x {}; proc h x {}; proc _own {} {}', '*f* _x_\n*g* _x_')).toEqual([
      '6 undocumented-command h',
      '8 missing-command g',
    ]);
  });

  test('what is not exported, or is exported within the package, is not public', async () => {
    const code =
      'namespace eval demo {proc f {} {}; proc g {} {}}; namespace eval demo::impl {namespace export h; proc h {} {}}';
    expect(await check(code, '*demo::f*')).toEqual([]);
  });

  test('variables and callbacks are not commands', async () => {
    const rest = `${entries('*demo::level*')}\n.SH CALLBACKS\n.TP\n*demo::onExit* _code_\nYours.`;
    expect(await check(inDemo('variable level 1; proc f {} {}'), '*demo::f*\n*handler* _event_', rest)).toEqual([]);
  });

  test('a command may be documented on another page, which need not name the package', async () => {
    const other = roffPage('*util::g* _x_\n*util::gone* _x_', '', 'more').replace('package require demo', '');
    const code = `${inDemo('proc f {} {}')}; namespace eval util {namespace export g; proc g x {}}`;
    const result = await checkDemo(code, { 'demo.n': roffPage('*demo::f*'), 'more.n': other });
    expect(brief(result)).toEqual(['8 missing-command util::gone']);
  });

  test('ignoreCommands silences a command and takes it out of coverage', async () => {
    const files = { 'demo.n': roffPage('*demo::f*\n*demo::old*') };
    const result = await checkDemo(inDemo('proc f {} {}; proc debugOn {} {}'), files, {
      ignoreCommands: ['::demo::debug*', 'demo::old'],
    });
    expect([brief(result), result.coverage.commands]).toEqual([[], 1]);
  });
});

describe('ensembles', () => {
  const code = inDemo('namespace ensemble create; proc get key {}; proc put {key value} {}; proc size {} {}');

  test('subcommands are compared as commands are', async () => {
    expect(
      await check(
        code,
        '*demo* _option_ ?_arg ..._?',
        entries('*demo get* _key_', '*demo put* _key_', '*demo drop* _key_'),
      ),
    ).toEqual(['6 undocumented-command demo size', '14 signature-mismatch demo put', '17 missing-command demo drop']);
  });

  test('entries may leave out the command', async () => {
    const rest = entries('*get* _key_', '*put* _key value_', '*size*', '*drop* _key_');
    expect(await check(code, '*demo* _option_ ?_arg ..._?', rest)).toEqual(['20 missing-command demo drop']);
  });

  test('a map may bind arguments, and lead nowhere', async () => {
    const mapped =
      'namespace eval demo {namespace ensemble create -map {up {Move 1} down Gone}; proc Move {by what} {}}';
    expect(await check(mapped, '*demo up* _what_\n*demo down* _what_')).toEqual(['8 missing-command demo down']);
  });

  test('nothing is missing from one with a handler for the unknown, or from a procedure that dispatches', async () => {
    expect(
      await check(inDemo('namespace ensemble create -unknown x; proc get k {}'), '*demo get* _k_\n*demo any*'),
    ).toEqual([]);
    expect(await check('proc demo {what args} {}', '*demo get* _k_\n*demo any*')).toEqual([]);
  });
});

describe('classes', () => {
  const code = inDemo(`
    oo::class create Base {method size {} {}}
    oo::class create Stack {superclass Base; constructor limit {list}; method push item {}; method peek {} {}; method Grow {} {}}
    oo::class create Queue {method push {item priority} {}; method shift {} {}}`);

  test('methods are those of the class that comes before them', async () => {
    const stack = '*demo::Stack new* _limit_\n_obj_ *push* _item_\n_obj_ *size*\n_obj_ *peek*\n_obj_ *destroy*';
    const queue = '*demo::Queue create* _name_\n_obj_ *push* _item priority_\n_obj_ *shift*';
    expect(await check(code, `${stack}\n${queue}`)).toEqual([]);
    expect(await check(code, '*demo::Stack new*\n_obj_ *push* _item priority_\n_obj_ *size*\n_obj_ *shift*')).toEqual([
      '6 undocumented-command demo::Stack peek',
      '7 signature-mismatch demo::Stack new',
      '8 signature-mismatch demo::Stack push',
      '10 missing-command demo::Stack shift',
    ]);
  });

  test('without a constructor, the methods tell the class', async () => {
    const synopsis = '*$q* *push* _item priority_\n*$q* *shift*\n*$q* *purge*\n_cmdPrefix_ *push*';
    expect(await check(code, synopsis)).toEqual(['9 missing-command demo::Queue purge']);
  });

  test('an overview that lists a package does not document its class', async () => {
    const overview = roffPage('', entries('*demo::Queue*'));
    const result = await checkDemo(`${code}; package provide demo::Queue 1.0`, { 'demo.n': overview });
    expect(brief(result)).toEqual([]);
  });

  test('one with an unknown method may have any', async () => {
    const open = inDemo('oo::class create Proxy {method unknown args {}; unexport unknown}');
    expect(await check(open, '*demo::Proxy new*\n_obj_ *anything* _x_')).toEqual([]);
  });
});

describe('Markdown', () => {
  test("a guide's headings are its entries", async () => {
    const guide = '# demo\n\n## API\n\n### `demo::f a b`\n\nText.\n\n### `demo::g a ?b?`\n\n### `demo::gone a`\n';
    const result = await checkDemo(inDemo('proc f a {}; proc g {a {b 1}} {}'), { 'api.md': guide });
    expect(brief(result)).toEqual(['5 signature-mismatch demo::f', '11 missing-command demo::gone']);
  });

  test('SYNOPSIS may be a block of code', async () => {
    const page =
      '# NAME\n\ndemo - a page\n\n# SYNOPSIS\n\n```\npackage require demo\ndemo get key\ndemo drop key\n```\n';
    const result = await checkDemo(inDemo('namespace ensemble create; proc get key {}'), { 'demo.md': page });
    expect(brief(result)).toEqual(['10 missing-command demo drop']);
  });
});

describe('loading', () => {
  test('a package that raises an error is a finding, and its commands are not', async () => {
    expect(await check(`${inDemo('proc f {} {}')}; error oops`, '*demo::f*\n*demo::g*')).toEqual(['6 broken-package']);
    expect(await check('exit', '*demo::f*')).toEqual(['6 broken-package']);
  });

  test('one that needs what is not here is only not compared', async () => {
    const result = await checkDemo('package require Tk', { 'demo.n': roffPage('*demo::f*') });
    expect([brief(result), result.uncompared]).toMatchObject([[], [{ file: 'demo.n', reason: 'needs Tk' }]]);
  });
});

describe("Tcl's own commands", () => {
  const page = (name, synopsis, rest) => ({
    'page.n': roffPage(synopsis, rest, name).replace('package require demo', ''),
  });

  test('options', async () => {
    const files = page('subst', '*subst* ?*-nocommands*? ?*-quick*? _string_', entries('*-novariables*', '*-slow*'));
    expect(brief(await checkDemo('', files))).toEqual([
      '7 undocumented-command subst -nobackslashes',
      '7 missing-command subst -quick',
      '14 missing-command subst -slow',
    ]);
  });

  test('subcommands, also of what is no ensemble', async () => {
    const files = page('after', '*after* _ms_\n*after cancel* _id_\n*after idle* _script_\n*after never*');
    expect(brief(await checkDemo('', files))).toEqual([
      '7 undocumented-command after info',
      '10 missing-command after never',
    ]);
  });

  test('those of Tcl 9 are there when it is asked for', async () => {
    const files = page('ledit', '*ledit* _name first last_');
    files['page.n'] = files['page.n'].replace('.TH ledit n', '.TH ledit n 9.0 Tcl');
    expect((await checkDemo('', files)).findings).toMatchObject([
      { rule: 'missing-command', hint: expect.stringContaining('--tcl 9.0') },
    ]);
    expect(brief(await checkDemo('', files, { tcl: '9.0' }))).toEqual([]);
  });
});

test('only an example that runs exercises a command', async () => {
  const code = inDemo('proc f {} {}; proc g {} {}; proc h {} {}; proc k {} {}');
  const examples = '.CS\nif 1 {puts [demo::f]}\n.CE\n.CS\ndemo::g $undefined\n.CE\n.CS\n# demo::h\n.CE';
  const { coverage } = await checkDemo(code, { 'demo.n': roffPage('*demo::f*\n*demo::g*\n*demo::h*', examples) });
  expect(coverage).toEqual({
    commands: 4,
    documented: 3,
    notCompared: 0,
    unconfirmed: 0,
    exercised: 1,
    unexercised: ['demo::g', 'demo::h'],
  });
});
