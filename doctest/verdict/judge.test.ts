import { describe, expect, test } from 'vitest';
import { runExample } from '../run-example.js';
import { fate, testBlocks } from '../testing.js';

function fates(table, options) {
  test.each(table)('%j is %s', async (block, expected) => {
    expect((await testBlocks([block], options)).map(fate)).toEqual([expected]);
  });
}

describe('comparison', () => {
  fates([
    ['list a b\n → a\n   b', 'passed'],
    ['list a b → a  b', 'failed'],
    ['string cat a b\n → a\n   b', 'failed'],
    [`string repeat x 50\n=>\n${'x'.repeat(45)}\nxxxxx`, 'passed'],
    ['expr 1.0 → 1', 'failed'],
    ['list a b c d → a ... d', 'passed'],
    ['list a b c d → a ... c', 'failed'],
    ['list a bd → a ... d', 'failed'],
    ['list a b → {a b}', 'passed'],
    ['list a b → {{a b}}', 'failed'],
    ['format %s "a} {b" → {a} {b}', 'failed'],
    ['string trim " a " → " a "', 'failed'],
    ['string trimleft " a " → "a "', 'passed'],
    ['% list a b\n{a b}', 'failed'],
    ['% puts a; list b\na\nb', 'passed'],
    ['% puts a; list b\nb', 'failed'],
    ['% set x 1\n% incr x\n2', 'passed'],
    ['puts a\nputs b\n=>\na\nb', 'passed'],
    ['puts a\nlist b → a', 'failed'],
    ['puts a\nlist → {}', 'passed'],
    ['llength {a b} → 2 (the count)', 'passed'],
    ['list a ;# Prints "a"', 'failed'],
    ['puts a ;# Returns "a"', 'failed'],
    ['puts 2 ;# gives 2', 'passed'],
    ['puts 2 ;# Result: 3', 'failed'],
    ['puts {"a" is set} ;# Prints "a" is set', 'passed'],
    ['puts a; list b → prints "a", returns "c"', 'failed'],
    ['list a ;# Empty return', 'failed'],
    ['expr 2 ;# Returns 2.', 'passed'],
    ['list error in it → error in it', 'passed'],
    ['list error → error', 'passed'],
    ['set x {a b}\n# The value of x is "a c"', 'failed'],
  ]);
});

describe('errors', () => {
  fates([
    ['expr 1/0 → divide by zero', 'passed'],
    ['expr 1/0 → division by nought', 'failed'],
    ['expr 1/0 → error "division by nought"\nlist a → a', 'passed'],
    ['proc p {a b} {}\np -1 → error "negative size"', 'failed'],
    ['proc p {a b} {}\np -1 → error "too few arguments"', 'passed'],
    ['string gone a → error "negative size"', 'failed'],
    ['expr 1/1 → error "1"', 'failed'],
    ['error a ;# Returns "a"', 'failed'],
    ['% set x\ncan\'t read "x": no such variable', 'passed'],
    ['% set x\ncan\'t read "x": it is gone', 'failed'],
    ['nothing → error "unknown command"', 'passed'],
    ['thing m → error "unknown method m"', 'fragment'],
    ['if 1 {error boom}', 'failed'],
    ['set x {a', 'failed'],
    ['if 1 {\n}\n}', 'failed'],
    ['if 1 {\n}\nelse {\n}', 'failed'],
    ['lindx {a b} 0 → a', 'failed'],
    ['proc double x {}\nduoble 3 → 6', 'failed'],
    ['proc step12 x {}\nstep1 3 → 6', 'fragment'],
    ['proc p {} {set x $y}\np', 'failed'],
    ['set x 1\nunset x\nputs $x', 'failed'],
    ['exit\nerror unreached', 'ran'],
    ['exit 1', 'failed'],
    ['exit\nlist a → a', 'failed'],
    ['return\nerror unreached', 'ran'],
    ['while 1 {}', 'failed'],
    ['catch {while 1 {}}', 'failed'],
    ['while 1 {puts [string repeat x 9999]}', 'failed'],
    ['after 1 {error boom; set done 1}\nvwait done', 'failed'],
    ['after 1 {error boom}\nafter 2 {set done 1}\nvwait done', 'failed'],
    ['catch {error boom}\nputs stderr $errorInfo', 'ran'],
  ]);
});

describe('skips', () => {
  fates([
    ['lindex \\fIlist\\fR', 'template'],
    ['lindex $list ?index ...?\n', 'template'],
    ['set x 1\n...', 'template'],
    ['incr x ....\nlist a → a', 'template'],
    ['package ifneeded NAME VERSION {}', 'template'],
    ['string length \\fItext\\fR → \\fIlength\\fR', 'template'],
    ['proc \\fIp\\fR {} {}\n\\fIp\\fR \\fI;# call it\\fR', 'ran'],
    ['string toupper \\fIa\\fR → A', 'passed'],
    ['typedef int Proc(\n    char *\\fIname\\fR);', 'not-tcl'],
    ['Tcl_Free(argv);', 'not-tcl'],
    ['$ make install', 'not-tcl'],
    ['y = a * x + b', 'not-tcl'],
    ['{"a": 1}', 'not-tcl'],
    ['bad option "-x": should be -y', 'not-tcl'],
    ['red\ngreen\nblue', 'not-tcl'],
    ['puts $name', 'fragment'],
    ['proc p {} {global y; puts $y}\np', 'fragment'],
    ['process 1 2 → 3', 'fragment'],
    ['namespace import other::*', 'fragment'],
    ['namespace import [namespace parent]::*', 'fragment'],
    ['my variable x', 'fragment'],
    ['pack [button .b]', 'needs'],
    ['exec ls', 'needs'],
    ['catch {exec ls} text\nset text → a.txt', 'needs'],
    ['exec {*}[auto_execok ls]', 'needs'],
    ['open data.txt', 'needs'],
    ['package require absent', 'needs'],
    ['load libx.so', 'needs'],
    ['puts $env(EDITOR)', 'needs'],
    ['vwait forever', 'waits-forever'],
    ['proc tick {} {after 1000 tick}\ntick\nvwait forever', 'waits-forever'],
  ]);
});

