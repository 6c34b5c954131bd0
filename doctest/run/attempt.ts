import type { Attempt } from '../verdict/judge.js';
import type { Rereading } from './rereading.js';

export interface AttemptInPage extends Attempt {
  /** The earlier examples that it ran after, by index, in order. */
  after: number[];
  /** What it missed without them. */
  borrowed: string[];
  /** Its setup scripts, if it needed some that load or import the project's own code. */
  ownSetup?: string[];
  rereading: Rereading;
  /** The block is no code, but what the example before it gives. */
  isOutput?: boolean;
}
