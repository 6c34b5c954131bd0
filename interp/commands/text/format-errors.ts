// The errors that `format` and `scan` have in common.
import { type Completion, tclError } from '../../values/completion.js';

export function formatError(message: string, code: string): Completion {
  return tclError(message, 'TCL', 'FORMAT', code);
}

export function mixedSpecifiers(): Completion {
  return formatError('cannot mix "%" and "%n$" conversion specifiers', 'MIXEDSPECTYPES');
}

export function positionOutOfRange(): Completion {
  return formatError('"%n$" argument index out of range', 'INDEXRANGE');
}
