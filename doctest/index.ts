// The public API of this folder. Whatever is exported here is a promise.
export { type Config, type ExampleRule, loadConfig, type SiteConfig } from './config/config.js';
export type { EmbeddedOptions } from './engine/embedded.js';
export type * from './result.js';
export { type RunOptions, Tester, type TesterOptions, type TestOptions, testPages } from './run/tester.js';
export { runExample } from './run-example.js';
export type { ExampleContext } from './verdict/context.js';
