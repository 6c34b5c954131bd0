// Imports of values go one way between the folders of the source, at every depth. Imports of types may go either way.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const FOLDERS = ['bin', 'doctest', 'interp', 'roff', 'site'];

const root = fileURLToPath(new URL('..', import.meta.url));

/** Each `[importer, imported]` that is left once the types are stripped. */
async function importsOf(folder) {
  const sources = readdirSync(join(root, folder), { recursive: true }).filter(
    (name) => name.endsWith('.ts') && !/(\.test|\.d|testing)\.ts$/.test(name),
  );
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: sources.map((name) => join(folder, name)),
    outdir: 'unwritten',
    write: false,
    metafile: true,
    bundle: true,
    format: 'esm',
    plugins: [{ name: 'apart', setup: ({ onResolve }) => onResolve({ filter: /./ }, keepApart) }],
  });
  return Object.entries(metafile.inputs).flatMap(([file, { imports }]) =>
    imports.filter(({ path }) => path.startsWith('.')).map(({ path }) => [file, sourcePath(file, path)]),
  );
}

function keepApart({ kind }) {
  return kind === 'entry-point' ? undefined : { external: true };
}

function sourcePath(importer, specifier) {
  return join(importer, '..', specifier).replaceAll('\\', '/').replace(/\.js$/, '.ts');
}

/** The two entries of one folder that hold these files: `a/b/` and `a/c.ts` for `a/b/d.ts` and `a/c.ts`. */
function neighbours(...files) {
  const [from, to] = files.map((file) => file.split(/(?<=\/)/));
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;
  return [from, to].map((names) => names.slice(0, depth).join(''));
}

/** The imports that cross into or out of a folder and lie on a cycle. Files of one folder may import each other. */
function importsOnCycles(imports) {
  const edges = imports.map(([file, imported]) => [...neighbours(file, imported), `${file} imports ${imported}`]);
  const targets = new Map();
  for (const [from, to] of edges) targets.set(from, (targets.get(from) ?? new Set()).add(to));
  const leadsTo = (start, goal) => {
    const reached = new Set([start]);
    for (const entry of reached) for (const next of targets.get(entry) ?? []) reached.add(next);
    return reached.has(goal);
  };
  return edges
    .filter(([from, to]) => (from.endsWith('/') || to.endsWith('/')) && leadsTo(to, from))
    .map(([, , description]) => description);
}

test('imports go one way between folders', async () => {
  const imports = (await Promise.all(FOLDERS.map(importsOf))).flat();
  expect(imports).toContainEqual(['roff/index.ts', 'roff/page.ts']);
  expect(importsOnCycles(imports)).toEqual([]);
});

test('a cycle is found at any depth, also through a file beside the folders', () => {
  const cycles = (...lines) => importsOnCycles(lines.map((line) => line.split(' ')));
  expect(cycles('a/b/x.ts a/c/y.ts', 'a/c/z.ts a/b/d/w.ts')).toHaveLength(2);
  expect(cycles('a/b/x.ts a/y.ts', 'a/y.ts a/c/z.ts', 'a/c/z.ts a/b/w.ts')).toHaveLength(3);
  expect(cycles('a/x.ts a/y.ts', 'a/y.ts a/x.ts', 'a/x.ts a/b/z.ts')).toEqual([]);
});
