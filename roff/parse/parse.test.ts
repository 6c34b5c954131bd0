import { unified } from 'unified';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { roffParse } from '../index.js';
import { codePlace } from '../internal.js';
import { allNodes, outline, samplePage } from '../testing.js';
import { parseRoff } from './parse.js';

const r = String.raw;

/** In a case's roff, ` / ` ends a line. */
const parse = (roff) => parseRoff(`${roff.replaceAll(' / ', '\n')}\n`, 'test.n');
const find = (roff, type) => allNodes(parse(roff).tree).find((node) => node.type === type);

function cases(title, table) {
  describe(title, () => {
    test.each(table)('%s', (roff, expected) => {
      const { tree, warnings } = parse(roff);
      expect(outline(tree)).toBe(expected);
      expect(warnings).toEqual([]);
    });
  });
}

cases('text and fonts', [
  ['a  b / c /  / d', 'p(a b c)p(d)'],
  ['a / .br / b /   c', 'p(a⏎b⏎\u00a0\u00a0c)'],
  [r`\fBa \fIb\fP c\fR d`, 'p(*a* _b_ *c* d)'],
  [r`\fBstring / map\fR`, 'p(*string map*)'],
  [r`\f(CWa\f[] \f[BI]b\f1 \f3c`, 'p(`a` *_b_* *c*)'],
  ['.B a b / .I / c / d', 'p(*a b* _c_ d)'],
  ['.BR ls (1), / .RI [ "a ""b""" ]', 'p(*ls*(1), [_a "b"_])'],
  ['a / .ti +2 / b / c / .ti -2 / d', 'p(a⏎\u00a0\u00a0b c⏎d)'],
  ['a / .ce 2 / b / c / d / e', 'p(a⏎b⏎c⏎d e)'],
  ['.ft B / a / .ft / b', 'p(*a* b)'],
  [r`\fBa / .PP / b`, 'p(*a*)p(b)'],
  [r`a\c / .B b / c\ / d`, 'p(a*b* cd)'],
  [r`a \" comment / .\" comment / b`, 'p(a b)'],
  [r`\e \\ \- \&. a\|b a\0b`, 'p(\\ \\ - . ab a\u00a0b)'],
  [r`\(em \[->] \C'^o' \(:u \N'34' \[u20AC] \[u0065_0301] \[char65]`, 'p(— → ô ü " € é A)'],
  [r`\s-1a\s0 \s12b\s+(10c \m[red]d\m[] \v'1v'e\h'2n'f`, 'p(a bc d e f)'],
  ['.tr ab~ / a~c / .tr aa / a', 'p(b c a)'],
  ['.QW a , / .PQ b c . / .QR d e / .MT / .UL f g', 'p(“a”, (“b”c). “d”-“e” “” underline(f)g)'],
  ['.UR http://a / b / .UE , / .MT c@d / .ME', 'p(<http://a>(b), <mailto:c@d>(c@d))'],
]);

