// Runs an expression straight from its tree, as `walk` does a script.

import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { TreeMemo, withSharedTrees } from '../core/shared-trees.js';
import type { Task } from '../core/task.js';
import { simpleValue, substitute } from '../core/walk.js';
import { TclDouble } from '../values/double.js';
import { toBoolean } from '../values/numbers.js';
import { bool, str, type Value } from '../values/value.js';
import { canonical } from './operands.js';
import { binaryOperators, unaryOperators } from './operators.js';
import { parseExpression } from './parser.js';
import type { Expression, Link } from './tree.js';

const parse = withSharedTrees(parseExpression);
const parsed = new PerInterp((interp) => new TreeMemo(interp, parse));

export function toExpression(interp: Interp, source: Value): Expression {
  return typeof source === 'number' ? { kind: 'literal', value: source } : parsed.of(interp).get(str(source));
}

export function* evalExpression(interp: Interp, source: Value): Task {
  return canonical(yield* evaluate(interp, toExpression(interp, source)));
}

export function* evalCondition(interp: Interp, source: Value): Task<boolean> {
  return toBoolean(yield* evaluate(interp, toExpression(interp, source)));
}

/** The commonest operands need no task. */
function leaf(interp: Interp, node: Expression): Value | undefined {
  return node.kind === 'literal' ? node.value : node.kind === 'word' ? simpleValue(interp, node.parts) : undefined;
}

export function apply(link: Link, left: Value, right: Value): Value {
  const result = binaryOperators[link.operator](left, right);
  if (left instanceof TclDouble) link.double = 'left';
  else if (right instanceof TclDouble) link.double = 'right';
  return result;
}

function evaluate(interp: Interp, node: Expression): Task {
  return node.kind === 'word' ? substitute(interp, node.parts) : compute(interp, node);
}

function* compute(interp: Interp, node: Exclude<Expression, { kind: 'word' }>): Task {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'unary':
      return unaryOperators[node.operator](yield* evaluate(interp, node.operand));
    case 'choice':
      return yield* evaluate(interp, toBoolean(yield* evaluate(interp, node.test)) ? node.ifTrue : node.ifFalse);
    case 'call': {
      const args: Value[] = [`tcl::mathfunc::${node.name}`];
      for (const arg of node.args) args.push(leaf(interp, arg) ?? (yield* evaluate(interp, arg)));
      return yield* interp.invoke(args);
    }
    case 'chain': {
      let result = leaf(interp, node.first) ?? (yield* evaluate(interp, node.first));
      interp.budget.charge(node.links.length >> 3);
      for (let i = 0; i < node.links.length; i++) {
        const link = node.links[i];
        const { operator, operand } = link;
        if (operator === '&&') result = bool(toBoolean(result) && toBoolean(yield* evaluate(interp, operand)));
        else if (operator === '||') result = bool(toBoolean(result) || toBoolean(yield* evaluate(interp, operand)));
        else result = apply(link, result, leaf(interp, operand) ?? (yield* evaluate(interp, operand)));
      }
      return result;
    }
  }
}
