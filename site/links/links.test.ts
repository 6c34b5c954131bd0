import { describe, expect, it } from 'vitest';
import { brokenLinks, linksIn, manPage, siteOf } from '../testing.js';

const library = {
  'string.n': manPage(
    'string',
    '.TP\n*string map* ~mapping~\nMaps.\n.TP\n*string is* ~class~\n.RS\n.TP\n*alnum*\nA class.\n.RE',
  ),
  'lsort.n': manPage('lsort', '.TP\n*\\-stride* ~n~\nGroups.'),
  'coroutine.n': manPage('coroutine, yield', 'Text.\n.PP\nThe *yield* command pauses.'),
  'options.n': manPage('options', '.OP "\\-borderwidth or \\-bd" borderWidth BorderWidth\nThe border.'),
  'Obj.3': manPage('Tcl_NewObj', '.CS\ntypedef struct Tcl_Thing {\n  int a;\n} Tcl_Thing;\n.CE', '3'),
  ...Object.fromEntries(['error', 'text', 'open', 'set', 'proc'].map((name) => [`${name}.n`, manPage(name)])),
};

async function linksOf(body, header = undefined) {
  const site = await siteOf({ ...library, 'page.n': manPage('page', body, header) });
  expect(brokenLinks(site)).toEqual([]);
  return linksIn(site['page.n.html']);
}

describe('what links', () => {
  it.each([
    ['Use *set* for it.', 'set → set.n.html'],
    ['The *error* command.', 'error → error.n.html'],
    ['It is a *text* widget.', 'text → text.n.html'],
    ['As *string map* does.', 'string map → string.n.html#string-map'],
    ['As *string is alnum* does.', 'string is alnum → string.n.html#string-is-alnum'],
    ['With *lsort \\-stride 2* too.', 'lsort -stride 2 → lsort.n.html#-stride'],
    ['The *string* *map* form.', 'string → string.n.html#string-map'],
    ['Until *yield* returns.', 'yield → coroutine.n.html#yield'],
    ['Call *Tcl_NewObj()* first.', 'Tcl_NewObj() → Obj.3.html'],
    ['A Tcl_Thing holds it.', 'Tcl_Thing → Obj.3.html#Tcl_Thing'],
    ['Like open(n), unlike open(3).', 'open(n) → open.n.html'],
    ['See *MORE DETAIL*.\n.SH "MORE DETAIL"\nHere.', 'MORE DETAIL → #more-detail'],
    ['See NOTES below.\n.SH NOTES\nHere.', 'NOTES → #notes'],
    ['With *\\-all* set.\n.TP\n*\\-all*\nAll, says *\\-all*.', '-all → #-all'],
    ['(See https://www.tcl-lang.org/a_b.)', 'https://www.tcl-lang.org/a_b → https://www.tcl-lang.org/a_b'],
    ['In ~RFC 1~ [https://rfc.test/1].', 'RFC 1 → https://rfc.test/1'],
    ['.CS\nproc open {} {}\nopen\n.CE', 'proc → proc.n.html'],
    ['.CS\nputs [string map {a b} $set]\n.CE', 'string map → string.n.html#string-map'],
  ])('%j', async (body, link) => {
    expect(await linksOf(body)).toEqual([link]);
  });

  it('is each entry of SEE ALSO that the site has', async () => {
    expect(await linksOf('.SH "SEE ALSO"\nset(n), printf(3), yield, Obj(3), *text*(n)')).toEqual([
      'set(n) → set.n.html',
      'yield → coroutine.n.html#yield',
      'Obj(3) → Obj.3.html',
      'text → text.n.html',
    ]);
  });

  it('is a standard option, in its list and in the prose', async () => {
    expect(await linksOf('.SO\n\\-bd\t\\-unknown\n.SE\n.SH MORE\nThe *\\-bd* counts.')).toEqual([
      '-bd → options.n.html#-borderwidth',
      'options → options.n.html',
      '-bd → options.n.html#-borderwidth',
    ]);
  });

  it("is a style's option or the widget's, never one for the other", async () => {
    const widget = '.SO\n\\-bd\n.SE\n.SH OPTIONS\n.TP\n*\\-font*\nUnlike *\\-gap*.';
    const style = '.SH "STYLING OPTIONS"\n*\\-bd*, *\\-font* and *\\-gap*.\n.TP\n*\\-gap*\nA gap.';
    expect((await linksOf(`${widget}\n${style}`)).slice(2)).toEqual(['-gap → #-gap']);
  });

  it("is a widget's own subcommand, not the command of that name", async () => {
    expect(await linksOf('The *set* widget command.\n.TP\n~pathName~ *set* ~value~\nSets.')).toEqual(['set → #set']);
  });

  it('is never a method of another page', async () => {
    const holder = manPage('holder', '.TP\n*holder new*\n.RS\n.TP\n*$it close*\nx\n.RE');
    const site = await siteOf({ 'holder.n': holder, 'page.n': manPage('page', 'The *close* command.') });
    expect(linksIn(site['page.n.html'])).toEqual([]);
  });

  it('is a line of the synopsis, to its entry', async () => {
    expect(await linksOf('.SH SYNOPSIS\n*::page::run* ?*\\-x*?\n.SH API\n.TP\n*::page::run*\nRuns.')).toEqual([
      '::page::run → #page-run',
    ]);
  });
});

describe('what only looks like a command', () => {
  it.each([
    'One of *ok*, *error* or *warning*.',
    'The default is *text*.',
    'In the *open* state.',
    'The *set* subcommand.',
    'Try *page* *text* first.',
    'It generates an *error*.',
    'In a *proc*edure.',
    'Values are *left* or *text*. *text* puts it inside.',
    'With *open* it stays.\n.TP\n*page add* ?*open*?\nAdds.',
    'Its *string value* is empty.',
    'The *page* command is this one.',
    'Any URL such as http://host/path or https://www.example.com/.',

    '.CS\n~set~ a 1\n.CE',
  ])('%j', async (body) => {
    expect(await linksOf(body)).toEqual([]);
  });

  it("is the system's call on a page about C", async () => {
    expect(await linksOf('Wraps *open* safely.', '3')).toEqual([]);
  });
});

describe('between manuals', () => {
  const files = {
    'core/proc.n': manPage('proc', 'Prints *label* twice.', 'n 1 Core'),
    'core/list.n': manPage('list', '', 'n 1 Core'),
    'gui/label.n': manPage('label', 'Use *proc* with *list* here.', 'n 1 Gui'),
    'gui/list.n': manPage('list', '', 'n 1 Gui'),
  };

  it("prefers the page's own manual, and reaches the language's", async () => {
    const site = await siteOf(files, {}, ['core', 'gui']);
    expect(linksIn(site['gui/label.n.html'])).toEqual(['proc → ../core/proc.n.html', 'list → list.n.html']);
    expect(linksIn(site['core/proc.n.html'])).toEqual([]);
  });
});
