import type { Step } from '../example/steps.js';
import type { SkipReason } from '../result.js';
import { type Need, needHints } from './needs.js';
import type { Runner } from './runner.js';
import type { Missing, TclFailure } from './symptoms.js';

/** Why an example did not run to its end. With a `reason` it is skipped, and without one it fails. */
export interface Cause {
  reason?: SkipReason;
  /** For a skip, what follows "it". */
  message: string;
  hint?: string;
  /** What it lacks, if the reason is `needs`. */
  need?: Need;
  /** The step at which it stopped. Absent if its setup failed. */
  step?: Step;
  /** Tcl's `errorInfo`. */
  trace?: string;
  /** What an earlier example might supply. */
  missing?: Missing;
  /** It fails even where the page expects an error, since this cannot be the error that the page means. */
  isUnexpected?: boolean;
}

/** An error that a step raised. */
export interface StepError {
  runner: Runner;
  step: Step;
  error: TclFailure;
  missing: Missing | undefined;
  /** The name of what is missing if that is a command, else empty. */
  command: string;
}

/** Gives nothing for an error that is not of its kind. */
export type SkipRule = (raised: StepError) => Cause | undefined | Promise<Cause | undefined>;

export function needs(need: Need): Cause {
  return { reason: 'needs', message: `needs ${need.what}`, hint: needHints[need.kind], need };
}
