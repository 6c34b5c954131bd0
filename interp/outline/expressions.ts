import { problemInExpression } from '../expr/problem.js';
import { TCL_9 } from '../tcl9/dialect.js';
import { TCL_8, type TclVersion } from '../values/dialect.js';

/** What that version of Tcl says of an expression that it cannot parse. */
export function expressionProblem(source: string, version: TclVersion): string | undefined {
  return problemInExpression(source, version === '9.0' ? TCL_9 : TCL_8);
}
