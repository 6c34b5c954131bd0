import { expect, test } from 'vitest';
import { parsePage } from '../../../roff/index.js';
import { fate, testBlocks, testHere } from '../../testing.js';

const library = [
  'doctest: setup namespace eval pots {namespace export fill; proc fill {} {}; namespace ensemble create}',
  'doctest: setup proc pots::ready {} {return 0}; set pots::kinds clay',
  'doctest: setup proc pots::kind n {if {$n in $::pots::kinds} {error "kind $n already exists"}; lappend ::pots::kinds $n}',
].join('\n');

test.each([
  ['pots -help', 'not-tcl'],
  ['pots empty', 'failed'],
  ['string -help', 'failed'],
  ['pots::kind clay', 'fragment'],
  ['pots::kind tin\npots::kind tin', 'failed'],
  ['if {![pots::ready]} {error "no kiln"}', 'needs'],
  ['if {[pots::ready] != 1} {error "wrong"}', 'failed'],
  ['set f [open a.tcl w]; puts $f "proc p {} {{n 0}} {\\n}"; close $f\nsource a.tcl', 'needs'],
  ['set f [open a.tcl w]; puts $f "proc p {}"; close $f\nsource a.tcl', 'failed'],
  ['proc p {} {{n 0}} {\n}', 'failed'],
  ['wrong # args: should be one of:\n  info which name', 'not-tcl'],
  ['usage: pots ?option?\n  info which name', 'template'],
  ['const Pot* potPtr;', 'not-tcl'],
  ['if (!Pot_Init (ip, "1", 0)) {\n  return TCL_ERROR;\n}', 'not-tcl'],
  ['Found a fault in "$name":\n$message', 'not-tcl'],
  ['file list ?n? - Show the last files', 'template'],
  ['package provide other 2.3.2\n% package require other\n2.3', 'ran'],
  ['wrong # args: should be one of\n  info which name\n  info vars', 'not-tcl'],
  ['puts {10 20 30 40}\n\n# 10 20 30 40', 'passed'],
  ['puts {10 20 30 40}\n\n# 10 20 30 41', 'failed'],
  ['puts {10 20 30 40}\n\n# and so on for the rest', 'ran'],
  ['# This produces the output\n# 10 20 30 40\n\nset a 10\nputs "$a 20 30 40"', 'passed'],
  ['# This produces the output\n# 10 20 30 41\n\nset a 10\nputs "$a 20 30 40"', 'failed'],
  ['puts 10\n\n# 10\n\nlist a', 'passed'],
  ['puts 10\n\n# 11\nlist a', 'ran'],
  ['package vcompare X.Y.Z 1', 'template'],
  ['namespace eval e {namespace ensemble create}\ne hello', 'fragment'],
])('%j is %s', async (code, expected) => {
  expect((await testBlocks([`${library}\n${code}`])).map(fate)).toEqual([expected]);
});

test('a name that the library does not know may be one from an example that could not run', async () => {
  const use = 'doctest: setup proc use n {error "kind \'$n\' is not known"}';
  const blocks = ['exec ls\nlist tin', `${use}\nuse tin`, `${use}\nuse lead`];
  expect((await testBlocks(blocks)).map(fate)).toEqual(['needs', 'needs', 'failed']);
});

test.each([
  ['If it is given 2:', '==> 4', 'passed'],
  ['If it is given 2:', '==> 5', 'failed'],
  ['For a word:', 'not a number\n    while executing\n"twice a"', 'passed'],
  ['For a word:', 'no such pot\n    while executing\n"twice a"', 'failed'],
])('after %j, a block with %j is the result for certain', async (lead, shown, expected) => {
  const call = shown.startsWith('=') ? 'twice 2' : 'twice a';
  const code = `proc twice n {if {$n eq "a"} {error "not a number"}; expr {2 * $n}}\n${call}`;
  const page = await parsePage(`${lead}\n\n\`\`\`\n${code}\n\`\`\`\n\n\`\`\`\n${shown}\n\`\`\`\n`, 'a.md');
  expect((await testHere([page])).map(fate)).toEqual([expected]);
});
