import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePage } from '../../roff/index.js';
import { assess } from '../report/report.js';
import { reporters } from '../report/reporters.js';
import { block, fate, testBlocks, testHere } from '../testing.js';

/** The fate of a block, then `+` for each true claim, `-` for each false one, and the reason of each unread result. */
const outcome = (result) =>
  [
    fate(result),
    ...result.claims.map(({ ok }) => (ok ? '+' : '-')),
    ...(result.unread ?? []).map(({ reason }) => reason),
  ].join(' ');
const last = async (blocks, options?) => outcome((await testBlocks(blocks, options)).at(-1));
const inRoff = async (text) => testHere([await parsePage(`.TH demo n\n.SH EXAMPLES\n${text}\n`, 'demo.n')]);
const inMarkdown = async (text) => testHere([await parsePage(`# Demo\n\n${text}\n`, 'demo.md')]);
const fence = (code, label = 'tcl') => `\`\`\`${label}\n${code}\n\`\`\``;

describe('comments', () => {
  test.each([
    ['puts [expr {2 * 4}]; # 8', 'passed +'],
    ['puts [expr {2 * 4}]; # 9', 'failed -'],
    ['puts [string toupper pot]\n# "POT"', 'passed +'],
    ['puts [string toupper pot]\n# "PAN"', 'failed -'],
    ['puts [string cat one two]\n# onetwo', 'passed +'],
    ['puts [string cat one two]\n# onetwos', 'failed -'],
    ['puts a\\nb\n# a\n# b\n# and now for the rest\nlist', 'passed +'],
    ['string length abc ;# 3 - the count', 'passed +'],
    ['expr {2.0 / 3} ;# 0.67', 'passed +'],
    ['expr {2.0 / 3} ;# 0.68', 'failed -'],
    ['expr {1 < 2} ;# true', 'passed +'],
    ['expr {1 < 2} ;# false', 'failed -'],
    ['expr {-1 << 15} ;# 0xFFFF8000', 'passed +'],
    ['set shelf [list pot pan]\n# $shelf is {pot pan}', 'passed +'],
    ['set shelf [list pot pan]\n# $shelf is {pot lid}', 'failed -'],
    ['lassign {1 2} a b ;# a is now 1, b is now 3', 'failed + -'],
    ['set a(k) 1\nincr a(k)\n# a(k) == 2', 'passed +'],
    ['puts "Result: [expr {2 * 4}]" ;# Result: 8', 'passed +'],
    ['puts "Result: [expr {2 * 4}]" ;# Result: 9', 'failed -'],
    ['puts "total: [list a b]" ;# {a b}', 'ran unclear'],
    ['proc p {} {\n  list a ;# => a\n}', 'ran in-body'],
    ['if 1 {\n  puts same  → prints "same"\n}', 'ran in-body'],
  ])('%j is %s', async (code, expected) => expect(await last([code])).toBe(expected));

  test.each([
    'set timeout 5000 ;# 5 seconds',
    'set mode fast ;# "slow"',
    'puts "Hello World" ;# Print Hello World',
    'string toupper x ;# uppercase',
    'lappend l a ;# Append',
    'expr {5 + 5} ;# 1\nexpr {6 + 6} ;# 2',
    'set n [llength {a b}]\n# n is the count of the items',
    'set x 1\n# x = 2\nset x 2',
    '# 2\nexpr {1 + 1}\n# 4\nexpr {2 + 2}',
    'list a\n# ...',
    'list a\n# ------',
    'proc p {} {} ;# 1',
  ])('%j has no false claim', async (code) => expect(await last([code])).toMatch(/^ran/));
});

describe('lines under a command', () => {
  test.each([
    ['string toupper abc\nABC\n\nstring length abcd\n4', 'passed + +'],
    ['string toupper abc\nABC\n\nstring length abcd\n5', 'failed + -'],
    ['expr {1 + 1}\n3', 'failed -'],
    ['foreach w {one two} {puts "got $w"}\ngot one\ngot two', 'passed +'],
    ['expr {1 / 0}\ndivide by zero', 'failed'],
    ['set x 1\ndoSomething', 'fragment'],
    ['set w abc\nputs sizes:\nputs "string length \\$w is 3"\n=>\nsizes:\nstring length $w is 3', 'passed +'],
  ])('%j is %s', async (code, expected) => expect(await last([code])).toBe(expected));
});

