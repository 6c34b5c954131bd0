export { ExitSignal, WaitsForever } from './core/halts.js';
/** @internal */
export { type BuiltinDescription, describeBuiltins } from './describe.js';
export type { FileSystem } from './host/files/file-system.js';
export { Mount } from './host/files/mount.js';
export type { Host } from './host/host.js';
export { type Need, type SandboxOptions, sandboxHost } from './host/sandbox.js';
/** @internal */
export { type Argument, expandName, type Match, type Mismatch, matchCall } from './signatures/match.js';
/** @internal */
export type { Arity, OptionSignature, Pattern, Role, Signature } from './signatures/signature.js';
/** @internal */
export { arityOf, spanOf } from './signatures/signature.js';
/** @internal */
export { highlight, type Token, type TokenKind } from './syntax/highlight.js';
/** @internal */
export { isComplete, parseScript } from './syntax/parser.js';
/** @internal */
export type { CommandNode, Part, Script, Word } from './syntax/tree.js';
export { SANDBOX_LIMITS, Tcl, TclError, type TclOptions } from './tcl.js';
/** @internal */
export { missingTcl9Feature } from './tcl9/advice.js';
export { LimitError, type Limits } from './values/budget.js';
export type { TclVersion } from './values/dialect.js';
/** @internal */
export { TCL_VERSIONS } from './values/dialect.js';
