export { type Config, type ExampleRule, loadConfig, type SiteConfig } from './config/config.js';
export type { EmbeddedOptions } from './engine/embedded.js';
export type * from './result.js';
export { type RunOptions, Tester, type TesterOptions, type TestOptions, testPages } from './run/tester.js';
export { runExample } from './run-example.js';
export type { ExampleContext } from './verdict/context.js';

// For the other folders only. This comment keeps the formatter from merging these with the exports above.

/** @internal */
export { type CheckCommandOptions, runCheck } from './check/command.js';
/** @internal */
export type { Shard } from './command/selection.js';
/** @internal */
export { runTests, type TestCommandOptions } from './command/test.js';
/** @internal */
export { watchTests } from './command/watch.js';
/** @internal */
export { configFileName } from './config/config.js';
/** @internal */
export { layOut } from './engine/threads.js';
/** @internal */
export { type Annotation, annotations } from './example/annotations.js';
/** @internal */
export { runInit } from './init/init.js';
/** @internal */
export { defineTests } from './run/define-tests.js';
/** @internal */
export { exampleContexts } from './run/examples.js';
