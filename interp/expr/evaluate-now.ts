// What evaluate.ts does, by plain calls, as `walkNow` runs a script.
import { dispatch } from '../core/dispatch.js';
import type { Interp } from '../core/interp.js';
import { finish } from '../core/task.js';
import { substituteNow } from '../core/walk-now.js';
import { toBoolean } from '../values/numbers.js';
import { bool, type Value } from '../values/value.js';
import { apply, toExpression } from './evaluate.js';
import { canonical } from './operands.js';
import { unaryOperators } from './operators.js';
import type { Expression } from './tree.js';

export function expressionNow(interp: Interp, source: Value): Value {
  return canonical(evaluate(interp, toExpression(interp, source)));
}

export function conditionNow(interp: Interp, source: Value): boolean {
  return holds(interp, toExpression(interp, source));
}

function holds(interp: Interp, node: Expression): boolean {
  return toBoolean(evaluate(interp, node));
}

function evaluate(interp: Interp, node: Expression): Value {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'word':
      return substituteNow(interp, node.parts);
    case 'unary':
      return unaryOperators[node.operator](evaluate(interp, node.operand));
    case 'choice':
      return evaluate(interp, holds(interp, node.test) ? node.ifTrue : node.ifFalse);
    case 'call':
      return finish(
        dispatch(interp, [`tcl::mathfunc::${node.name}`, ...node.args.map((arg) => evaluate(interp, arg))]),
      );
    case 'chain': {
      let result = evaluate(interp, node.first);
      interp.budget.charge(node.links.length >> 3);
      for (let i = 0; i < node.links.length; i++) {
        const link = node.links[i];
        if (link.operator === '&&') result = bool(toBoolean(result) && holds(interp, link.operand));
        else if (link.operator === '||') result = bool(toBoolean(result) || holds(interp, link.operand));
        else result = apply(link, result, evaluate(interp, link.operand));
      }
      return result;
    }
  }
}
