// Colouring code needs what the built-in commands declare, and not the interpreter that they are declared in. This
// plugin puts the declarations, worked out now, in the place of the module that works them out.
import { build } from 'esbuild';

async function evaluate(path) {
  const options = { bundle: true, write: false, platform: 'browser', format: 'esm', loader: { '.tcl': 'text' } };
  const [{ text }] = (await build({ ...options, entryPoints: [path] })).outputFiles;
  const { declarations } = await import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);
  return (version) => JSON.stringify(JSON.stringify(declarations(version)));
}

let evaluated;

/** `versions` are those that the bundle asks for. */
export function precomputedDeclarations(versions = ['8.6', '9.0']) {
  return {
    name: 'precomputed-declarations',
    setup(bundler) {
      bundler.onLoad({ filter: /interp[\\/]signatures[\\/]declarations\.ts$/ }, async ({ path }) => {
        evaluated ??= evaluate(path);
        const jsonOf = await evaluated;
        const texts = versions.map((version) => `'${version}': ${jsonOf(version)}`);
        return { contents: `export const declarations = (version) => JSON.parse({ ${texts.join()} }[version]);` };
      });
    },
  };
}
