import type { CharSet } from './charset.js';
import { RegexError } from './error.js';

/** What lies on one side of a position. `Edge` is where a search starts in the middle of a line. */
export const Side = { LineEdge: 0, Edge: 1, Newline: 2, Word: 3, Other: 4 } as const;
export type Side = (typeof Side)[keyof typeof Side];
export type Constraint = (before: Side, after: Side) => boolean;

export const constraints = {
  textStart: (before) => before === Side.LineEdge,
  textEnd: (_, after) => after === Side.LineEdge,
  searchStart: (before) => before === Side.LineEdge || before === Side.Edge,
  lineStart: (before) => before === Side.LineEdge || before === Side.Newline,
  lineEnd: (_, after) => after === Side.LineEdge || after === Side.Newline,
  wordStart: (before, after) => before !== Side.Word && after === Side.Word,
  wordEnd: (before, after) => before === Side.Word && after !== Side.Word,
  boundary: (before, after) => (before === Side.Word) !== (after === Side.Word),
  notBoundary: (before, after) => (before === Side.Word) === (after === Side.Word),
} satisfies Record<string, Constraint>;

/** Preferences, and the other bits of `Facts.holds`. */
export const LONGEST = 1;
export const SHORTEST = 2;
export const CAPTURE = 4;
export const BACK_REFERENCE = 8;
export const CONSTRAINT = 16;

/** More automaton states than this make a pattern "too complex". */
const MAX_SIZE = 100_000;

interface Facts {
  /** `LONGEST`, `SHORTEST` or 0 for none. */
  prefers: number;
  /** Every preference and kind of node that occurs in this one. */
  holds: number;
  /** The length of every match, or -1 if it varies. */
  width: number;
  /** About how many states its automaton has. */
  size: number;
}

export type Node = Facts &
  (
    | { kind: 'char'; set: CharSet }
    | { kind: 'constraint'; test: Constraint }
    | { kind: 'lookahead'; body: Node; negated: boolean }
    | { kind: 'sequence'; items: Node[] }
    | { kind: 'choice'; items: Node[] }
    | { kind: 'repeat'; body: Node; min: number; max: number }
    | { kind: 'capture'; body: Node; group: number }
    | { kind: 'backReference'; body: Node; group: number }
  );
export type NodeOf<Kind> = Extract<Node, { kind: Kind }>;

function checked(size: number): number {
  if (size > MAX_SIZE) throw new RegexError('ETOOBIG');
  return size;
}

export function char(set: CharSet): Node {
  return { kind: 'char', set, prefers: 0, holds: 0, width: 1, size: 1 };
}

export function constraint(test: Constraint): Node {
  return { kind: 'constraint', test, prefers: 0, holds: CONSTRAINT, width: 0, size: 1 };
}

export function lookahead(body: Node, negated: boolean): Node {
  return {
    kind: 'lookahead',
    body,
    negated,
    prefers: 0,
    holds: body.holds & CONSTRAINT,
    width: 0,
    size: body.size + 1,
  };
}

export function sequence(items: Node[]): Node {
  const facts: Facts = { prefers: 0, holds: 0, width: 0, size: 1 };
  for (const item of items) {
    facts.prefers ||= item.prefers;
    facts.holds |= item.holds;
    facts.width = facts.width < 0 || item.width < 0 ? -1 : facts.width + item.width;
    facts.size = checked(facts.size + item.size);
  }
  return { kind: 'sequence', items, ...facts };
}

export function choice(items: Node[]): Node {
  const { holds, size } = sequence(items);
  const width = items.every((item) => item.width === items[0].width) ? items[0].width : -1;
  return { kind: 'choice', items, prefers: LONGEST, holds: holds | LONGEST, width, size: size + items.length };
}

export function repeat(body: Node, min: number, max: number, preference: number): Node {
  if (max === 0) return sequence([]);
  const width = min === max && body.width >= 0 ? min * body.width : -1;
  const size = checked((body.size + 1) * (max === Infinity ? Math.max(min, 1) : max));
  const prefers = preference || body.prefers;
  return { kind: 'repeat', body, min, max, prefers, holds: body.holds | preference, width, size };
}

export function capture(body: Node, group: number): Node {
  const { prefers, holds, width, size } = body;
  return { kind: 'capture', body, group, prefers, holds: holds | CAPTURE, width, size };
}

/** `body` is the pattern of the group: an automaton matches that, and dissection then compares the texts. */
export function backReference(body: Node, group: number): Node {
  const { holds, width, size } = body;
  return { kind: 'backReference', body, group, prefers: 0, holds: (holds & CONSTRAINT) | BACK_REFERENCE, width, size };
}
