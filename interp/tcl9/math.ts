import { defineFunction, ordering } from '../commands/language/math.js';
import { type Definition, define, type Family } from '../core/definition.js';
import { approximate } from '../expr/operands.js';
import { toNumber } from '../values/numbers.js';
import { bool, type Value } from '../values/value.js';

type FloatClass = 'zero' | 'subnormal' | 'normal' | 'infinite' | 'nan';

const SMALLEST_NORMAL = 2 ** -1022;

function classify(value: Value): FloatClass {
  const size = Math.abs(approximate(toNumber(value)));
  if (!Number.isFinite(size)) return size === Infinity ? 'infinite' : 'nan';
  if (size === 0) return 'zero';
  return size < SMALLEST_NORMAL ? 'subnormal' : 'normal';
}

/** A function that tells whether any of its `count` arguments is of one of the classes. */
function testing(count: number, ...classes: FloatClass[]): Definition {
  return defineFunction(count, count, (_, args) =>
    bool(
      args
        .slice(1)
        .map(classify)
        .some((found) => classes.includes(found)),
    ),
  );
}

export function math(): Family {
  return {
    commands: {
      fpclassify: define('floatValue', (_, args) => classify(args[1])),
      'tcl::mathfunc::isfinite': testing(1, 'zero', 'subnormal', 'normal'),
      'tcl::mathfunc::isinf': testing(1, 'infinite'),
      'tcl::mathfunc::isnan': testing(1, 'nan'),
      'tcl::mathfunc::isnormal': testing(1, 'normal'),
      'tcl::mathfunc::issubnormal': testing(1, 'subnormal'),
      'tcl::mathfunc::isunordered': testing(2, 'nan'),
      ...Object.fromEntries(
        ['lt', 'le', 'gt', 'ge'].map((operator) => [`tcl::mathop::${operator}`, ordering(operator)]),
      ),
    },
  };
}