describe('the sentence after a block', () => {
  test.each([
    ['string repeat ab 2', 'returns \\fBabab\\fR, and', 'passed +'],
    ['string repeat ab 2', 'returns \\fBababab\\fR, and', 'failed -'],
    ['list a b', 'returns\n.QW "a b" ,\nnot\n.QW ab .', 'passed +'],
    ['expr {8.2 + 6}', 'evaluates to 14.3. That is all.', 'failed -'],
    ['expr {1 + 1}\nexpr {3 - 1}', 'both return 2.', 'passed + +'],
    ['scan 7:8 %d:%d left right', 'will return \\fB2\\fR with \\fB9\\fR stored in \\fIleft\\fR.', 'failed + -'],
    ['set y [incr x][incr x]', 'will set the variable \\fIy\\fR to \\fI12\\fR.', 'passed +'],
    ['binary format c2 {1 -1}', 'will return a string equivalent to \\fB\\ex01\\exff\\fR.', 'passed +'],
    ['binary format c2 {1 -1}', 'will return a string equivalent to \\fB\\ex01\\exfe\\fR.', 'failed -'],
    ['string repeat x many', 'will generate an error.', 'passed +'],
    ['string repeat x 2', 'will generate an error.', 'failed -'],
    ['string repeet x 2', 'will generate an error.', 'failed'],
    ['string length ab', 'might return \\fB3\\fR.', 'ran'],
    ['string length ab', 'returns \\fB3\\fR on Windows.', 'ran conditional'],
    ['file dirname c:/', 'returns \\fBc:/\\fR.', 'ran varies'],
    ['namespace which -variable level', 'returns \\fB::level\\fR.', 'ran unclear'],
    ['string length ab', 'will return a small number.', 'ran description'],
    ['string length ab', 'Returns a count. The default is \\fB3\\fR.', 'ran'],
    ['string length ab', 'Another command returns \\fB3\\fR.', 'ran'],
  ])('%j, %j is %s', async (code, sentence, expected) => {
    expect(outcome((await inRoff(block(code) + sentence))[0])).toBe(expected);
  });

  test('is only reported where the sentence before makes it conditional', async () => {
    const results = await inRoff(`On a Windows system,\n${block('string length ab')}returns \\fB3\\fR.`);
    expect(reporters.pretty(results.map(assess), {})).toContain(
      'demo.n:7: note: not read, since the page makes it conditional: "3" differs from the real "2"',
    );
  });

  test('is shown with its command, at its own line', async () => {
    const results = await inRoff(`${block('string repeat ab 2')}.PP\nwill then\nreturn \\fBaba\\fR.`);
    expect(reporters.pretty(results.map(assess), {})).toContain(
      'demo.n:8:11: the claim is false\n  4 | string repeat ab 2\n  7 | will then\n  8 | return aba.\n    |        ^^^\n',
    );
  });

  test('may rest on an earlier example', async () => {
    const results = await inRoff(
      `${block('set level 1')}${block('namespace which -variable level')}gives \\fB::level\\fR.`,
    );
    expect(results.map(outcome)).toEqual(['ran', 'passed +']);
  });

  test('does not reach over a heading or into the next entry', async () => {
    const results = await inRoff(
      `.TP\na\n${block('list a')}.TP\nb\nReturns \\fBb\\fR.\n${block('list c')}.SH NEXT\nReturns \\fBd\\fR.`,
    );
    expect(results.map(outcome)).toEqual(['ran', 'ran']);
  });
});

