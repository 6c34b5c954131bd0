// `expr`, and its functions and operators as commands.

import { type Definition, type Definitions, define, type Family, type Run, within } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { ensureNamespace } from '../../core/namespace.js';
import { PerInterp } from '../../core/per-interp.js';
import { power } from '../../expr/arithmetic.js';
import { evalExpression } from '../../expr/evaluate.js';
import { expressionNow } from '../../expr/evaluate-now.js';
import { doubleFunctions, numberFunctions } from '../../expr/functions.js';
import { double } from '../../expr/operands.js';
import { binaryOperators, compare, unaryOperators } from '../../expr/operators.js';
import { concat } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclDouble } from '../../values/double.js';
import { toDouble, toInteger, toNumber } from '../../values/numbers.js';
import { bool, str, type Value } from '../../values/value.js';

/** Math functions word their complaint about arguments in their own way. */
export function defineFunction(min: number, max: number, run: Run): Definition {
  const checked: Run = (interp, args) => {
    if (args.length > min && args.length - 1 <= max) return run(interp, args);
    const fault = args.length <= min ? 'not enough' : 'too many';
    const name = str(args[0]).replace(/^.*::/, '');
    throw tclError(`${fault} arguments ${max === Infinity ? 'to' : 'for'} math function "${name}"`, 'TCL', 'WRONGARGS');
  };
  return define('?arg ...?', checked);
}

/** The "minimal standard" generator of Park and Miller, as in tclsh, so that a seed gives the same series. */
const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 16_807;
const ZERO_SEED_MASK = 123_459_876;

function toSeed(integer: Value): number {
  const seed = Number(BigInt(toInteger(integer)) & BigInt(MODULUS));
  return seed === 0 || seed === MODULUS ? seed ^ ZERO_SEED_MASK : seed;
}

const generators = new PerInterp((interp) => ({ seed: toSeed(Math.trunc(interp.host.seed)) }));

function random(interp: Interp): Value {
  const generator = generators.of(interp);
  const product = generator.seed * MULTIPLIER;
  // Many times faster than `%` beyond 32 bits.
  generator.seed = product - Math.floor(product / MODULUS) * MODULUS;
  return new TclDouble(generator.seed * (1 / MODULUS));
}

function extreme(sign: number): Definition {
  return defineFunction(1, Infinity, (_, args) => {
    let best = args[1];
    for (let i = 1; i < args.length; i++) {
      toDouble(args[i]);
      if (compare(args[i], best) === sign) best = args[i];
    }
    return toNumber(best);
  });
}

const functions: Definitions = {
  max: extreme(1),
  min: extreme(-1),
  rand: defineFunction(0, 0, random),
  srand: defineFunction(1, 1, (interp, args) => {
    generators.of(interp).seed = toSeed(args[1]);
    return random(interp);
  }),
};
for (const [name, compute] of Object.entries(doubleFunctions)) {
  functions[name] = defineFunction(compute.length, compute.length, (_, args) =>
    double(compute(...args.slice(1).map(toDouble))),
  );
}
for (const [name, compute] of Object.entries(numberFunctions))
  functions[name] = defineFunction(1, 1, (_, args) => compute(args[1]));

function fold(operator: string, identity: number): Definition {
  return define('?number ...?', (_, args) => {
    const operands = args.length > 2 ? args.slice(1) : [...args.slice(1), identity];
    return operands.reduce((left, right) => binaryOperators[operator](left, right));
  });
}

/** `-` and `/`, which mean something else with one operand. */
function reduction(operator: string, ofOne: (operand: Value) => Value): Definition {
  return define('value ?value ...?', (_, args) =>
    args.length === 2 ? ofOne(args[1]) : args.slice(1).reduce((left, right) => binaryOperators[operator](left, right)),
  );
}

function binary(operator: string, usage: string): Definition {
  return define(usage, (_, args) => binaryOperators[operator](args[1], args[2]));
}

export function ordering(operator: string): Definition {
  return define('?value ...?', (_, args) =>
    bool(args.every((arg, i) => i < 2 || binaryOperators[operator](args[i - 1], arg) === 1)),
  );
}

const operators: Definitions = {
  '~': define('integer', (_, args) => unaryOperators['~'](args[1])),
  '!': define('boolean', (_, args) => unaryOperators['!'](args[1])),
  '+': fold('+', 0),
  '*': fold('*', 1),
  '&': fold('&', -1),
  '|': fold('|', 0),
  '^': fold('^', 0),
  '**': define('?number ...?', (_, args) =>
    [...args.slice(1), 1].reduceRight((exponent, base) => power(base, exponent)),
  ),
  '-': reduction('-', unaryOperators['-']),
  '/': reduction('/', (operand) => binaryOperators['/'](new TclDouble(1), operand)),
  '<<': binary('<<', 'integer shift'),
  '>>': binary('>>', 'integer shift'),
  '%': binary('%', 'integer integer'),
  '!=': binary('!=', 'value value'),
  ne: binary('ne', 'value value'),
  in: binary('in', 'value list'),
  ni: binary('ni', 'value list'),
  ...Object.fromEntries(['<', '<=', '>', '>=', '==', 'eq'].map((operator) => [operator, ordering(operator)])),
};

export const math: Family = {
  commands: {
    expr: define(
      'arg ?arg ...?',
      (interp, args) => {
        const source = args.length === 2 ? args[1] : concat(args.slice(1));
        return interp.needsNoTasks ? expressionNow(interp, source) : evalExpression(interp, source);
      },
      { syntax: 'expression:expression | arg arg+' },
    ),
    ...within('tcl::mathfunc', functions),
    ...within('tcl::mathop', operators),
  },
  setUp(interp) {
    ensureNamespace(interp.global, ['tcl', 'mathop']).exports = ['*'];
    ensureNamespace(interp.global, ['tcl', 'mathfunc']).exports = ['*'];
  },
};
