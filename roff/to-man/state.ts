import type { Directive } from '../tree.js';
import { argument } from './escape.js';

export interface State {
  lines: string[];
  /** Of the `.VS` that is open. */
  version: string | undefined;
  /** A heading or an inset has just begun, so the next block needs no `.PP`. */
  isAtStart: boolean;
  /** The directives that have been written. */
  written: Set<Directive>;
  /** The depth of the headings that are sections. */
  sectionDepth: number;
}

export function add(state: State, ...lines: string[]): void {
  state.lines.push(...lines);
}

/** Version marks do not nest, so each piece of text says which one it is under. */
export function setVersion(state: State, version: string | undefined): void {
  if (version === state.version) return;
  if (state.version !== undefined) add(state, '.VE');
  if (version !== undefined) add(state, version ? `.VS ${argument(version)}` : '.VS');
  state.version = version;
}

export function startBlock(state: State): void {
  if (!state.isAtStart) add(state, '.PP');
  state.isAtStart = false;
}