describe('the block after a block', () => {
  test.each([
    ['puts [string toupper quiet]', 'Output:', 'QUIET', 'passed +'],
    ['puts [string toupper quiet]', '**Output:**', 'LOUDER', 'failed -'],
    ['puts a\nputs b', 'This prints the following:', 'a\nc', 'failed -'],
    ['string repeat ab 2', '', '==> ababab', 'failed -'],
    ['string repeat ab 2', '', 'abab', 'passed +'],
    ['string repeat ab 2', '', 'make install', 'ran'],
    ['list a\nlist b', 'Result:', 'a\nb', 'passed +'],
    ['format {{"a":[1,2]}}', 'Result:', '{\n  "a": [1, 2]\n}', 'passed +'],
    ['expr {1 / 0}', 'Result:', 'divide by zero', 'passed +'],
    ['puts a\nputs b\nputs c', 'Output:', 'a\nb', 'ran unclear'],
    ['puts "size 4"', 'The output might look like this:', 'size 12', 'ran conditional'],
    ['puts a', 'Print the keys:', 'keys of things', 'ran'],
    ['puts a', 'A result in a block of its own:', 'string repeat ab 2', 'ran'],
  ])('%j, %j, %j is %s', async (code, words, output, expected) => {
    const [result] = await inMarkdown([fence(code), words, fence(output, 'text')].join('\n\n'));
    expect(outcome(result)).toBe(expected);
  });

  test('is not run as code', async () => {
    const code = block('puts "string length is 4"\nputs "height is 9"');
    const results = await inRoff(
      `${code}With other data the report would read:\n${block('string length is 12\nheight is 30')}`,
    );
    expect(results.map(outcome)).toEqual(['ran conditional', 'not-tcl']);
  });
});

describe('values that vary', () => {
  test.each([
    ['% oo::object new\n::oo::Obj407', 'ran varies'],
    ['% oo::object create a1\n::a2', 'failed -'],
    ['% expr {int(rand() * 1000000)}\n271828', 'ran varies'],
    ['expr {srand(1)}\n% expr {int(rand() * 1000000)}\n271828', 'failed -'],
    ['% pid\n31337', 'ran varies'],
    ['% pid\nnone', 'failed -'],
    ['set t [clock seconds]\nexpr {$t + 1} → 5\nstring length ab → 3', 'failed - varies'],
    ['doctest: setup interp alias {} draw {} tcl::mathfunc::rand\ndraw → 0.25', 'ran varies'],
    ['doctest: setup interp alias {} now {} clock seconds\nnow → 17', 'ran varies'],
    ['% set tcl_platform(wordSize)\n4\n% expr {int(2**40)}\n0', 'ran varies varies'],
    ['doctest: setup interp alias {} epoch {} clock scan\nepoch 2007-05-12 → 1178924400', 'ran varies'],
    ['% binary format I 305419896\n(four raw bytes)', 'ran description'],
    ['expr {0.1 + 0.2} => 0.3', 'failed -'],
    ['doctest: digits\nexpr {0.1 + 0.2} => 0.3\nexpr {2.0 / 3} => 0.6667\nexpr {1 - 0.9} => 0.1...', 'passed + + +'],
    ['doctest: digits\nexpr {2.0 / 3} => 0.6666\nexpr {1e10 / 3} => 3.33e9\nexpr {2.6} => 3', 'failed - + -'],
    ['list a b c => c a b', 'failed -'],
    ['doctest: unordered\nlist a {b c} => {b c} a\nputs x\\ny\n=>\ny\nx\nlist a a b => a b b', 'failed + + -'],
    ['array set a {x 1 y 2}\narray get a => y 2 x 1\narray get a => y 1 x 2', 'failed + -'],
  ])('%j is %s', async (code, expected) => expect(await last([code])).toBe(expected));

  test('a false claim names the directive that would pass it', async () => {
    const results = await testBlocks(['expr {2.0 / 3} => 0.67', 'list a b => b a']);
    expect(results.map(({ hint }) => /doctest: (\w+)/.exec(hint)?.[1])).toEqual(['digits', 'unordered']);
  });
});

