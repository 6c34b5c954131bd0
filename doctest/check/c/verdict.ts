import type { Place } from '../finding.js';

/** One way in which a declaration on a page differs from the header's. */
export interface Difference {
  place: Place;
  message: string;
  hint: string;
  /** Set if it is about one argument: its index, and its type as the page has it. */
  argument?: { index: number; type: string };
  /** The two types differ only in `const`. */
  isConstOnly?: boolean;
  /** The field of a structure that the compiler does not know. */
  absentField?: string;
}

export interface Compared {
  differences: Difference[];
  /** Where the argument types stand that the header agrees with. */
  confirmed?: Place[];
  /** The arguments that have no type to compare. */
  untyped?: string[];
}

/** `absent`: the compiler does not know the name. `unknown`: it does, but the two cannot be compared. */
export type Verdict = 'absent' | 'unknown' | Compared;

/** Asks its questions, and yields whenever it needs the answers. So a whole manual shares each run of the compiler. */
export type Inquiry = Generator<void, Verdict, void>;
