import type { Body, ScriptOutline, Span } from '../../interp/internal.js';
import type { BlockKind } from '../example/shape.js';
import type { Step } from '../example/steps.js';
import type { Knowledge } from './knowledge.js';
import type { Objects } from './objects.js';

/** Something that is wrong with a step, or probably so. Its offsets count from the start of the step. */
export interface Suspicion extends Span {
  /** A `name` is that of a command or package which is not there: no error that a page could mean to show. */
  kind: 'syntax' | 'call' | 'variable' | 'name';
  /** The code must raise an error when it gets here. */
  isCertain: boolean;
  message: string;
  hint?: string;
  /** The script that it is in. */
  body: Body;
}

export interface OutlinedStep {
  step: Step;
  outline: ScriptOutline;
}

/** What a rule is given: one step, and all that is known around it. */
export interface RuleInput extends OutlinedStep {
  /** All the steps of its example. */
  steps: OutlinedStep[];
  /** What the block as a whole is. */
  kind: BlockKind;
  knowledge: Knowledge;
  objects: Objects;
}

export type AnalysisRule = (input: RuleInput) => Iterable<Suspicion>;

/** The hint for a name that the code no longer has. */
export const FOLLOW_THE_CODE = 'if it was renamed or removed, the page must follow';
