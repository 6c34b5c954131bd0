/** A place in a file and what is wrong there. A `VFileMessage` and a `PageError` both fit. */
export interface Diagnostic {
  file?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
  reason: string;
}

export type WarningRule =
  | 'unknown-macro'
  | 'unknown-escape'
  | 'unbalanced-block'
  | 'missing-tag'
  | 'ignored-request'
  | 'missing-include'
  | 'control-character'
  | 'mixed-encoding'
  | 'bad-markup'
  | 'broken-reference'
  | 'bad-front-matter';

/** What a parser notes and reads past. */
export interface Warning {
  ruleId: WarningRule;
  reason: string;
  line: number;
  column: number;
  /** The included file that the place is in, if it is not in the page's own. */
  file?: string | undefined;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is replaced
const controlCharacter = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** `\u001b`, as JSON has it. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** `file:line:column: message` on one line, safe to write to a terminal. */
export function formatDiagnostic({ file, line, column, reason }: Diagnostic): string {
  return `${file ?? '-'}:${line ?? 1}:${column ?? 1}: ${reason}`.replace(controlCharacter, unicodeEscape);
}

/** Input that is refused. The message is `file:line:column: reason`. */
export class PageError extends Error implements Diagnostic {
  override name = 'PageError';

  constructor(
    readonly file: string,
    readonly reason: string,
    readonly line: number = 1,
    readonly column: number = 1,
  ) {
    super(formatDiagnostic({ file, line, column, reason }));
  }
}
