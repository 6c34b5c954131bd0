// What one reading of a page keeps, and how it reports trouble.
import { PageError, type Warning, type WarningRule } from '../diagnostic.js';
import { limits } from '../limits.js';
import type { IncludedFile } from '../page.js';
import type { SourceFile } from './source-file.js';
import type { Extent, Token } from './tokens.js';
import type { VariableUse } from './variables.js';

export interface State {
  path: string;
  warnings: Warning[];
  unset: VariableUse['unset'];
  variables: Map<string, Token[]>;
  /** By real path. */
  included: Map<string, { stored: IncludedFile; file: SourceFile }>;
  /** Text to read in place of an included file's own, by its path. */
  edited: ReadonlyMap<string, string> | undefined;
  /** The included files that are being read. */
  including: SourceFile[];
  /** The folders that includes may lie in, once one is asked for. */
  roots?: string[];
  /** The text files in the page's folder and below, once an image is asked for. */
  drawings?: string[];
  spent: { depth: number; includes: number; characters: number; lines: number };
}

export function warn(state: State, ruleId: WarningRule, reason: string, { file, start }: Extent): void {
  if (state.warnings.length >= limits.warnings) return;
  const { line, column } = file.point(start);
  const brief = reason.length > 200 ? `${reason.slice(0, 200)}…` : reason;
  state.warnings.push({ ruleId, reason: brief, line, column, file: file.included });
}

export function refuse(state: State, reason: string, { file, start }: Extent): never {
  const { line, column } = file.point(start);
  throw new PageError(file.included ?? state.path, reason, line, column);
}

export function tooDeep(state: State, at: Extent): never {
  refuse(state, `the markup nests deeper than the limit of ${limits.depth}`, at);
}

/** Accounts for text that the page itself does not hold. */
export function spend(state: State, text: string, at: Extent, pieces = 0): void {
  const { spent } = state;
  spent.characters += text.length + pieces;
  spent.lines += text.split('\n').length - 1;
  if (spent.lines > limits.expandedLines) {
    refuse(state, `variables and includes add more than the limit of ${limits.expandedLines} lines`, at);
  }
  if (spent.characters > limits.expandedCharacters) {
    refuse(state, `variables and includes add more than the limit of ${limits.expandedCharacters} characters`, at);
  }
}
