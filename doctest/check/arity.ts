import type { Arity } from '../../interp/internal.js';

export function describeArity({ min, max }: Arity): string {
  return max === Infinity ? `${min} or more` : min === max ? `${min}` : `${min} to ${max}`;
}

export function describeMismatch(label: string, shown: Arity, real: Arity): string {
  const noun = shown.min === 1 && shown.max === 1 ? 'argument' : 'arguments';
  return `"${label}" is documented with ${describeArity(shown)} ${noun}, but takes ${describeArity(real)}`;
}
