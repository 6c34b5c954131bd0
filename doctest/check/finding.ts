export type Level = 'error' | 'warning' | 'off';

export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Finding extends Place {
  /** The name of a rule in rules/list.ts. */
  rule: string;
  message: string;
  /** What would mend it. */
  hint: string;
}

/** Something that a rule could not compare. It is counted in every report, and is no fault. */
export interface Omission {
  /** The page that it is on, if it is on one. */
  file?: string;
  /** A noun phrase: `the C prototypes`, `the subcommands of "stack"`. */
  what: string;
  /** The summary has one line for each reason. */
  reason: string;
  /** How to have it compared, in one line. */
  remedy?: string;
}

export function finding(rule: string, { file, line, column }: Place, message: string, hint: string): Finding {
  return { file, line, column, rule, message, hint };
}
