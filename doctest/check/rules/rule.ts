// What a rule is. To add one, write its file in this folder and name it in list.ts.
import type { Page } from '../../../roff/index.js';
import type { Analysis } from '../../analysis/analyse.js';
import type { Config } from '../../config/config.js';
import type { Engine } from '../../engine/engine.js';
import type { Example } from '../../run/examples.js';
import type { ManualSignatures } from '../../signatures/manual.js';
import type { Comparison } from '../compare/compare.js';
import type { Level, Omission, Place } from '../finding.js';

/** What every rule is given. `outlineOf(page)` has what a page declares, and reads each page only once. */
export interface Input {
  /** The pages to report on, without those that are only an alias of another. */
  pages: Page[];
  /** Every page of the manual, aliases too. A finding on a page that was not asked for is dropped. */
  manual: Page[];
  examples: { example: Example; analysis: Analysis }[];
  /** What the manual's own pages say of its commands. */
  signatures: ManualSignatures;
  /** The manual against its implementation. */
  comparison: Comparison;
  engine: Engine;
  options: Config;
}

export interface Reporter {
  /** `hint` takes the place of the rule's own. */
  fault(place: Place, message: string, hint?: string): void;
  leftOut(omission: Omission): void;
  /** Counts the page as compared with the implementation. */
  compared(page: Page): void;
}

/** A small project, which rules.test.ts writes to a folder and checks. */
export interface Project {
  /** By path. A `demo-1.0.tm` is the package `demo`, and a `tclman.config.json` is read. */
  files: Record<string, string | Uint8Array>;
  /** What it needs beyond Node, as scripts/needs.js names it. */
  needs?: string[];
}

/** A string is the DESCRIPTION of a roff page. */
export type Sample = string | Project;

export interface Rule {
  name: string;
  /** Unless the config sets another. What is only likely is a warning. */
  level: Exclude<Level, 'off'>;
  /** What would mend a fault. */
  hint: string;
  /** Its faults are about the page as a whole, so the report quotes no line. */
  isAboutPage?: boolean;
  check(input: Input, report: Reporter): void | Promise<void>;
  /** The rule finds nothing in these. */
  good: Sample[];
  /** In each it finds one fault, on the line that holds the text `at`. */
  bad: { sample: Sample; at: string }[];
}
