import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { toText } from '../text/page.js';
import { apropos } from './apropos.js';
import { lookUp } from './look-up.js';
import { nextQueryWords } from './next-words.js';
import { installedFolders } from './shelves.js';
import { excerpt } from './show.js';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'tclman-lookup-')));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, names, summary, body = '') {
  const source = `.TH ${names.split(',')[0]} n\n.SH NAME\n${names} \\- ${summary}\n.SH DESCRIPTION\n${body}\n`;
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), path.endsWith('.gz') ? gzipSync(source) : source);
}
const entry = (tag, text) => `.TP\n${tag}\n${text}\n`;

write(
  'doc/shape.n',
  'shape, polygon',
  'Measure figures',
  entry('\\fBshape area\\fR ?\\fB\\-exact\\fR? \\fIfigure\\fR', 'The area.') +
    entry('\\fBshape arc\\fR', 'An arc.') +
    entry('\\fBshape is \\fIclass\\fR', `Tests.\n.RS\n${entry('\\fBround\\fR', 'No corners.')}.RE`) +
    entry('\\fIfigureName \\fBmove\\fR', 'Moves.') +
    entry('\\fB\\-unit\\fR or \\fB\\-u\\fR', 'The unit.') +
    '.SH "KNOWN BUGS"\nNone.\n.SH KEYWORDS\ngeometry',
);
write('doc/geo.n', 'geo', 'Maps', entry('\\fB::geo::distance\\fR \\fIa b\\fR', 'How far.'));
write('doc/dial.n', 'dial', 'A widget', '.SO\n\\-relief\n.SE');
writeFileSync(join(root, 'doc/broken.n'), Buffer.from([0x1f, 0x8b, 1, 2]));
write('extra/mann/coro.n', 'coro, pause', 'Suspend');
write('system/man1/open.1.gz', 'open', 'Launch a file');
write('system/man1/only.1.gz', 'only', 'Not of Tcl');
write('system/man2/open.2.gz', 'open', 'System call for a file');
write('system/man3/open.3tcl.gz', 'open', 'Open a file');
write('system/man3/shape.3tcl.gz', 'shape', 'An older copy');
write('system/man3/Concat.3tcl.gz', 'Tcl_Concat', 'In C');
write('system/man3/concat.3tcl.gz', 'concat', 'In Tcl');
write('system/man3/ttk_tree.3tk.gz', 'ttk::tree', 'A tree');
write('system/man3/options.3tk.gz', 'options', 'Standard', '.OP \\-relief relief Relief\nThe look.');
symlinkSync('open.3tcl.gz', join(root, 'system/man3/reopen.3tcl.gz'));
writeFileSync(join(root, 'system/man3/stub.3tcl'), '.so man3/open.3tcl\n');
writeFileSync(join(root, 'system/man3/loop.3tcl'), '.so man3/loop.3tcl\n');
write('own/open.n', 'open', 'Ours');
write('own/tool.n', 'tool', 'Ours');

const library = () => ({
  project: [join(root, 'doc')],
  installed: ['extra', 'missing', 'system'].map((name) => join(root, name)),
  fallback: () => join(root, 'own'),
});
const find = (query) => lookUp(query.split(' '), library);

describe('pages', () => {
  test.each([
    ['shape', 'doc/shape.n'],
    ['polygon', 'doc/shape.n'],
    ['SHAPE', 'doc/shape.n'],
    ['pause', 'extra/mann/coro.n'],
    ['open', 'system/man3/open.3tcl.gz'],
    ['n open', 'system/man3/open.3tcl.gz'],
    ['3 open', 'system/man3/open.3tcl.gz'],
    ['open(n)', 'system/man3/open.3tcl.gz'],
    ['2 open', 'system/man2/open.2.gz'],
    ['open.1', 'system/man1/open.1.gz'],
    ['reopen', 'system/man3/reopen.3tcl.gz'],
    ['stub', 'system/man3/open.3tcl.gz'],
    ['concat', 'system/man3/concat.3tcl.gz'],
    ['Tcl_Concat', 'system/man3/Concat.3tcl.gz'],
    ['::ttk::tree', 'system/man3/ttk_tree.3tk.gz'],
    ['only', 'system/man1/only.1.gz'],
    ['tool', 'own/tool.n'],
    [join(root, 'own/open.n'), 'own/open.n'],
  ])('%s', async (query, path) => {
    expect(relative(root, (await find(query)).page.path)).toBe(path);
  });

  test.each([
    ['shpae', 'no page for "shpae"; did you mean shape?'],
    ['polygn', 'did you mean polygon?'],
    ['tree', 'did you mean ttk::tree?'],
    ['5 open', 'no page for "open" in section 5, but there is one in another section'],
    ['zzzzzz', 'tclman view -k'],
    ['loop', 'itself'],
    ['broken', 'damaged gzip file'],
    ['doc/nothing.n', 'no such file'],
    ['shape aera', 'shape has no entry "aera"; did you mean area?'],
    ['shape ar', 'did you mean area or arc?'],
    ['shape is square', 'no entry "is square"'],
  ])('%s is refused', async (query, message) => {
    await expect(find(query)).rejects.toThrow(message);
  });

  test('MANPATH comes first, then the manuals of the programs on PATH', () => {
    const folders = installedFolders({ MANPATH: '/a::/b', PATH: '/opt/tcl/bin' });
    expect(folders.slice(0, 4)).toEqual(['/a', '/b', '/opt/tcl/share/man', '/opt/tcl/man']);
    expect(folders).toContain('/usr/share/man');
  });
});

test.each([
  ['shape area', 'The area.'],
  ['shape are', 'The area.'],
  ['shape area -exact', 'The area.'],
  ['shape is round', 'No corners.'],
  ['shape move', 'Moves.'],
  ['shape -u', 'The unit.'],
  ['shape arc -unit', 'The unit.'],
  ['shape known bugs', 'None.'],
  ['geo distance', 'How far.'],
  ['geo::distance', 'How far.'],
  ['pkg::shape::move', 'Moves.'],
  ['dial -relief', 'The look.'],
])('the entry %s', async (query, text) => {
  const { page, entry } = await find(query);
  expect(toText(excerpt(page.tree, entry)).match(/[A-Z][a-z ]+\./g)).toEqual([text]);
});

test('-k searches names, summaries and keywords, and lists Tcl first', async () => {
  const search = async (...words) => {
    let text = '';
    for await (const line of apropos(words, library())) text += line;
    return text.replace(/ +/g, ' ');
  };
  expect(await search('FILE')).toBe(
    'open (3tcl) - Open a file\nopen (1) - Launch a file\nopen (2) - System call for a file\n',
  );
  expect(await search('geometry', 'measure')).toBe('shape (n) - Measure figures\n');
  expect(await search('polyg')).toBe('polygon (n) - Measure figures\n');
  await expect(search('corners')).rejects.toThrow('no page mentions "corners"');
});

test.each([
  ['po', ['polygon']],
  ['o', ['open', 'options']],
  ['ttk:', ['ttk::tree']],
  ['1 o', ['only', 'open']],
  ['./d', []],
  ['shape a', ['arc', 'area']],
  ['n shape is r', ['round']],
  ['shape -', ['-u', '-unit']],
  ['nothing ', []],
])('the words that complete "%s"', async (line, expected) => {
  const [typed, ...before] = line.split(' ').reverse();
  const words = await nextQueryWords(before.reverse(), typed, library);
  expect([...new Set(words)].filter((word) => word.startsWith(typed)).sort()).toEqual(expected);
});
