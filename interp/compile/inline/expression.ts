import { unlessFailed } from '../../core/halts.js';
import { toExpression } from '../../expr/evaluate.js';
import { doubleFunctions, numberFunctions } from '../../expr/functions.js';
import { canonical, defined } from '../../expr/operands.js';
import type { Expression, Link } from '../../expr/tree.js';
import { toDouble } from '../../values/numbers.js';
import type { Value } from '../../values/value.js';
import { asBoolean, asList, asValue, boxed } from '../conversions.js';
import type { Operand } from '../output.js';
import type { Inliner, Translator } from '../translator.js';
import { maskedLinks, onLowBits } from './low-bits.js';
import { areIntegers, asDouble, asNumeric, binary, unary } from './operators.js';

export function parsedExpression(to: Translator, source: Value | undefined): Expression | undefined {
  if (source === undefined) return undefined;
  to.parsed.expressions.push(source);
  return unlessFailed(() => toExpression(to.interp, source));
}

/** Emits the test, and gives JavaScript for whether it holds. */
export function condition(to: Translator, test: Expression): string {
  return asBoolean(to.out, expression(to, test));
}

export const expr: Inliner = (to, words) => {
  const tree = words.length === 1 ? parsedExpression(to, words[0].literal) : undefined;
  if (tree === undefined) return undefined;
  const result = expression(to, tree);
  if (result.type !== 'value' && result.type !== 'string') return result;
  return to.out.compute(`typeof ${result.code} === 'number' ? ${result.code} : ${to.out.call(canonical, result.code)}`);
};

/** Of a result that `isMasked`, only the low 32 bits need be right. */
function expression(to: Translator, node: Expression, isMasked = false): Operand {
  const { out } = to;
  switch (node.kind) {
    case 'literal':
      return out.literal(node.value);
    case 'word':
      return to.parts(node.parts);
    case 'unary':
      return out.scoped(() => unary(out, node.operator, expression(to, node.operand)));
    case 'chain': {
      const masked = maskedLinks(node.links, isMasked);
      return out.scoped(() =>
        node.links.reduce(
          (left, link, index) => out.scoped(() => applyLink(to, left, link, masked[index])),
          expression(to, node.first, masked[0]),
        ),
      );
    }
    case 'call':
      return out.scoped(() =>
        call(
          to,
          node.name,
          node.args.map((arg) => expression(to, arg)),
        ),
      );
    case 'choice': {
      const result = out.temp();
      const branch = (tree: Expression): string =>
        out.capture(() => out.emit(`${result} = ${asValue(out, expression(to, tree))};`));
      out.emit(`if (${condition(to, node.test)}) {\n${branch(node.ifTrue)}\n} else {\n${branch(node.ifFalse)}\n}`);
      return { code: result, type: 'value' };
    }
  }
}

function applyLink(to: Translator, left: Operand, link: Link, isMasked: boolean): Operand {
  const { out } = to;
  const { operator, operand } = link;
  if (isMasked) return onLowBits(out, link, left, expression(to, operand, operator !== '<<'));
  if (operator !== '&&' && operator !== '||') return binary(out, link, left, expression(to, operand));
  const result = out.compute(asBoolean(out, left), 'boolean');
  const right = out.capture(() => out.emit(`${result.code} = ${condition(to, operand)};`));
  out.emit(`if (${operator === '||' ? '!' : ''}${result.code}) {\n${right}\n}`);
  return result;
}

function call(to: Translator, name: string, args: Operand[]): Operand {
  const { out } = to;
  const command = `tcl::mathfunc::${name}`;
  const builtin = to.assumptions.builtin(to.interp, command);
  if (builtin === undefined) return to.call([out.literal(command), ...args]);
  if (doubleFunctions[name]?.length === args.length) {
    const doubles = args.map((arg) => asDouble(out, asNumeric(out, arg), (value) => out.call(toDouble, value)));
    return { code: out.call(defined, out.call(doubleFunctions[name], ...doubles)), type: 'double' };
  }
  if ((name === 'min' || name === 'max') && args.length > 0) {
    const values = args.map((arg) => boxed(out, arg));
    const general = out.call(builtin.definition.run, 'interp', asList(out, [out.literal(command), ...values]));
    return {
      code: `${areIntegers(...values)} ? Math.${name}(${values.map(({ code }) => code)}) : ${general}`,
      type: 'number',
    };
  }
  if (numberFunctions[name]?.length !== args.length) return to.callBuiltin(builtin, args);
  return { code: out.call(numberFunctions[name], boxed(out, args[0]).code), type: 'number' };
}