cases('the roff language', [
  [r`.de a / \\$2-\\$1 \\n(.$ / .. / .a x "y z"`, 'p(y z-x 2)'],
  [r`.de a END / x / .END / .am a / y / .. / .a`, 'p(x y)'],
  [r`.de a / .B \\$@ / .shift / \\$* / .return / no / .. / .a x y`, 'p(*x y* y)'],
  [r`.ds a x / .ds b \*a\\*a / .ds a y / .as b z / \*b`, 'p(xyz)'],
  [r`.ds long <\\$1> / \*[long a]`, 'p(<a>)'],
  [r`.nr a 1+2*3 2 / \na \n+a \n-a / .nr a -4 / \n[a] / .nr b 1i/(1+1) / \nb`, 'p(9 11 9 5 120)'],
  [r`.if n a / .if t b / .if !t c / .if \w'xx'=48 d / .if (1 > 2):0 e`, 'p(a c d)'],
  [r`.ds x a / .if '\*x'a' b / .if "\*x"" c / .if d x d / .if r x e`, 'p(b d)'],
  [r`.ie 0 \{\ / a / .if 1 \{ b / .\} / .\} / .el\{\ / .B c / .\} / d`, 'p(*c* d)'],
  [r`.nr a 5 / .nr a -2+1 / \na / .nr a +1*2 / \na`, 'p(2 4)'],
  [r`.nr i 0 1 / .while \n+i<9 \{\ / .if \ni=2 .continue / .if \ni=4 .break / \ni / .\}`, 'p(1 3)'],
  [r`.char \[ok] \(lqa / \[ok]`, 'p(“a)'],
  [r`.CS / .eo / a\d \" \ / b / .ec / \e / .CE`, 'example(a\\d \\" \\\nb\n\\)'],
  ['.ig / a / .. / .ig E / b / .E / c', 'p(c)'],
  ['.de a / x / .. / .als b a / .rn a c / .b / .c / .als d B / .d y', 'p(x x *y*)'],
  [r`.de constructor / a / .. / .constructor / .ds __proto__ b / \*[__proto__]`, 'p(a b)'],
]);

cases("Tcl's macros against a page's own", [
  ['.de CS / .nf / .. / .de CE / .fi / .. / .CS / a / .CE', 'example(a)'],
  [r`.de UL / <\\$1> / .. / .UL a`, 'p(<a>)'],
  [r`.de BS / .. / .de BE / .. / .de UL / <\\$1> / .. / .UL a`, 'p(underline(a))'],
  ['.de CW / .nf / .. / .de CE / .fi / .. / .CW / a / .CE / b', 'display(a)p(b)'],
]);

cases('lists', [
  ['.TP / a / b / .IP c 4 / d / .IP / e / .PP / f', 'dl(item(dt(a)dd(p(b)))item(dt(c)dd(p(d)p(e))))p(f)'],
  ['.TP / .B a / .TP / b / .TQ / c / . / d', 'dl(item(dt(*a*)dt(b)dt(c)dd(p(d))))'],
  ['.TP / a / b / .RS / .PP / c / .TP / d / e / .RE', 'dl(item(dt(a)dd(p(b)p(c)dl(item(dt(d)dd(p(e)))))))'],
  ['.TP / a / .CS / b / .CE / c', 'dl(item(dt(a)dd(example(b)p(c))))'],
  [r`.IP \(bu / a / .RS / .IP - / b / .RE / .IP \(bu / c`, 'ul(li(p(a)ul(li(p(b))))li(p(c)))'],
  ['.IP [1] / a / .IP [2] / b / .PP / c / .IP [3] / d', 'ol1(li(p(a))li(p(b)))p(c)ol3(li(p(d)))'],
  [r`.IP \fB1.\fR / a`, 'ol1(li(p(a)))'],
  ['.IP * / a / .IP + / b / .IP 0 / c', 'dl(item(dt(*)dd(p(a)))item(dt(+)dd(p(b)))item(dt(0)dd(p(c))))'],
  ['.IP / a / .PP / .RS / b / .RE / .in +4 / c / .in / d', 'indent(p(a))indent(p(b))indent(p(c))p(d)'],
  ['.in +4 / a / .in +4 / b / .in -4 / c / .in +2 / .in 0 / d', 'indent(p(a)indent(p(b))p(c))p(d)'],
  [
    '.nf / Name:\ta / Class:\tA / Command-Line Switch:\t-a / .fi / .IP / b / .LP / .nf / Command-Line Switch: -c / Database Name: / Database Class: / .fi / .IP / d',
    'dl(item(dt(*-a*)dd(p(b)))item(dt(*-c*)dd(p(d))))',
  ],
  [
    '.RS / a / .RS / b / .RS / c / .RE 2 / d / .RS / e / .RE 1 / f',
    'indent(p(a)indent(p(b)indent(p(c)))p(d)indent(p(e)))p(f)',
  ],
  [r`.RS 4 / \h'-4'\(bu\h'+3'\c / a / .RE / .RS 4 / \(bu b / .RE`, 'ul(li(p(a))li(p(b)))'],
  [r`.PP / \fB-a\fR / .RS 4 / b / .RE`, 'dl(item(dt(*-a*)dd(p(b))))'],
]);

