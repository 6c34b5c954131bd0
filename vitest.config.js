import { defineConfig } from 'vitest/config';
import { tclman } from './doctest/vitest.ts';

export default defineConfig({
  plugins: [tclman({ paths: ['man'], strict: true })],
  test: {
    globalSetup: 'scripts/setup-tests.js',
    // Many small files import the whole interpreter; loading it once per worker keeps the run short.
    isolate: false,
    // Only a guard against hangs: speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
