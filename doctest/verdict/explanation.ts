import type { Step } from '../example/steps.js';
import type { SkipReason } from '../result.js';
import type { Missing, TclFailure } from './symptoms.js';
import type { Trial } from './trial.js';

/** Why a block stopped. With no `reason` it failed. */
export interface Explanation {
  reason?: SkipReason;
  /** For a skip, what follows "it". */
  message: string;
  hint?: string;
  /** What an earlier example might supply. */
  missing?: Missing;
  /** It fails even where the page expects an error. */
  isDrift?: boolean;
}

/** An error, and where it arose. */
export interface Case {
  trial: Trial;
  step: Step;
  error: TclFailure;
  missing: Missing | undefined;
  /** The name of what is missing if that is a command, else empty. */
  command: string;
}

/** Gives nothing for an error that is not of its kind. */
export type Rule = (found: Case) => Explanation | undefined | Promise<Explanation | undefined>;

/** The hint for a name that the code no longer has. */
export const FOLLOW_THE_CODE = 'if it was renamed or removed, the page must follow';

const needHints: [RegExp, string][] = [
  [/^Tk$/, 'for Tk, use --engine tclsh --tclsh wish, with a display'],
  [/^Tcl (9|8\.7)/, 'for Tcl 9, use --tcl 9.0'],
  [/^package /, 'name the folders that hold packages with --lib'],
  [/^another process/, 'to run programs, use --engine tclsh --allow exec'],
  [/^another host/, 'to reach other hosts, use --engine tclsh --allow network'],
  [/^to write/, 'to write anywhere, use --allow write'],
  [/embedded interpreter/, 'for what the embedded interpreter lacks, use --engine tclsh'],
];

export function needs(what: string): Explanation {
  return { reason: 'needs', message: `needs ${what}`, hint: needHints.find(([need]) => need.test(what))?.[1] };
}
