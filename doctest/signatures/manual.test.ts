import { expect, test } from 'vitest';
import { matchCall } from '../../interp/internal.js';
import { parsePage } from '../../roff/index.js';
import { manualSignatures } from './manual.js';

/** `*bold*` and `_italic_` stand for the font changes. */
function roff(name, synopsis, rest = '') {
  const text = `.TH ${name} n\n.SH NAME\n${name} \\- a page\n.SH SYNOPSIS\n.nf\n${synopsis}\n.fi\n${rest}\n`;
  const source = text.replace(/\*([^*\n]+)\*/g, '\\fB$1\\fR').replace(/\b_([^_\n]+)_\b/g, '\\fI$1\\fR');
  return parsePage(source, `${name.replaceAll('::', '_')}.n`);
}

function entries(...tags) {
  return tags.map((tag) => `.TP\n${tag}${tag.includes('\n') ? '' : '\nText.'}`).join('\n');
}

const configuring = ['_pathName_ *cget* _option_', '_pathName_ *configure* ?_option_? ?_value option value ..._?'];
const manual = manualSignatures(
  await Promise.all([
    roff(
      'options',
      '',
      '.SH DESCRIPTION\n.OP "-border or -bd" border Border\nIts edge.\n.OP -text text Text\nIts words.',
    ),
    roff(
      'dial',
      '*dial* _pathName_ ?_options_?',
      `.SO\n-border\n.SE\n.SH OPTIONS\n.OP -command command Command\nA Tcl script to run.\n.OP -variable variable Variable\nIt holds the angle.
.SH COMMANDS\n${entries(...configuring, '_pathName_ *turn* _angle_ ?_speed_?', '_pathName_ *mark* _option args_', '_pathName_ *mark add* _angle_', '_pathName_ *mark clear*', '_pathName_ *draw* _type_ ?_option value ..._?')}
.SH "LINE ITEMS"\n${entries('*-dash* _pattern_')}`,
    ),
    roff('kit::widget', '', `.SH OPTIONS\n.OP -style style Style\nIts look.\n.SH COMMANDS\n${entries(...configuring)}`),
    roff('kit::lamp', '*kit::lamp* _pathName_ ?_options_?', '.SO kit_widget\n-style\n.SE'),
    roff(
      'frill',
      '*frill* _pathName_ ?_options_?',
      '.SO\n-border\n.SE\n.SH DESCRIPTION\nAll other options are passed on to the frame inside.',
    ),
    roff(
      'stow',
      '*stow* _option arg_ ?_arg ..._?',
      `.SH DESCRIPTION\n${entries(
        '*stow* _window_ ?_window ..._? ?_options_?',
        `*stow configure* _window_ ?_options_?\nSets these.\n.RS\n${entries('*-side* _side_', '*-size* _n_')}\n.RE`,
        '*stow forget* _window_',
      )}`,
    ),
    roff(
      'kit::find',
      '*kit::find* _option_ ?_arg ..._?',
      `.SH DESCRIPTION\n${entries('*find lamps* ?_glob_? ?*-lit*?')}`,
    ),
    roff('kit::is', '*kit::is* _option_ ?_arg ..._?'),
    parsePage(
      '# NAME\n\ncup - holds tea\n\n# SYNOPSIS\n\n[__::cup::pour__ *tea* *milk*](#1)\n\n# API\n\n- __::cup::pour__ *tea* *milk*\n\n  The *milk* is optional.\n',
      'cup.md',
    ),
    roff(
      'box::crate',
      'package require box::crate\n_crateName_ *load*\n_crateName_ *tip*',
      '.SH USE\n*::box::crate* creates one.',
    ),
    roff('shelf', '*stow shelf add* _window_\n*stow shelf remove* _window_'),
    roff(
      'box',
      `package require box\n*::box::pile* ?_pileName_?\n_pileName_ *put* _item_ ?_item ..._?\n_pileName_ *take*
*::box::split* ?*-loose*? ?*-at* _char_? _line_\n*::box::odd* _a_ ?_b_\n*::box::fill* _size_ _value_
*::box::each* _varName_ _list_ _body_\n*::box::mail* _body_\n*::box::copy* _from_ _to_ ?_options_?`,
      `.SH DESCRIPTION\n${entries(
        '*::box::fill* _size_ _value_\nFills a box. The _value_ defaults to 0.',
        '*::box::each* _varName_ _list_ _body_\nEvaluates _body_ for each item.',
        '*::box::mail* _body_\nSends a letter.',
      )}`,
    ),
    roff('jar', '*jar* *create* _jarName_ _size_\n*jar* *new* _size_\n_jarName_ *open*\n_jarName_ *shut*'),
    roff(
      'urn',
      '*urn* _urnName_\n_urnName_ *open*\n_urnName_ *shut*',
      '.SH NOTES\nIt inherits the methods of a jar.\n.TP\n*-size* _n_\nText.\n.TP\n*other::send* _id_\nText.',
    ),
    parsePage(
      '# tin\n\n## `tin::seal can ?lid?`\n\nSeals.\n\n## `tin add x`\n\nAdds.\n\n## `tin drop x`\n\nDrops.\n',
      'README.md',
    ),
  ]),
);

