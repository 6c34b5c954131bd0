// Reading code needs what the built-in commands declare, and not the interpreter that they are declared in. This
// plugin puts the results, worked out now, in the place of the modules that work them out.
import { build } from 'esbuild';

const evaluated = new Map();

async function load(path) {
  const options = { bundle: true, write: false, platform: 'browser', format: 'esm', loader: { '.tcl': 'text' } };
  const [{ text }] = (await build({ ...options, entryPoints: [path] })).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);
}

function evaluate(path) {
  if (!evaluated.has(path)) evaluated.set(path, load(path));
  return evaluated.get(path);
}

function quoted(value) {
  return JSON.stringify(JSON.stringify(value));
}

/** `versions` are those that the bundle asks for. */
export function precomputedDeclarations(versions = ['8.6', '9.0']) {
  return {
    name: 'precomputed-declarations',
    setup(bundler) {
      bundler.onLoad({ filter: /interp[\\/]signatures[\\/]declarations\.ts$/ }, async ({ path }) => {
        const { declarations } = await evaluate(path);
        const texts = versions.map((version) => `'${version}': ${quoted(declarations(version))}`);
        return { contents: `export const declarations = (version) => JSON.parse({ ${texts.join()} }[version]);` };
      });
      bundler.onLoad({ filter: /interp[\\/]tcl9[\\/]additions\.ts$/ }, async ({ path }) => {
        const { additions } = await evaluate(path);
        return { contents: `export const additions = () => JSON.parse(${quoted(additions())});` };
      });
    },
  };
}
