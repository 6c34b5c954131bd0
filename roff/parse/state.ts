import type { BlockContent, DefinitionContent } from 'mdast';
import { PageError, type Warning, type WarningRule } from '../diagnostic.js';
import { limits } from '../limits.js';
import { Locator, type Range } from '../positions.js';
import type { DefinitionTerm, Directive, PageInfo } from '../tree.js';
import type { OpenTable } from './macros/tbl.js';

export const ROMAN = 0;
export const BOLD = 1;
export const ITALIC = 2;
export const MONO = 4;
export const UNDERLINE = 8;

/** Roff input and where it is from. Unless it is `exact`, all of it stands for the whole range: a call or an escape. */
export interface Line extends Range {
  text: string;
  exact: boolean;
}

/** The page, an included file, or the body of a macro or loop. */
export interface Input {
  text: string;
  index: number;
  /** The line of the page that brought this input in. */
  origin?: Range;
  /** The macro's name, then its arguments. */
  args?: string[];
}

interface Style {
  font: number;
  url: string | undefined;
  since: string | undefined;
}

/** Finished text in one style. A line break is a run of its own, with the text `\n`. */
export interface Run extends Range, Style {
  text: string;
  exact: boolean;
}

/** Spelled out: a spread would give the copy another hidden class, which slows all code that reads runs. */
export function withText({ font, url, since, start, end }: Run, text: string): Run {
  return { text, font, url, since, start, end, exact: false };
}

/** The block that is taking text. */
export interface Leaf {
  kind: 'paragraph' | 'display' | 'code' | 'options' | 'label';
  runs: Run[];
  /** Makes the block's node. */
  finish: (runs: Run[]) => void;
  /** A block has one set of stops. An example starts with none. */
  tabStops?: number[] | undefined;
}

export type Block = BlockContent | DefinitionContent;

/** A block that is taking blocks: the page, `.RS`, a tagged paragraph or `.in`. */
export interface Frame {
  kind: 'page' | 'inset' | 'item' | 'indent';
  children: Block[];
  start: number;
}

export type Macro = (state: State, args: string[]) => void;
export type TermDetails = Pick<DefinitionTerm, 'option' | 'argument'>;

export interface State extends Style {
  path: string;
  locator: Locator;
  /** Text and fonts get no positions. Blocks and links always do. */
  lean: boolean;
  /** The paragraph after a block of code keeps those positions all the same, since it may give the result. */
  followsCode: boolean;
  warnings: Warning[];
  header: Partial<PageInfo> | undefined;

  input: Input;
  line: Line;
  /** Macros and strings share their names. */
  definitions: Map<string, string>;
  registers: Map<string, { value: number; step: number }>;
  translations: Map<string, string>;
  /** False between `.eo` and `.ec`, where a backslash is text. */
  escapes: boolean;
  /** The man or Tcl macro of a name. It is handed in, since the macros are written on top of the language. */
  builtInMacro: (state: State, name: string) => Macro | undefined;
  /** What each `.ie` left for its `.el`. */
  elses: boolean[];
  /** Set by `.return`, `.break` or `.continue` until the macro or loop has taken notice. */
  jump: 'return' | 'break' | 'continue' | undefined;
  /** The `man.macros` that the page includes: its name, until it has been read. */
  macroFile: string | Pick<State, 'definitions' | 'registers'> | undefined;
  /** The real paths of the files that `.so` is reading. */
  including: string[];
  spent: { depth: number; lines: number; characters: number; includes: number };

  page: Frame;
  frames: Frame[];
  leaf: Leaf | undefined;
  table: OpenTable | undefined;
  /** Where each paired macro that awaits its partner was called. */
  open: Map<string, number>;
  /** To run at the end of the next line of text. */
  traps: (() => void)[];
  previousFont: number;
  fill: boolean;
  /** How many more lines `.ce` sets apart. */
  unfilledLines: number;
  /** The line had a `\c`: the next one continues it. */
  joined: boolean;
  /** The columns that `.ta` has set in this section. */
  tabStops: number[] | undefined;
  inSynopsis: boolean;
  /** DocBook's style sheets or Asciidoctor wrote the page, as its first comment says. */
  isFromDocBook: boolean;
  directives: Directive[];
  /** How many of the directives belong to examples so far. */
  directivesUsed: number;
  /** The offset at which the text of the last finished block ends. */
  textEnd: number;
  /** The directive that a comment on this line would continue. */
  openDirective: Directive | undefined;
}

export function createState(
  text: string,
  path: string,
  warnings: Warning[],
  lean: boolean,
  builtInMacro: State['builtInMacro'],
): State {
  const page: Frame = { kind: 'page', children: [], start: 0 };
  return {
    path,
    locator: new Locator(text),
    lean,
    followsCode: false,
    builtInMacro,
    warnings,
    header: undefined,
    input: { text, index: 0 },
    line: { text: '', start: 0, end: 0, exact: true },
    definitions: new Map(),
    registers: new Map(),
    translations: new Map(),
    escapes: true,
    elses: [],
    jump: undefined,
    macroFile: undefined,
    including: [],
    spent: { depth: 0, lines: 0, characters: 0, includes: 0 },
    page,
    frames: [],
    leaf: undefined,
    table: undefined,
    open: new Map(),
    traps: [],
    font: ROMAN,
    url: undefined,
    since: undefined,
    previousFont: ROMAN,
    fill: true,
    unfilledLines: 0,
    joined: false,
    tabStops: undefined,
    inSynopsis: false,
    isFromDocBook: /^\.\\" Generator: (DocBook|Asciidoctor)/m.test(text.slice(0, 1000)),
    directives: [],
    directivesUsed: 0,
    textEnd: 0,
    openDirective: undefined,
  };
}

/** The part of a line from `from` to `to`. */
export function slice(line: Line, from: number, to = line.text.length): Line {
  const text = line.text.slice(from, to);
  return line.exact ? { text, start: line.start + from, end: line.start + to, exact: true } : standIn(text, line);
}

/** Roff that stands for a range of the page. */
export function standIn(text: string, { start, end }: Range): Line {
  return { text, start, end, exact: false };
}

export function warn(state: State, ruleId: WarningRule, reason: string, offset = state.line.start): void {
  if (state.warnings.length >= limits.warnings) return;
  const { line, column } = state.locator.point(offset);
  state.warnings.push({ ruleId, reason: reason.length > 200 ? `${reason.slice(0, 200)}…` : reason, line, column });
}

export function refuse(state: State, reason: string): never {
  const { line, column } = state.locator.point(state.line.start);
  throw new PageError(state.path, reason, line, column);
}

/** Runs what may come back to itself. `what` names it if it does. */
export function nested<T>(state: State, what: string, action: () => T): T {
  if (++state.spent.depth > limits.depth) refuse(state, `${what} nests deeper than the limit of ${limits.depth}`);
  const result = action();
  state.spent.depth--;
  return result;
}

/** Accounts for input that the page itself does not hold. */
export function spend(state: State, characters: number, lines = 0): void {
  const { spent } = state;
  spent.characters += characters;
  spent.lines += lines;
  if (spent.lines > limits.expandedLines) {
    refuse(state, `macros, loops and includes add more than the limit of ${limits.expandedLines} lines`);
  }
  if (spent.characters > limits.expandedCharacters) {
    refuse(state, `macros, strings and includes add more than the limit of ${limits.expandedCharacters} characters`);
  }
}

export function warnUnclosed(state: State, opener: string, closer: string, offset = state.line.start): void {
  warn(state, 'unbalanced-block', `${opener} has no ${closer}`, offset);
}
