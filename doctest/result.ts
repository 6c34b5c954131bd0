import type { Code } from 'mdast';
import type { Page } from '../roff/index.js';
import type { ExampleContext } from './verdict/context.js';
import type { Need } from './verdict/needs.js';

export type Status = 'passed' | 'ran' | 'failed' | 'skipped';

export type SkipReason = 'template' | 'not-tcl' | 'fragment' | 'needs' | 'waits-forever' | 'directive';

/** A claim that was put to the test. */
export interface CheckedClaim {
  expected: string;
  actual: string;
  ok: boolean;
  /** Whether `actual` is the command's result, what it printed, or its error message. */
  from: 'result' | 'output' | 'error';
  /** The page says in so many words that there is an error. */
  expectsError?: boolean;
  /** What was forgiven: the author's quoting, or another wording of an error. */
  note?: string;
  /** It is the claim of an `error` directive, and so has no place in the block. */
  isDirective?: boolean;
  /** The page has no mark of a claim there, and only implies it. */
  isImplied?: boolean;
  /** Offsets of the expected text in the block; past its end for one in the text after it, and 0 for a directive. */
  start: number;
  end: number;
}

/**
 * Why a result that a page shows is not held against it: the page makes it conditional, it varies from run to run or
 * from machine to machine, it is described and not given, it is inside a body, or it may be no result at all.
 */
export type UnreadReason = 'conditional' | 'varies' | 'description' | 'in-body' | 'unclear';

/** A result that a page seems to show, and that can be changed without turning the run red. */
export interface Unread {
  reason: UnreadReason;
  expected: string;
  /** Absent if there is nothing to compare it with. */
  actual?: string;
  /** It is the real result all the same, and a baseline holds the page to that. */
  agrees?: boolean;
  /** Offsets, as those of a claim. */
  start: number;
  end: number;
}

/** An error that an example's code must raise when it is reached, found without running it. */
export interface Fault {
  message: string;
  /** What would mend it. */
  hint?: string;
  /** Offsets in the block of the word or command at fault. */
  start: number;
  end: number;
}

/** What came of running and analysing one block. */
export interface Verdict {
  status: Status;
  /** Why it is skipped, or under `strict` would have been. */
  reason: SkipReason | null;
  /** Why it failed or was skipped, in one sentence. */
  message: string | null;
  /** What would mend it. */
  hint?: string;
  /** @internal What it lacks, if it is skipped for that. */
  need?: Need;
  /** Offsets in the block of the command that `message` is about. */
  at?: { start: number; end: number };
  /** Tcl's `errorInfo`, if an error stopped it. */
  trace?: string;
  /** What this block alone printed. */
  stdout: string;
  stderr: string;
  /** The result of its last command, if it ran to the end. */
  result: string;
  /** A claim that was never reached is left out. */
  claims: CheckedClaim[];
  unread?: Unread[];
  /** Its code was analysed, also the parts that did not run. Not so under a `skip` directive, or if it is no Tcl. */
  analysed?: boolean;
  /** What that analysis found. The first is also in `message`, `hint` and `at`, unless the run failed before it. */
  faults?: Fault[];
}

export interface ClaimResult extends CheckedClaim {
  /** Where the expected text starts. */
  line: number;
  /** Set if that is not in the example's own file, but in one that it includes. */
  file?: string;
}

export interface UnreadResult extends Unread {
  line: number;
  file?: string;
}

/** The first thing on which the two engines differ. */
export interface Disagreement {
  about: 'status' | 'output' | 'claims' | 'result';
  embedded: string;
  tclsh: string;
  /** False if the embedded engine only lacks what the example needs. Then the result is tclsh's. */
  isFault: boolean;
}

export interface ExampleResult extends Verdict {
  /** The page's path, or that of the included file that the example starts in. */
  file: string;
  /** Of its `.CS`, `example` or opening fence. */
  line: number;
  claims: ClaimResult[];
  unread?: UnreadResult[];
  /** The lines of the earlier examples that it ran after. */
  after: number[];
  disagreement?: Disagreement;
  page: Page;
  node: Code;
  /** All that `runExample` needs to run it again. Plain JSON. */
  context: ExampleContext;
}
