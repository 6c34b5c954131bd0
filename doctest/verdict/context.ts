import type { TclVersion } from '../../interp/index.js';
import type { Directives } from '../example/directives.js';
import type { Hints } from '../example/read.js';
import type { Fault } from '../result.js';

/** A `package require` line of SYNOPSIS. */
export interface Requirement {
  name: string;
  /** The command's words after `require`, without an optional version. */
  words: string[];
}

/** A command of a block that has a word in italics. */
export interface Placeholder {
  code: string;
  word: string;
  /** What it claims is in italics too, and so may only describe the result. */
  isVague: boolean;
}

/** A name that the manual documents. */
export interface Documented {
  name: string;
  /** Those that its page requires. */
  packages: string[];
  isOnThisPage: boolean;
  /** A bare word among qualified names: as likely a statement of the package's own little language as a command. */
  isDoubtful?: boolean;
}

/** All that a verdict depends on besides the block's text. */
export interface ExampleContext extends Hints {
  /** The text of the setup file. */
  setup?: string;
  requirements: Requirement[];
  /** The commands of the earlier examples that it runs after. */
  earlier: string[];
  directives: Directives;
  placeholders: Placeholder[];
  /** Only those that the block may mean. */
  documented: Documented[];
  /** What analysis found, each with the command that has it. Its offsets count from the start of that. */
  faults?: (Fault & { code: string })[];
  /** The page does not mark the block as an example: it only reads like one. */
  isImplied?: boolean;
  /** The Tcl that the embedded interpreter is to be. */
  tcl?: TclVersion;
  strict: boolean;
  seconds: number;
}
