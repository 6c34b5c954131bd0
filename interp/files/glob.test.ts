import { expect, test } from 'vitest';
import { Tcl } from '../tcl.js';
import { outcome } from '../testing.js';
import { fileCases } from './testing.js';

const TREE = 'foreach name {a.c b.h .rc x[1] src/m.c src/.k src/lib/n.c} {put $name}; file link link src';

fileCases(
  [
    ['*', 'a.c b.h link src {x[1]}'],
    ['.*', '. .. .rc'],
    ['*/', 'link/ src/'],
    ['{*.{c,h}} {s?c/*/[m-n].c}', 'a.c b.h src/lib/n.c'],
    ['{{src/{lib/,},}*.c}', 'a.c src/lib/n.c src/m.c'],
    ['{x\\[1\\]} src/../a.c', 'src/../a.c {x[1]}'],
    ['-directory src *', 'src/lib src/m.c'],
    ['-directory src/ -tails -join * *.c', 'lib/n.c'],
    ['-path {x[} *', '{x[1]}'],
    ['-path src/m -tails *', 'm.c'],
    ['-types d *', 'link src'],
    ['-types {f l r} *', 'a.c b.h link {x[1]}'],
    ['-types {hidden f} * src/*', '.rc src/.k'],
    ['-nocomplain -directory nowhere *', ''],
    ['*.o a.c/*', 'error: no files matched glob patterns "*.o a.c/*"'],
    ['a\\{b', 'error: unmatched open-brace in file name'],
    ['-tails *', 'error: "-tails" must be used with either "-directory" or "-path"'],
    ['-directory', 'error: missing argument to "-directory"'],
    ['-types {f z} *', 'error: bad argument to "-types": z'],
    ['-types {TEXT APPL} *', 'error: only one MacOS type or creator argument to "-types" allowed'],
    ['-types folder *', 'error: bad argument to "-types": folder'],
  ].map(([words, result]) => [`${TREE}; lsort [glob ${words}]`, result]),
);

test('a name that starts with a tilde cannot be taken for a home folder', () => {
  expect(outcome('file mkdir ./~; glob *')).toBe('./~');
});

test('braces that multiply without end meet the step limit', () => {
  const tcl = new Tcl({ limits: { steps: 10_000 } });
  expect(() => tcl.eval('glob [string repeat "{a,b}" 60]')).toThrow('step limit exceeded');
});
