import type { Heat, LoopHeat } from '../core/heat.js';
import type { Value } from '../values/value.js';

interface Span {
  start: number;
  end: number;
}

export interface VariablePart extends Span {
  kind: 'variable';
  name: string;
  index: Part[] | undefined;
}

export interface ScriptPart extends Span {
  kind: 'script';
  script: Script;
}

/** A string is text with its backslashes already substituted. */
export type Part = string | VariablePart | ScriptPart;

export interface Word extends Span {
  /** The value of a word with nothing to substitute, whose `parts` are then empty. */
  literal: Value | undefined;
  parts: Part[];
  /** Prefixed with `{*}`. */
  expand: boolean;
  line: number;
}

export interface CommandNode extends Span {
  /** What the offsets index: the outermost script, also for a command in brackets. */
  source: Value;
  words: Word[];
  line: number;
  /** Set on a last, wordless command where the script stops making sense. Those before it still run. */
  problem: SyntaxProblem | undefined;
}

export class SyntaxProblem {
  constructor(
    readonly message: string,
    /** The offending character. */
    readonly at: number,
    /** More text could mend it. */
    readonly incomplete: boolean,
  ) {}
}

export class Script {
  /** Of the script itself, and of the loop whose body it last was. Both belong to one interpreter. */
  heat: Heat | undefined = undefined;
  loopHeat: LoopHeat | undefined = undefined;

  constructor(
    readonly source: Value,
    readonly commands: CommandNode[],
  ) {}
}

export function commandText({ source, start, end }: CommandNode): string {
  return source.toString().slice(start, end);
}
