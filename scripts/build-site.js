// Bundles what a site sends to the browser, into dist/site/assets/.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { precomputedDeclarations } from './precomputed.js';

/** The folders' index files also export what needs Node. None of it may be left once the unused is shaken out. */
const withoutNode = {
  name: 'without-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      path.startsWith('fflate') ? undefined : { path, external: true, sideEffects: false },
    );
  },
};

const fflateLicense = readFileSync(
  createRequire(import.meta.url)
    .resolve('fflate/package.json')
    .replace(/package\.json$/, 'LICENSE'),
  'utf8',
);

/** A page can only start a worker from text, which it takes from this function. */
const asFunction = {
  banner: { js: 'document.currentScript.data=function(){' },
  footer: { js: `}\n/* Includes fflate.\n${fflateLicense}*/` },
};

const bundles = {
  'site.js': {},
  'search.js': {},
  'run.js': { plugins: [withoutNode, precomputedDeclarations(['8.6'])] },
  'tcl.js': asFunction,
  'site.css': {},
  'page.css': {},
};

async function bundle(root, name) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [
      name.endsWith('.css') ? `./site/browser/styles/${name}` : `./site/browser/${name.replace('.js', '.ts')}`,
    ],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'iife',
    target: ['chrome114', 'firefox125', 'safari17'],
    loader: { '.svg': 'dataurl', '.tcl': 'text' },
    plugins: [withoutNode],
    logLevel: 'warning',
    // It stands only in code that is shaken out.
    logOverride: { 'empty-import-meta': 'silent' },
    ...bundles[name],
  });
  const needed = Object.values(metafile.outputs)[0].imports.filter((each) => each.external);
  if (needed.length > 0) throw new Error(`${name} needs ${needed.map((each) => each.path)}, which a browser lacks`);
  return outputFiles[0].text;
}

export async function buildSiteAssets(root) {
  const folder = join(root, 'dist/site/assets');
  const files = await Promise.all(Object.keys(bundles).map(async (name) => [name, await bundle(root, name)]));
  files.push(['icon.svg', readFileSync(join(root, 'site/browser/icon.svg'), 'utf8')]);
  files.push(['version.txt', createHash('sha1').update(files.join()).digest('hex').slice(0, 8)]);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
}