cases('sections and displays', [
  ['.SH A B / .SS / c / d', 'h2(A B)h3(c)p(d)'],
  ['.SH SYNOPSIS / .nf / a / b / .sp / c / .SH X / d / e', 'h2(SYNOPSIS)synopsis(p(a⏎b)p(c))h2(X)p(d e)'],
  [r`.SY a / .OP \-b c / .YS`, 'p(*a* [*-b* _c_])'],
  ['.DS /   a  b /  / .B c / .DE / d', 'display(  a  b⏎⏎*c*)p(d)'],
  ['.nf / .ft CW /  a / .ft R / .fi', 'code( a)'],
  ['.TH a 1 / .EX / b / .EE', 'code(b)'],
  ['.TH a n / .EX / b / .EE', 'example(b)'],
  ['.DS / .ta 2i / a\tb / c / .DE', 'table(tr(td(a)td(b))tr(td(c)td()))'],
  ['.nf / a / \tb / \tc', 'display(a⏎\tb⏎\tc)'],
  [
    '.TS / tab(;); / cb s / l ri. / a / _ / b;T{ / c / .B d / T} / .T& / l l. / e;f / .TE',
    'table(tr(td(*a*)td())tr(td(b)td(_c_ *d*))tr(td(e)td(f)))',
  ],
]);

cases('version marks', [
  ['a / .VS 8.6 / b / .VE / c', 'p(a @8.6(b) c)'],
  ['.VS 8.6 / a / .CS / b / .CE / .VE', 'p@8.6(a)example@8.6(b)'],
  ['.VS 9 / .TP / a / b / .VE / .TP / c / .VS / d / .VE', 'dl(item@9(dt(a)dd(p(b)))item(dt(c)dd(p@(d))))'],
]);

cases('examples', [
  ['.CS /  /   a / .sp / .PP / b  /  / .CE', 'example(  a\n\n\nb )'],
  [r`.CS / a\0\-b \(-> \(lqc\(rq \' “d” / .QW e / .CE`, 'example(a -b → "c" \' “d”\n"e")'],
  ['.CS / .ta 1i / a\tb / .RS / c\td / .RE / .CE', 'example(a\tb\nc\td)'],
]);

test('.TH, NAME and KEYWORDS describe the page', () => {
  expect(parseRoff(samplePage, 'x.n').info).toEqual({
    ...{ title: 'tally', section: 'n', version: '1.2', source: 'Tally', manual: 'Tally Commands' },
    ...{ names: ['tally', 'tallies'], summary: "Count the café's “things”", keywords: ['count', 'list'] },
  });
  expect(parse(r`.SH NAME / a-b \- c - d / .br / e \- f`).info).toMatchObject({
    names: ['a-b', 'e'],
    summary: 'c - d',
  });
});

test('options and arguments keep their parts', () => {
  const option = find(r`.OP \-text text Text / a`, 'definitionTerm');
  expect([outline(option), option.option]).toEqual(['dt(*-text*)', { databaseName: 'text', databaseClass: 'Text' }]);
  const argument = find('.AP "const char" *name in / a', 'definitionTerm');
  expect(outline(argument)).toBe('dt(const char _*name_ (in))');
  expect(argument.argument).toEqual({ type: 'const char', name: '*name', direction: 'in' });
  expect(find('.SO ttk / \\-a\t\\-b / \\-c / .SE', 'standardOptions')).toMatchObject({
    page: 'ttk',
    options: ['-a', '-b', '-c'],
  });
});

test('a table says whether its first row is a header', () => {
  expect(find('.TS / lb lb / l r. / a\tb / c\td / .TE', 'table')).toMatchObject({
    align: [null, 'right'],
    data: { header: true },
  });
  expect(find('.nf / a\tb / c\td', 'table').data.header).toBe(false);
});

