// Between a completion and its dictionary of return options.
import { elements, toDict } from '../values/collections.js';
import { BREAK, CONTINUE, Completion, ERROR, OK, RETURN, tclError } from '../values/completion.js';
import { TclDict } from '../values/dict.js';
import { TclList } from '../values/list.js';
import { parseCInt, parseInteger } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { unlessFailed } from './halts.js';
import type { Interp } from './interp.js';

const CODES = ['ok', 'error', 'return', 'break', 'continue'];

function illegal(message: string, code: string): Completion {
  return tclError(message, 'TCL', 'RESULT', code);
}

export function toCompletionCode(value: Value): number {
  const code = CODES.includes(str(value)) ? CODES.indexOf(str(value)) : parseCInt(value);
  if (code !== undefined) return code;
  const message = `bad completion code "${value}": must be ok, error, return, break, continue, or an integer`;
  throw illegal(message, 'ILLEGAL_CODE');
}

function parsed<Form>(parse: (value: Value) => Form, value: Value, option: string, code: string): Form {
  const form = unlessFailed(() => parse(value));
  if (form !== undefined) return form;
  const kind = option === '-options' ? 'dictionary' : 'a list';
  throw illegal(`bad ${option} value: expected ${kind} but got "${value}"`, code);
}

function merge(options: Map<string, Value>, pairs: readonly Value[]): Map<string, Value> {
  for (let i = 0; i < pairs.length; i += 2) {
    const [key, value] = [str(pairs[i]), pairs[i + 1]];
    if (key !== '-options') options.set(key, value);
    else merge(options, parsed(toDict, value, key, 'ILLEGAL_OPTIONS').pairs());
  }
  return options;
}

/** What `return` makes of its options. */
export function completionFrom(pairs: readonly Value[], value: Value): Completion {
  const options = merge(new Map(), pairs);
  const completion = new Completion(toCompletionCode(options.get('-code') ?? OK), value);
  const level = parseInteger(options.get('-level') ?? 1);
  if (typeof level !== 'number' || level < 0) {
    throw illegal(
      `bad -level value: expected non-negative integer but got "${options.get('-level')}"`,
      'ILLEGAL_LEVEL',
    );
  }
  completion.level = level;
  if (completion.status === RETURN) {
    completion.status = OK;
    completion.level++;
  }
  options.delete('-code');
  options.delete('-level');
  if (options.size > 0) {
    completion.options = [...options].flat();
    applyErrorOptions(completion, options);
  }
  return completion;
}

function applyErrorOptions(completion: Completion, options: Map<string, Value>): void {
  const errorCode = options.get('-errorcode') ?? 'NONE';
  parsed(elements, errorCode, '-errorcode', 'ILLEGAL_ERRORCODE');
  const stack = options.get('-errorstack') ?? '';
  const calls = parsed(elements, stack, '-errorstack', 'NONLIST_ERRORSTACK');
  if (calls.length % 2 === 1)
    throw illegal(`forbidden odd-sized list for -errorstack: "${stack}"`, 'ODDSIZEDLIST_ERRORSTACK');
  if (completion.status !== ERROR) return;

  completion.errorCode = errorCode;
  for (const call of calls) completion.callStack.push(call);
  const info = str(options.get('-errorinfo') ?? '');
  if (info !== '') completion.info = info;
  completion.logged = info !== '' && completion.level === 0;
  const line = parseInteger(options.get('-errorline') ?? '');
  if (typeof line === 'number') {
    completion.line = line;
    completion.keepsLine = completion.logged;
  }
}

/** Throws the completion, unless it is a plain result. */
export function settle(interp: Interp, completion: Completion): Value {
  if (completion.code !== OK) throw completion;
  interp.lastReturn = completion;
  return completion.value;
}

/** The options that `catch` stores. */
export function optionsOf(completion: Completion): TclDict {
  const pairs = [...(completion.options ?? []), '-code', completion.status, '-level', completion.level];
  if (completion.code === ERROR) pairs.push('-errorstack', new TclList([...completion.callStack]));
  if (completion.status === ERROR) pairs.push('-errorcode', completion.errorCode);
  if (completion.code === ERROR || completion.hasInfo)
    pairs.push('-errorinfo', completion.info, '-errorline', completion.line);
  return TclDict.of(pairs);
}

/** The completion of a script that gave `value`. It has options if the `return` that made the value had. */
export function success(interp: Interp, value: Value): Completion {
  const last = interp.lastReturn;
  interp.lastReturn = undefined;
  return last?.value === value ? last : new Completion(OK, value);
}

/** A procedure, or a sourced file, takes one level off a `return`. */
export function unwindReturn(interp: Interp, completion: Completion): Value {
  completion.level--;
  completion.left = undefined;
  return settle(interp, completion);
}

/** The error for a `break`, `continue` or custom code that nothing took. */
export function unexpectedCode(completion: Completion): Completion {
  const { code } = completion;
  const isJump = code === BREAK || code === CONTINUE;
  const message = isJump ? `invoked "${CODES[code]}" outside of a loop` : `command returned bad code: ${code}`;
  const error = tclError(message, 'TCL', 'UNEXPECTED_RESULT_CODE', code);
  error.line = completion.line;
  return error;
}

/** What becomes of a completion at the top of an interpreter: a success, or an error. */
export function asOutermost(completion: Completion): Completion {
  if (completion.level > 0) completion.level--;
  return completion.code === OK || completion.code === ERROR ? completion : unexpectedCode(completion);
}

export function atTopLevel(completion: Completion): Value {
  const outermost = asOutermost(completion);
  if (outermost.code === OK) return outermost.value;
  throw outermost;
}