describe('a skip hides no false claim', () => {
  fates([
    ['llength {a b} → 3\nexec ls', 'failed'],
    ['exec ls\nllength {a b} → 3', 'failed'],
    ['puts $name\nllength {a b} → 3', 'failed'],
    ['puts \\fIname\\fR\nllength {a b} → 3', 'failed'],
    ['string toupper \\fIa\\fR → B', 'failed'],
    ['exec ls\nfile tail a/b → a', 'failed'],
    ['button .b -text hello\nputs [string toupper hello] → HELO', 'failed'],
    ['\\fIstring toupper a → B\\fR', 'failed'],
    ['catch {exec ls}\nllength {a b} → 3', 'failed'],
    ['set x 1\nincr x $step\nset y $x\nset y → 3', 'fragment'],
    ['exec touch a\nllength [glob -nocomplain *] → 1', 'needs'],
  ]);
});

describe('directives', () => {
  fates([
    ['doctest: skip needs a display\nerror boom', 'directive'],
    ['doctest: error\nerror boom', 'passed'],
    ['doctest: error\nlist a', 'failed'],
    ['doctest: error\nexec ls', 'needs'],
    ['doctest: error by zero\nexpr 1/0', 'passed'],
    ['doctest: error overflow\nexpr 1/0', 'failed'],
    ['doctest: error\nerror boom\nlist a → b', 'failed'],
    ['doctest: setup set x 2\nincr x → 3', 'passed'],
    ['doctest: setup error boom\nlist', 'failed'],
    ['doctest: isolate\nset x 1\nincr x → 2\nincr x 5 → 6', 'passed'],
    ['set x 1\nincr x → 2\nincr x 5 → 6', 'failed'],
  ]);
});

describe('strict', () => {
  fates(
    [
      ['list a b → {a b}', 'failed'],
      ['list a b ;# Returns "a b"', 'passed'],
      ['puts $name', 'failed'],
      ['doctest: skip\nputs $name', 'directive'],
    ],
    { strict: true },
  );
});

test('a result says what was claimed, where, and what was forgiven', async () => {
  const [result] = await testBlocks(['puts hi; puts stderr ho\nlist a b\n  → {a b}']);
  expect(result).toMatchObject({ line: 9, stdout: 'hi\n', stderr: 'ho\n', result: 'a b' });
  expect(result.claims).toMatchObject([
    { line: 12, expected: '{a b}', actual: 'a b', ok: true, note: expect.stringContaining('braces') },
  ]);
});

test('a claim may be thousands of lines long', async () => {
  const lines = Array.from({ length: 6000 }, (_, index) => (index === 5 ? '...' : index)).join('\n');
  const [result] = await testBlocks([`% for {set i 0} {$i < 6000} {incr i} {puts $i}\n${lines}`]);
  expect(result.status).toBe('passed');
});

test("Tcl 9's commands need the option, and the report says so", async () => {
  const block = 'set x {a b}\nledit x 0 0 c → c b';
  expect([...(await testBlocks([block])), ...(await testBlocks([block], { tcl: '9.0' }))]).toMatchObject([
    { status: 'failed', hint: 'Tcl 9 has ledit: try --tcl 9.0' },
    { status: 'passed' },
  ]);
});

test('isolated claims print what they share once', async () => {
  const [{ stdout }] = await testBlocks(['doctest: isolate\nputs a\nputs b → b\nputs c → c\nputs d']);
  expect(stdout).toBe('a\nb\nc\nd\n');
});

test('the sandbox gives the same every time', async () => {
  const block = 'after 5000\nputs "[clock format [clock seconds]] [expr rand()] [pid] [pwd]"';
  const [first, second] = await testBlocks([block, block]);
  expect([first.status, first.stdout]).toEqual(['ran', second.stdout]);
});

test('an edited example runs in the context of the original, and reports only its own output', async () => {
  const [, { context }] = await testBlocks(['puts defining; set x 2', 'expr {$x * 2} → 4']);
  const printed = [];
  const options = { onOutput: (text) => printed.push(text) };
  const verdict = await runExample('% puts [expr {$x * 3}]\n6', JSON.parse(JSON.stringify(context)), options);
  expect([verdict.status, printed.join('')]).toEqual(['passed', '6\n']);
});

test('a timeout sets how many steps an example gets', async () => {
  const [{ context }] = await testBlocks(['doctest: timeout 10ms\nlist']);
  const loop = (turns) => runExample(`for {set i 0} {$i < ${turns}} {incr i} {}`, context);
  expect([(await loop(1000)).message, (await loop(100_000)).message]).toEqual([null, 'step limit exceeded']);
});