describe('false alarms and false passes', () => {
  test.each([
    [['dict get {pears 2 figs} plums → error "no such key"'], 'failed -'],
    [['dict get {pears 2} plums → error "no such key"'], 'passed +'],
    [['expr {10 / "ten"} → error "divide by zero"'], 'failed -'],
    [['if 1 {error "the shelf is full"} → error "unknown jar"'], 'failed -'],
    [['doctest: setup proc query sql {throw DB [join {No database connection}]}\nquery x → 3'], 'needs'],
    [['error BUSY'], 'ran'],
    [['throw {APP BUSY} "try later"'], 'ran'],
    [['return -code error -11'], 'ran'],
    [['error BUSY\nlist a'], 'failed'],
    [['error [string repeat x many]'], 'failed'],
    [['set i [interp create]\ninterp limit $i commands -value 10\ninterp eval $i {while 1 {incr x}}'], 'ran'],
    [['set row {1 2 3}\nregsub 1 $row 0 row → 0 2 3'], 'passed +'],
    [['set row {1 2 3}', 'lset row 0 x → x 2 3\nlset row 2 y → 1 2 y'], 'passed + +'],
    [['set row {1 2 3}', 'lset row 0 x → x 2 3\nlset row 2 y → 1 2 y\nlset row 1 z → 1 q 3'], 'failed + + -'],
    [['chan configure stdin -mode 9600,n,8,1'], 'needs'],
    [['% lsort [glob -nocomplain *.log]\na.log b.log'], 'needs'],
    [['close [open a.log w]\nglob -nocomplain *.log → b.log'], 'failed -'],
    [['expr {1+1}\u00a0→\u00a02'], 'passed +'],
    [['Cannot put $kind "$item"$where, got "$size"'], 'not-tcl'],
    [['proc . {option args} {}\nset a 1\n    .\n    .\n    .'], 'template'],
    [['while {<the_shelf_is_full>} {\n  after 10\n}'], 'template'],
    [['string toupper'], 'template'],
    [['proc onFull {shelf item}.'], 'template'],
    [['set a 1\nstring toupper'], 'failed'],
  ])('%j is %s', async (blocks, expected) => expect(await last(blocks)).toBe(expected));

  test('a no-break space in code is named as the cause', async () => {
    const [{ status, message }] = await inMarkdown(fence('if 1 {\n\u00a0\u00a0set x 2\n}'));
    expect([status, message]).toEqual(['failed', expect.stringContaining('U+00A0')]);
  });

  test('the sentence before a block may announce its error', async () => {
    const [result] = await inRoff(`A word is no count, so this raises an error:\n${block('string repeat x many')}`);
    expect(outcome(result)).toBe('ran');
  });

  test("a block runs after the one that has the name in a library's error", async () => {
    const setup =
      'doctest: page setup proc kind {n {p ""}} {if {$p ni [lappend ::all ""]} {error "no kind \\"$p\\""}; lappend ::all $n}';
    const results = await testBlocks([`${setup}\nkind Jar`, 'kind Jampot Jar', 'kind Teapot Pot']);
    expect(results.map((one) => [fate(one), one.after.length])).toEqual([
      ['ran', 0],
      ['ran', 1],
      ['failed', 0],
    ]);
  });
});

test('no mix of code, comments and prose breaks a run or its report', async () => {
  const pieces = [
    ...[
      'set x 1',
      'list :: $x',
      'puts a',
      'if 1 {',
      '}',
      '{',
      '"',
      '\\',
      '% ',
      '→',
      '=>',
      '...',
      '0x',
      '-1.5e3',
      '(a)',
    ],
    ...[
      ' ;# ',
      '\n# ',
      'x is ',
      'x = 1, ',
      'returns ',
      'Output:',
      'will set *x* to ',
      '**',
      '`',
      '.',
      ' ',
      '\n',
      '\n\n',
    ],
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  const property = fc.asyncProperty(text, text, text, async (code, words, output) => {
    const results = await inMarkdown([fence(code), words, fence(output, '')].join('\n\n'));
    expect(reporters.pretty(results.map(assess), { verbose: true })).toMatch(/claims? checked/);
  });
  await fc.assert(property, { seed: 14, numRuns: 300 });
});
