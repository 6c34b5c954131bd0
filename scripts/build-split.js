// Bundles a command so that what it imports on demand is in files of its own, and all the rest in one.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { build, transform } from 'esbuild';

/** To esbuild, whoever imports from a folder's index needs all that it lists. So each importer gets only its own lines. */
const narrowIndexes = {
  name: 'narrow-indexes',
  setup(bundler) {
    bundler.onResolve(
      { filter: /\.\.\/\w+\/(index|internal)\.js$/, namespace: 'file' },
      ({ path, importer, resolveDir }) => ({
        path: join(resolveDir, path.replace(/js$/, 'ts')),
        suffix: `?${relative(bundler.initialOptions.absWorkingDir, importer)}`,
        pluginData: { importer },
        sideEffects: false,
      }),
    );
    bundler.onLoad({ filter: /(index|internal)\.ts$/ }, ({ path, pluginData }) => {
      if (!pluginData) return undefined;
      const imports = readFileSync(pluginData.importer, 'utf8').match(/\{[^{}]*\} from /g) ?? [];
      const words = new Set(imports.join().match(/\w+/g));
      const contents = readFileSync(path, 'utf8').replace(/^export \{([^}]*)\} from .*$/gm, (line, names) =>
        names.match(/\w+/g).some((name) => name !== 'type' && words.has(name)) ? line : '',
      );
      return { contents, loader: 'ts' };
    });
  },
};

/** Whatever `entry` imports on demand is made to import `entry`, so that all that they may share is one file, not many. */
function sharingAllOf(entry) {
  return {
    name: 'sharing-all',
    setup(bundler) {
      const root = bundler.initialOptions.absWorkingDir;
      bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) =>
        kind === 'dynamic-import'
          ? { path: relative(root, join(resolveDir, path)), namespace: 'on-demand' }
          : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => ({
        resolveDir: root,
        contents: `export * from ${JSON.stringify(`./${path}`)}; export { command } from './${entry}';`,
      }));
    },
  };
}

/** Makes a separate file of what is imported on demand. esbuild does so only for ES modules, which are then converted. */
export async function buildSplit(entry, { banner, supported, plugins, ...options }) {
  const result = await build({
    ...options,
    entryPoints: [entry],
    chunkNames: `${entry.out}-[hash]`,
    plugins: [...plugins, sharingAllOf(entry.in), narrowIndexes],
    format: 'esm',
    splitting: true,
    minify: false,
    write: false,
  });
  // The entry's own file only passes on what the shared one exports, so that takes its place.
  const own = `${basename(entry.out)}.cjs`;
  const shared = basename(result.metafile.outputs[`${options.outdir}/${entry.out}.cjs`].imports[0].path);
  for (const { path, text } of result.outputFiles.filter(({ path }) => basename(path) !== own)) {
    const { format, platform, target, minify } = options;
    const { code } = await transform(text.replaceAll(shared, own), {
      format,
      platform,
      target,
      minify,
      supported,
      banner: banner.js,
    });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path.replace(shared, own), code);
  }
  return result;
}
