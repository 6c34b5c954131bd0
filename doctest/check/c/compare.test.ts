import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parsePage } from '../../../roff/index.js';
import { clang, corpus, gcc, tclHeaders } from '../../../scripts/needs.js';
import { project } from '../../testing.js';
import { compareHeaders } from './compare.js';

const header = `#include <stdarg.h>
typedef struct Demo_Thing { int count; const char *name; double scale[2]; } Demo_Thing;
typedef struct Demo_Hidden *Demo_Token;
typedef int (Demo_Proc)(Demo_Thing *thing, const char *text);
typedef void (*Demo_Hook)(int code);
int Demo_Count(const char *text, Demo_Thing *const things[]);
void Demo_Fill(char *text, long size);
void Demo_Read(const char *text, int size);
void Demo_Print(const char *text, ...);
void Demo_PrintList(const char *text, va_list list);
void Demo_Call(void (*hook)(int), Demo_Proc *proc);
Demo_Token Demo_Open(void);
#define Demo_Name(thing) ((thing)->name)
int Demo_Find(const char *text, int flags);
#define Demo_Find(text) Demo_Find(text, 0)
extern struct { int (*close)(Demo_Token); } *demoStubs;
#define Demo_Close (demoStubs->close)
#define Demo_Later Demo_Proc
void Demo_Register(Demo_Later *proc);
#undef Demo_Later
/* Demo_Gone was removed. */
#ifdef DEMO_ON_ANOTHER_SYSTEM
void Demo_Native(HANDLE handle);
#endif
`;

/** SYNOPSIS starts on line 7. `.AP` lines are given without the macro. */
function source(synopsis, argumentList = [], code = '', include = 'demo.h') {
  const entries = argumentList.map((one) => `.AP ${one} in\n`).join('');
  const head = `.TH Demo_Count 3\n.SH NAME\nDemo_Count \\- a page\n.SH SYNOPSIS\n.nf\n#include <${include}>\n`;
  return `${head}${synopsis}\n.SH ARGUMENTS\n${entries}.SH DESCRIPTION\n.CS\n${code}\n.CE\n`;
}

/** One comparison of many pages, as of a manual. */
async function compare(sources, files = { 'demo.h': header }, folders = undefined) {
  const pages = await Promise.all(sources.map((text, index) => parsePage(text, `${index}.3`)));
  const { differences, leftOut } = await compareHeaders(pages, pages, folders ?? [project(files).folder]);
  return pages.map(({ path }) => [
    ...differences.filter(({ place }) => place.file === path).map(({ place, message }) => `${place.line} ${message}`),
    ...leftOut.filter(({ file }) => file === path).map(({ what, reason }) => `left out ${what}: ${reason}`),
  ]);
}

