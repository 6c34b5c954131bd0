import type { Part } from '../syntax/tree.js';
import type { Value } from '../values/value.js';

export type UnaryOperator = '-' | '+' | '~' | '!';

/** An operator and its right operand. */
export interface Link {
  operator: string;
  operand: Expression;
  /** Which operand was last seen to be a double. A hint for the compiler. */
  double: 'left' | 'right' | undefined;
}

export type Expression =
  | { kind: 'literal'; value: Value }
  | { kind: 'word'; parts: Part[] }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  /** Binary operators applied from left to right. Flat, since `expr [join $numbers +]` may be very long. */
  | { kind: 'chain'; first: Expression; links: Link[] }
  | { kind: 'choice'; test: Expression; ifTrue: Expression; ifFalse: Expression }
  | { kind: 'call'; name: string; args: Expression[] };
