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
export { reporters as checkReporters } from './check/report.js';
/** @internal */
export { inputsOf, isCodeFile, isSourceFile } from './command/inputs.js';
/** @internal */
export type { Shard } from './command/selection.js';
/** @internal */
export { runTests, type TestCommandOptions } from './command/test.js';
/** @internal */
export { configFileName } from './config/config.js';
/** @internal */
export { defineTests } from './define-tests.js';
/** @internal */
export { layOut } from './engine/threads.js';
/** @internal */
export { type Annotation, annotations } from './example/annotations.js';
/** @internal */
export { type Lock, withLock } from './files/lock.js';
/** @internal */
export { cannotWrite, foldedName, isSameFile, makeFolder, moveFile } from './files/system.js';
/** @internal */
export { Watcher } from './files/watch.js';
/** @internal */
export type { Code as FoundCode } from './init/code.js';
/** @internal */
export { initialize } from './init/init.js';
/** @internal */
export type { Manual as FoundManual } from './init/pages.js';
/** @internal */
export { counted } from './report/report.js';
/** @internal */
export { reporters as testReporters } from './report/reporters.js';
/** @internal */
export { summaryLines } from './report/summary.js';
/** @internal */
export { exampleContexts } from './run/examples.js';
