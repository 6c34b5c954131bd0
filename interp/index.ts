export { ExitSignal, WaitsForever } from './core/halts.js';
/** @internal */
export { type BuiltinDescription, describeBuiltins } from './describe.js';
export type { FileSystem } from './host/files/file-system.js';
export { Mount } from './host/files/mount.js';
export type { Host } from './host/host.js';
export { type Need, type SandboxOptions, sandboxHost } from './host/sandbox.js';
/** @internal */
export { signatureOfClass, signatureOfDefinition, signatureOfProcedure } from './outline/definitions.js';
/** @internal */
export { listItems } from './outline/elements.js';
/** @internal */
export { expressionProblem } from './outline/expressions.js';
/** @internal */
export { highlight, type Token, type TokenKind } from './outline/highlight.js';
/** @internal */
export * from './outline/outline.js';
/** @internal */
export { builtinIn, type OutlineOptions, outlineScript } from './outline/read.js';
/** @internal */
export { builtinSignatures, isTkCommand, isWidgetPath, type Signatures, TK_COMMANDS } from './signatures/builtins.js';
/** @internal */
export type { UnknownWord } from './signatures/match.js';
/** @internal */
export { type Argument, expandName, type Match, type Mismatch, matchCall } from './signatures/match.js';
/** @internal */
export type { Arity, OptionSignature, Pattern, Role, Signature } from './signatures/signature.js';
/** @internal */
export { arityOf, spanOf } from './signatures/signature.js';
/** @internal */
export { braceBalance, commandEnd, commentEnd, firstWord, isBraced } from './syntax/command-end.js';
/** @internal */
export * from './syntax/names.js';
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