const text = '"const char" *text';
const count = 'int\nDemo_Count(text, things)';
const things = '"Demo_Thing *const" things[]';
const cases = [
  [source(count, [text, things])],
  [source('int Demo_Count(const char *text,\n  Demo_Thing *const *);')],
  [source(count, [text, 'Demo_Thing things[]']), /^11 "Demo_Count" takes .* as argument "things"/],
  [source(count, ['char *text', things]), /^10 "Demo_Count" takes "const char \*" as argument "text", not "char \*"/],
  [source('int\nDemo_Count(text)', [text]), /^8 "Demo_Count" is documented with 1 argument, but takes 2/],
  [source('long\nDemo_Count(text, things)', [text, things]), /^7 .* to return "long", but returns "int"/],
  [source('Demo_Count(text, things)', [text, things]), /^7 .* with no return type/],
  [source(count, [text]), /^left out argument "things"/],
  [source(count, ['int text']), /^10 .* argument "text"/, /^left out argument "things"/],
  [source('Demo_Fill(text, size)\nDemo_Read(text, size)', ['char *text', 'int size', 'long size'])],
  [source('Demo_Fill(text, size)\nDemo_Read(text, size)', ['char *text', 'int size']), /^11 "Demo_Fill" takes "long/],
  [source('Demo_Print(text, part, part, ... (char *) NULL)', [text])],
  [source('Demo_Print(text)', [text]), /^7 .* but takes 1 and "..."/],
  [source('Demo_PrintList(text, list)', ['int text', 'va_list list']), /^9 .* argument "text"/],
  [source('Demo_Call(void (*hook)(int), proc)', ['Demo_Proc *proc'])],
  [source('Demo_Token\nDemo_Open()')],
  [source('const char *\nDemo_Name(thing)', ['Demo_Thing *thing'])],
  [source('const char *\nDemo_Name(thing)', ['int thing']), /^8 the macro "Demo_Name" cannot be called/],
  [source('Demo_Name(thing, text)', ['Demo_Thing *thing', text]), /^7 .* which the macro does not take/],
  [source('int Demo_Find(text)', [text])],
  [source('int Demo_Close(token)', ['Demo_Token token'])],
  [source('int Demo_Close(token)', ['int token']), /^9 .* argument "token"/],
  [source('Demo_Register(proc)', ['Demo_Later *proc']), /^left out the type/],
  [source('Demo_Register(proc)', ['Demo_Latter *proc']), /^9 .* argument "proc"/],
  [source('Demo_Gone()'), /^7 "Demo_Gone" is not declared in demo.h/],
  [source('Demo_Native(handle)', ['HANDLE handle']), /^left out "Demo_Native"/],
  [source('Demo_WinHandle()'), /^left out "Demo_WinHandle"/],
  [source('Demo_Count(text, things;'), /^left out "Demo_Count": its declaration cannot be read/],
  [
    source(
      '',
      [],
      'typedef int Demo_Proc(\n  Demo_Thing *thing,\n  const char *text);\ntypedef void (*Demo_Hook)(int);',
    ),
  ],
  [source('', [], 'typedef int Demo_Proc(\n  Demo_Thing *thing,\n  Text text);'), /^13 .* as argument 2/],
  [source('', [], 'typedef int Demo_Proc(int old);\ntypedef int Demo_Proc(Demo_Thing *, const char *);')],
  [source('', [], 'typedef struct { int mine; } MyThing;\ntypedef int Demo_Old(void);'), /^12 "Demo_Old" is not/],
  [source('', [], 'typedef struct {\n  int count; /* how many */\n  ...\n  double scale[2];\n} Demo_Thing;')],
  [source('', [], 'typedef struct {\n  long count;\n  int width;\n} Demo_Thing;'), /^12 .* "int"/, /^13 .* no field/],
  [source('', [], 'typedef struct {\n  const char *name;\n  int count;\n} Demo_Thing;'), /^13 .* before "name"/],
  [source('', [], 'typedef struct Demo_Hidden *Demo_Token;')],
  [source('', [], 'typedef int Demo_Token;'), /^11 "Demo_Token" is not "int"/],
];

afterEach(() => vi.unstubAllEnvs());

for (const [name, program] of Object.entries({ gcc, clang })) {
  describe.skipIf(!program)(name, () => {
    test('judges functions, macros and typedefs', async () => {
      vi.stubEnv('CC', program);
      const expected = cases.map(([, ...patterns]) => patterns.map((pattern) => expect.stringMatching(pattern)));
      expect(await compare(cases.map(([page]) => page))).toEqual(expected);
    });

    test.skipIf(!tclHeaders)("reads Tcl's and Tk's headers", async () => {
      vi.stubEnv('CC', program);
      const pages = [
        source(
          'Tcl_Panic(format, ...)\nTcl_IncrRefCount(objPtr)',
          ['"const char" *format', 'Tcl_Obj *objPtr'],
          '',
          'tk.h',
        ),
        source('Tk_SizeOfImage(image, w, h)', ['Tk_Image image', 'int *w', 'int h'], '', 'tk.h'),
        source('HWND Tk_GetHWND(window)', ['Window window'], '', 'tkPlatDecls.h'),
      ];
      expect(await compare(pages, {}, ['/usr/include/tcl8.6'])).toEqual([
        [],
        ['11 "Tk_SizeOfImage" takes "int *" as argument "h", not "int"'],
        [expect.stringContaining('left out "Tk_GetHWND"')],
      ]);
    });
  });
}

describe.skipIf(!gcc)('what is left out', () => {
  const page = source(count, [text, things]);

  test('a page cannot name a header outside the folders, or put code in a type', async () => {
    const { path } = project({ 'in/demo.h': header, 'out.h': '#error was read\n' });
    const outside = ['../out.h', path('out.h')].map((name) => source(count, [text, things], '', name));
    const types = ['_Pragma(GCC)', 'int); #include <../out.h>', 'int /*'].map((type) =>
      source(count, [`"${type}" text`, things]),
    );
    expect(await compare([...outside, ...types, page], {}, [path('in')])).toEqual([
      ...outside.map(() => [expect.stringMatching(/out.h was not found$/)]),
      ...types.map(() => [expect.stringContaining('left out argument "text"')]),
      [],
    ]);
  });

  test('without headers, with broken ones, and without a compiler', async () => {
    const reason = async (...rest) => (await compare([page], ...rest)).join();
    expect(await reason({}, [])).toMatch(/no headers were given/);
    expect(await reason({}, ['no-such-folder'])).toMatch(/there is no folder no-such-folder/);
    expect(await reason({ 'demo.h': '#include <absent.h>\n' })).toMatch(/demo.h cannot be compiled .*absent.h/);
    vi.stubEnv('CC', 'no-such-compiler');
    expect(await reason()).toMatch(/no C compiler was found/);
  });
});

test.skipIf(!gcc || !tclHeaders || !corpus)("a changed type and a dropped argument in one of Tcl's pages", () => {
  const page = readFileSync(join(corpus, 'tcl8.6/DString.3'), 'utf8');
  const changes = ['.AP long newLength', 'Tcl_DStringAppend\\fR(\\fIdsPtr, bytes\\fR'];
  const changed = page.replace('.AP int newLength', changes[0]).replace('dsPtr, bytes, length', 'dsPtr, bytes');
  const { tclman } = project({ 'same/a.3': page, 'changed/a.3': changed });
  const faultyLines = (folder) =>
    JSON.parse(tclman('check', folder, '--include', '/usr/include/tcl8.6', '--reporter', 'json').stdout)
      .findings.filter(({ rule }) => rule === 'prototype-mismatch')
      .map(({ line }) => changed.split('\n')[line - 1]);
  expect(faultyLines('same')).toEqual([]);
  expect(faultyLines('changed')).toEqual(changes.toReversed().map((text) => expect.stringContaining(text)));
});

test.each([
  [[], 'no headers were given; name the folder of the headers with --include DIR'],
  [['--include', '.'], 'no C compiler was found; install gcc or clang, or set CC'],
])('check %j says in one line what it left out, and does the rest', (flags, reason) => {
  vi.stubEnv('CC', 'no-such-compiler');
  const page = source(count, [text, things]);
  const { tclman } = project({ 'a.3': `${page}.XX\n`, 'b.3': page, 'demo.h': header });
  const lines = tclman('check', '.', ...flags).stdout.split('\n');
  expect(lines.filter((line) => line.startsWith('not compared'))).toEqual([
    `not compared: the C declarations in a.3, and 1 more: ${reason}`,
  ]);
  expect(lines).toContainEqual(expect.stringContaining('[unknown-macro]'));
});
