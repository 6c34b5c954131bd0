// What the other folders may use besides index.ts. The package does not export it.

export { Checkpoint } from './checkpoint/checkpoint.js';
export { signatureOfClass, signatureOfDefinition, signatureOfProcedure } from './outline/definitions.js';
export { listItems } from './outline/elements.js';
export { expressionProblem } from './outline/expressions.js';
export { highlight, type Token, type TokenKind } from './outline/highlight.js';
export {
  type Body,
  type Call,
  type Definition,
  enclosingCalls,
  type OutlineWord,
  type Scope,
  type ScriptOutline,
  type Span,
  topCalls,
  type VariableUse,
  wordWithRole,
} from './outline/outline.js';
export { builtinIn, type OutlineOptions, outlineScript } from './outline/read.js';
export { compareVersions, satisfies } from './packages/version.js';
export {
  builtinSignatures,
  isTkCommand,
  isWidgetPath,
  type Signatures,
  TK_BIND,
  TK_COMMANDS,
} from './signatures/builtins.js';
export type { UnknownWord } from './signatures/match.js';
export { type Argument, expandName, type Match, type Mismatch, matchCall } from './signatures/match.js';
export type { Arity, OptionSignature, Pattern, Role, Signature } from './signatures/signature.js';
export { arityOf, spanOf } from './signatures/signature.js';
export { braceBalance, commandEnd, commentEnd, firstWord, isBraced } from './syntax/command-end.js';
export { hasWord, isCommandName, namespaceOf, qualified, tailOf, withoutRoot } from './syntax/names.js';
export { isComplete, parseScript } from './syntax/parser.js';
export type { CommandNode, Part, Script, Word } from './syntax/tree.js';
export { missingTcl9Feature } from './tcl9/advice.js';
export { TCL_VERSIONS } from './values/dialect.js';