test('an example keeps its fonts and maps each character to the source', () => {
  const roff = r`.CS / \fBset\fR a \e / \fI\(-> b\ / c\fR / .CE`;
  const code = find(roff, 'code');
  expect(code.value).toBe('set a \\\n→ bc');
  expect(code.data.fonts).toEqual([
    { start: 0, end: 3, bold: true, italic: false },
    { start: 8, end: 12, bold: false, italic: true },
  ]);
  const places = [1, 4, 6, 8, 10, 11, 12].map((offset) =>
    codePlace({ source: roff.replaceAll(' / ', '\n') }, code, offset),
  );
  expect(places.map(({ line, column }) => `${line}:${column}`).join(' ')).toBe('2:5 2:11 2:13 3:4 3:9 4:1 4:2');
  expect([code.position.start.line, code.position.end.line]).toEqual([1, 5]);
});

test('directives go to the next example, with the comments below them', () => {
  const { tree } = parse(
    r`.\" doctest: setup / .\" if 1 { / .\"   a\n / .PP / .\" no / '\" doctest: skip / .CS / .CE / .CS / .CE`,
  );
  const directives = [
    { text: 'setup', body: ['if 1 {', r`  a\n`], line: 1 },
    { text: 'skip', body: [], line: 6 },
  ];
  expect(tree.data.directives).toEqual(directives);
  expect(tree.children.map((code) => code.data.directives)).toEqual([directives, []]);
});

test.each([
  ['a / .XY b "c d"', 'p(a b c d)', 'unknown-macro 2:1'],
  ["'tis so", "p('tis so)", 'unknown-macro 1:1'],
  ['.CS / .b configure / .CE', 'example(.b configure)', 'unknown-macro 2:1'],
  [r`.CS / \s-1a\s0\d+ / .CE`, 'example(a+)', 'unknown-escape 2:9'],
  [r`a \q`, 'p(a q)', 'unknown-escape 1:3'],
  [r`\[nope] b`, 'p([nope] b)', 'unknown-escape 1:1'],
  [r`a\w'b c`, "p(aw'b c)", 'unknown-escape 1:2'],
  [r`\*(no b`, 'p(b)', 'unknown-escape 1:1'],
  ['a / .CS / b / .SH C', 'p(a)example(b)h2(C)', 'unbalanced-block 2:1'],
  ['a / .CE', 'p(a)', 'unbalanced-block 2:1'],
  ['.RS / a', 'indent(p(a))', 'unbalanced-block 1:1'],
  ['a / .RE', 'p(a)', 'unbalanced-block 2:1'],
  ['.VS 1 / a', 'p@1(a)', 'unbalanced-block 1:1'],
  ['.TS / l. / a', 'table(tr(td(a)))', 'unbalanced-block 1:1'],
  [r`.if t \{ a / b`, 'p(b)', 'unbalanced-block 1:1'],
  ['.de a / b', 'p(b)', 'unbalanced-block 1:1'],
  ['a\x1b[2Jb', 'p(a\ufffd[2Jb)', 'control-character 1:2'],
])('%j is a warning, and loses no text', (roff, expected, warning) => {
  const { tree, warnings } = parse(roff);
  expect(outline(tree)).toBe(expected);
  expect(warnings.map(({ ruleId, line, column }) => `${ruleId} ${line}:${column}`)).toEqual([warning]);
});

test('no escape spells a control character', () => {
  expect(outline(parse(r`\N'27'\[u001B]\[char155]\[uD800]`).tree)).toBe(`p(${'\ufffd'.repeat(4)})`);
});

test('roffParse is a unified parser', () => {
  const file = new VFile({ path: 'a.n', value: 'a\n.XY\n' });
  expect(outline(unified().use(roffParse).parse(file))).toBe('p(a)');
  expect(file.messages).toMatchObject([{ file: 'a.n', line: 2, column: 1, ruleId: 'unknown-macro' }]);
});
