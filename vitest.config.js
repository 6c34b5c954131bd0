import { defineConfig } from 'vitest/config';

// Tests run the built command line, so each run builds first. The addresses are computed so that Vite, which bundles
// this file, leaves the two imports to Node.
await import(new URL('scripts/build.js', import.meta.url).href);
const { tclman } = await import(new URL('dist/doctest/vitest.js', import.meta.url).href);

const tclAsText = {
  name: 'tcl-as-text',
  transform: (text, id) =>
    id.endsWith('.tcl') ? { code: `export default ${JSON.stringify(text)};`, map: null } : null,
};

export default defineConfig({
  plugins: [tclAsText, tclman({ paths: ['man'], strict: true })],
  test: {
    // Many small files import the whole interpreter; loading it once per worker keeps the run short.
    isolate: false,
    // Only a guard against hangs: speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