/** A call such as `dial>turn 3` is made to what `dial` creates. */
function match(call) {
  const [maker, method] = call.split('>');
  const [name, ...words] = maker.split(' ');
  const toArguments = (texts) => texts.map((text) => ({ text }));
  const made = matchCall(manual.get(name).signature, toArguments(words));
  return method === undefined ? made : matchCall(made.signature.instance, toArguments(method.split(' ')));
}

test.each([
  'dial .d -bd 2 -comm beep',
  'dial>configure',
  'dial>configure -border',
  'dial>conf -border 1 -variable v',
  'dial>mark add 3',
  'dial>draw oval -fill red',
  'kit::lamp>cget -style',
  'frill .f -colour red',
  'stow .a .b -side left',
  'stow .a -si left',
  'stow shelf add .a',
  'box::pile',
  'box::pile create p',
  'box::pile>put 1 2 3',
  'box::pile>destroy',
  '::box::split -at , -loose line',
  'box::split -data',
  'box::odd 1 2 3 4',
  'box::fill 3',
  'box::copy a b force yes',
  'jar new 3>open',
  'urn u>polish',
  'urn u -size 3',
  'tin::seal a b',
  'tin count',
  'kit::find lamps -lit a*',
  'kit::is lamp x',
  'cup::pour green',
])('accepts %s', (call) => expect(match(call).mismatch).toBeUndefined());

test.each([
  ['dial', 'too-few'],
  ['dial .d -boder 2', 'option'],
  ['dial .d -text Hi', 'option'],
  ['dial .d -border', 'wrong-count'],
  ['dial>cget -boder', 'option'],
  ['dial>configure -boder 2', 'option'],
  ['dial>trun 3', 'subcommand'],
  ['dial>turn 1 2 3', 'too-many'],
  ['dial>mark ad 3 4', 'too-many'],
  ['dial>mark claer', 'subcommand'],
  ['kit::lamp>cgte -style', 'subcommand'],
  ['stow .a .b -sied left', 'option'],
  ['stow forgte .a', 'subcommand'],
  ['stow configure', 'too-few'],
  ['stow shelf remvoe .a', 'subcommand'],
  ['box::pile>putt 1', 'subcommand'],
  ['box::crate>laod', 'subcommand'],
  ['box::split', 'too-few'],
  ['box::split -lose line', 'option'],
  ['box::fill', 'too-few'],
  ['jar create j 3>opne', 'subcommand'],
  ['tin::seal', 'too-few'],
  ['tin add', 'too-few'],
  ['kit::find lamps a b', 'wrong-count'],
  ['cup::pour', 'too-few'],
  ['box::pile p q', 'wrong-count'],
])('rules out %s', (call, kind) => expect(match(call).mismatch?.kind).toBe(kind));

test.each([
  ['dial .d -command beep -variable v', ['newCommand', undefined, 'callback', undefined, 'writtenVariable']],
  ['box::pile p', ['newCommand']],
  ['box::crate c', ['newCommand']],
  ['jar create j 3', [undefined, 'newCommand', undefined]],
  ['box::each x items beep', ['writtenVariable', undefined, 'foreignScript']],
  ['box::mail hello', [undefined]],
])('gives the roles in %s', (call, roles) => expect([...match(call).roles]).toEqual(roles));

test('an open list still has its known names', () => {
  const [unlisted] = match('dial>draw line -dsah 1').unlisted;
  expect(unlisted).toMatchObject({ kind: 'option', index: 2, choices: expect.arrayContaining(['-dash']) });
});

test("only a widget is known to leave its caller's variables alone", () => {
  expect(['dial .d', 'dial>turn 1', 'box::fill 1'].map((call) => match(call).signature.effect)).toEqual([
    'contained',
    'contained',
    undefined,
  ]);
});

test('names the commands, and the page that shows the most of each', () => {
  expect([...manual.names]).toEqual(expect.arrayContaining(['dial', 'box::split', 'tin::seal']));
  expect(manual.names.has('pileName')).toBe(false);
  expect(manual.get('stow').page.path).toBe('stow.n');
  expect(manual.get('options')).toBeUndefined();
  expect(manual.get('other::send')).toBeUndefined();
});
