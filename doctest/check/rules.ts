export type Level = 'error' | 'warning' | 'off';

/** Each rule, with its level unless the config sets another. */
export const defaultLevels = {
  'missing-command': 'error',
  'undocumented-command': 'error',
  'signature-mismatch': 'error',
  'broken-package': 'error',
  'broken-reference': 'error',
  'missing-title': 'error',
  'missing-name': 'error',
  'duplicate-name': 'error',
  'bad-directive': 'error',
  'example-syntax': 'error',
  'unbalanced-block': 'error',
  'unknown-macro': 'error',
  'unknown-escape': 'error',
  'missing-include': 'error',
  'bad-front-matter': 'error',
  'suspect-example': 'warning',
  'ignored-request': 'warning',
  'control-character': 'warning',
  'mixed-encoding': 'warning',
} as const satisfies Record<string, Level>;

export type Rule = keyof typeof defaultLevels;

export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Finding extends Place {
  rule: Rule;
  message: string;
  /** What would mend it. */
  hint: string;
}

export function finding(rule: Rule, { file, line, column }: Place, message: string, hint: string): Finding {
  return { file, line, column, rule, message, hint };
}
