// What the other folders may use besides index.ts. The package does not export it.

export { type CheckResult, checkOn } from './check/check.js';
export { type CheckCommandOptions, runCheck } from './check/command.js';
export { reporters as checkReporters } from './check/report.js';
export { inputsOf, isCodeFile, isSourceFile } from './command/inputs.js';
export type { Shard } from './command/selection.js';
export { TestSession } from './command/session.js';
export { runTests, type TestCommandOptions } from './command/test.js';
export { configFileName } from './config/config.js';
export { parseJsonFile, readText } from './config/json-file.js';
export type { Schema } from './config/validate.js';
export { titleOf as installedTitle } from './engine/installed.js';
export { layOut } from './engine/threads.js';
export { type Annotation, annotations } from './example/annotations.js';
export { isC } from './example/shape.js';
export { type Lock, withLock } from './files/lock.js';
export { cannotWrite, foldedName, isSameFile, makeFolder, moveFile } from './files/system.js';
export { Watcher } from './files/watch.js';
export { changeFile } from './files/write.js';
export type { Code as FoundCode } from './init/code.js';
export { initialize } from './init/init.js';
export type { Manual as FoundManual } from './init/pages.js';
export { counted } from './report/report.js';
export { reporters as testReporters } from './report/reporters.js';
export { passedOverIn, passReasons } from './report/unchecked.js';
export { unreadNote } from './report/unread.js';
export { exampleContexts } from './run/examples.js';
export type { AnalysedExample } from './run/tester.js';
