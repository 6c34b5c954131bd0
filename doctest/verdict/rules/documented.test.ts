import { expect, test } from 'vitest';
import { Mount } from '../../../interp/index.js';
import { parsePage } from '../../../roff/index.js';
import { embeddedEngine } from '../../engine/embedded.js';
import { testOn } from '../../run/tester.js';
import { fate, pageSource, project, testBlocks } from '../../testing.js';

const library = `
  package provide shapes 2.0
  namespace eval shapes {
    namespace export *
    namespace ensemble create -subcommands {area gone}
    proc area {side} {expr {$side ** 2}}
    proc broken {side} {Helper $side}
    proc careless {side} {expr {$a * 2}}
  }`;
const synopsis = [
  'package require \\fBshapes ?2.0?\\fR',
  ...['shapes', '::shapes::area', '::shapes::gone', 'corner'].map((name) => `\\fB${name}\\fR \\fIside\\fR`),
].join('\n');

async function fates(sources, code = library) {
  const mount = Mount.snapshot([['shapes-2.0.tm', code]]);
  const engine = embeddedEngine({ sandbox: { mounts: { '/lib': mount } }, libraries: ['/lib'] });
  const pages = await Promise.all(Object.entries(sources).map(([path, text]) => parsePage(text, path)));
  return (await testOn([engine], pages, {})).map(fate);
}

test.each([
  ['shapes::area 2 → 4', 'passed'],
  ['shapes::gone 2', 'failed'],
  ['shapes::gone 2 → error "too small"', 'failed'],
  ['doctest: error\nshapes::gone 2', 'failed'],
  ['puts $side\nshapes::gone 2 → 1', 'failed'],
  ['shapes gone 2', 'failed'],
  ['gone 2', 'failed'],
  ['shapes::broken 2', 'failed'],
  ['shapes::careless a', 'failed'],
  ['corner 2 → 1', 'failed'],
  ['corner 2', 'fragment'],
  ['area 2 → 4', 'fragment'],
  ['shapes::area [mine]', 'fragment'],
  ['shapes::gone $side', 'failed'],
  ['shapes::gone \\fIside\\fR', 'failed'],
  ['exec ls\nputs [::shapes::gone 2]', 'failed'],
  ['proc p {} {\n  shapes::gone 2\n}', 'failed'],
  ['proc p {} {\n  # shapes::gone 2\n  shapes::area 2\n}', 'ran'],
  ['puts $side\nproc shapes::gone {} {}\nshapes::gone', 'fragment'],
  ['if 0 {shapes::gone 2}', 'failed'],
  ['shapes::aera 2', 'failed'],
  ['shapes::volume 2 → 8', 'failed'],
  ['mine::volume 2 → 8', 'fragment'],
  ['package require shapes 1.0', 'failed'],
  ['package require shapes 10.0', 'needs'],
])('with its package loaded, %j is %s', async (block, expected) => {
  expect(await fates({ 'shapes.n': pageSource([block], synopsis) })).toEqual([expected]);
});

const dispatchers = `${library}
  namespace eval shapes::grid {namespace export *; namespace ensemble create; proc rows {size} {}}
  namespace eval shapes::open {namespace ensemble create -unknown list}
  proc shapes::pen {action args} {switch -- $action {up {} default {error "bad option \\"$action\\""}}}
  proc shapes::label {text args} {error "unknown option $text"}
  oo::class create shapes::Square {method grow {by} {}}`;

test.each([
  ['shapes gone $side', 'failed'],
  ['shapes area $side', 'fragment'],
  ['shapes::grid cells $size', 'failed'],
  ['shapes::grid cells \\fIsize\\fR', 'failed'],
  ['puts $size\nshapes::grid cells 2', 'failed'],
  ['foreach size $sizes {puts [shapes::grid cells $size]}', 'failed'],
  ['shapes::grid ro $size', 'fragment'],
  ['shapes::grid \\fIquery\\fR $size', 'template'],
  ['puts $size\nshapes::grid subcommand $size', 'fragment'],
  ['puts $size\ncatch {shapes::grid cells $size}', 'fragment'],
  ['puts $size\nproc shapes::grid::cells {n} {}\nshapes::grid cells $size', 'fragment'],
  ['shapes::grid cells $size → error "no cells"', 'fragment'],
  ['shapes::open cells $size', 'fragment'],
  ['shapes::pen down $depth', 'failed'],
  ['shapes::pen up $depth', 'fragment'],
  ['shapes::label down $depth', 'fragment'],
  ['set s [shapes::Square new]\n$s shrink $by', 'failed'],
  ['set s [shapes::Square new]\nif {$s ne ""} {$s grow $by}', 'fragment'],
  ['set s [shapes::Square new]\nset s $other\n$s shrink 2', 'fragment'],
  ['string gone $text', 'failed'],
  ['string len $text\nfile not found', 'fragment'],
])('with a variable left to the reader, %j is %s', async (block, expected) => {
  expect(await fates({ 'shapes.n': pageSource([block], synopsis) }, dispatchers)).toEqual([expected]);
});

test('without the package, what uses it needs it and the rest is tested', async () => {
  const page = pageSource(['shapes::gone 2', 'list a → b'], synopsis.replace('shapes ?2.0?', 'absent'));
  expect(await fates({ 'shapes.n': page })).toEqual(['needs', 'failed']);
});

test('what a setup file defines is a library too', async () => {
  const setup = project({ 'setup.tcl': 'namespace eval shapes {proc area {} {}}' }).path('setup.tcl');
  const results = await testBlocks(['shapes::aera', 'mine::area', 'expr {mine(1)}'], { setup });
  expect(results.map(fate)).toEqual(['failed', 'fragment', 'fragment']);
  expect(results[0].hint).toBe('did you mean shapes::area?');
});

test('a package whose version has moved on is still tested', async () => {
  const page = pageSource(['shapes::area 2 → 5'], synopsis.replace('?2.0?', '1.0'));
  expect(await fates({ 'shapes.n': page })).toEqual(['failed']);
});

test('a package that does not load fails, unless it lacks another', async () => {
  const pages = { 'shapes.n': pageSource(['shapes::area 2'], synopsis) };
  expect([...(await fates(pages, 'set x {')), ...(await fates(pages, 'package require Tk'))]).toEqual([
    'failed',
    'needs',
  ]);
  expect(await fates(pages, 'tk windowingsystem')).toEqual(['needs']);
});

test('a guide is held to what another page documents, and to what it features itself', async () => {
  const guide = (prose) =>
    `${prose}\n\n\`\`\`tcl\npackage require shapes\n\`\`\`\n\n\`\`\`tcl\nshapes::gone 2\n\`\`\`\n`;
  expect(await fates({ 'a.md': guide('Hello.'), 'shapes.n': pageSource([], synopsis) })).toEqual(['ran', 'failed']);
  expect(await fates({ 'a.md': guide('Call `shapes::gone`.') })).toEqual(['ran', 'failed']);
  expect(await fates({ 'a.md': guide('Hello.').replace('shapes::', 'mine::') })).toEqual(['ran', 'fragment']);
});
