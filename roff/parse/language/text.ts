// Text and the escapes in it.
import { printable } from '../../controls.js';
import type { Range } from '../../positions.js';
import { endLine, lineBreak, put } from '../build/blocks.js';
import { BOLD, ITALIC, type Line, MONO, nested, ROMAN, type Run, type State, spend, standIn, warn } from '../state.js';
import { specialCharacter } from './characters.js';
import { hasRegister, interpolate, registerValue, stringValue } from './interpolate.js';
import { type Escape, readEscape } from './lex.js';
import { EN, evaluate } from './numbers.js';
import { slipIn } from './slips.js';

/** Gives the text that an escape stands for, if any. */
type EscapeHandler = (state: State, found: Escape, place: Range) => string | undefined;

const fonts = new Map(
  Object.entries({
    ...{ B: BOLD, 3: BOLD, TB: BOLD, HB: BOLD, I: ITALIC, 2: ITALIC, TI: ITALIC, HI: ITALIC },
    ...{ BI: BOLD | ITALIC, 4: BOLD | ITALIC, C: MONO, CW: MONO, CR: MONO, V: MONO, 5: MONO },
    ...{ CB: MONO | BOLD, VB: MONO | BOLD, CI: MONO | ITALIC, VI: MONO | ITALIC, CBI: MONO | BOLD | ITALIC },
  }),
);

export function setFont(state: State, name: string): void {
  const font = name === 'P' || name === '' ? state.previousFont : (fonts.get(name) ?? ROMAN);
  state.previousFont = state.font;
  state.font = font;
}

/** What an example's author would have typed, where roff sets something finer. */
const typed: Record<string, string> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '’': "'",
  '−': '-',
  '‐': '-',
  '∗': '*',
  '´': "'",
};

function character(state: State, { argument }: Escape, place: Range): string {
  const name = interpolate(state, argument);
  const own = state.definitions.get(`\\[${name}]`);
  const found = specialCharacter(name) ?? (own && renderPlain(state, own));
  if (found === undefined) {
    warn(state, 'unknown-escape', `unknown character \\[${name}]`, place.start);
    return `[${renderPlain(state, name)}]`;
  }
  return state.leaf?.kind === 'code' && name.length === 2 ? (typed[found] ?? found) : found;
}

function fixedSpace(state: State): string {
  return state.leaf?.kind === 'code' ? ' ' : '\u00a0';
}

function motion(state: State, { argument }: Escape): string {
  const width = argument.startsWith('|') ? 1 : Math.round(evaluate(state, argument, 'm') / EN);
  return (state.fill ? ' ' : fixedSpace(state)).repeat(Math.max(0, Math.min(width, 40)));
}

function register(state: State, found: Escape, place: Range): string {
  if (!hasRegister(state, interpolate(state, found.argument))) {
    warn(state, 'unknown-escape', `\\n reads the unset register "${found.argument}"; a backslash is \\e`, place.start);
  }
  return String(registerValue(state, found));
}

function writeInner(state: State, name: string, text: string, place: Range): undefined {
  nested(state, name, () => write(state, standIn(text, place)));
}

const escapes: Record<string, EscapeHandler> = {
  f: (state, { argument }) => void setFont(state, interpolate(state, argument)),
  '[': character,
  C: character,
  N: (state, { argument }) => printable(evaluate(state, argument)),
  ' ': fixedSpace,
  '~': fixedSpace,
  0: fixedSpace,
  h: motion,
  n: register,
  'n+': register,
  'n-': register,
  w: (state, { argument }) => String(renderPlain(state, argument).length * EN),
  o: (state, { argument }, place) => writeInner(state, '\\o', argument, place),
  Z: (state, { argument }, place) => writeInner(state, '\\Z', argument, place),
  p: (state) => void (state.leaf?.kind === 'paragraph' && state.traps.push(() => lineBreak(state))),
  c(state) {
    state.joined = true;
    return undefined;
  },
  '*'(state, found, place) {
    const value = stringValue(state, found);
    if (value !== undefined) return writeInner(state, `\\*[${found.argument}]`, value, place);
    return void warn(state, 'unknown-escape', `undefined string \\*[${found.argument}]`, place.start);
  },
  $(state, { argument }, place) {
    warn(state, 'unknown-escape', '\\$ outside a macro; a backslash is \\e', place.start);
    return `$${argument}`;
  },
};

const literals: Record<string, string> = {
  e: '\\',
  '\\': '\\',
  '-': '-',
  '.': '.',
  "'": "'",
  '`': '`',
  _: '_',
  t: '\t',
};

/** Sizes, colours, motions, drawing, hyphenation and spacing hints, and the braces of conditions. */
const invisible = new Set([...'&|^%:,/){}!?\nadrsuzAbBDFgHklLmMORSvVxXY', '']);

function runEscape(state: State, found: Escape, place: Range): string | undefined {
  const { name } = found;
  const handler = escapes[name];
  if (handler) return handler(state, found, place);
  if (invisible.has(name)) return undefined;
  if (!literals[name]) warn(state, 'unknown-escape', `unknown escape \\${name}; a backslash is \\e`, place.start);
  return literals[name] ?? name;
}

function putPart(state: State, line: Line, text: string, from: number, to: number, exact: boolean): void {
  const { translations } = state;
  const shown = translations.size ? Array.from(text, (each) => translations.get(each) ?? each).join('') : text;
  if (line.exact) put(state, shown, line.start + from, line.start + to, exact && shown.length === text.length);
  else put(state, shown, line.start, line.end, false);
}

/** Adds a piece of roff text to the current block. */
export function write(state: State, line: Line): void {
  const { text } = line;
  let from = 0;
  for (let at = state.escapes ? text.indexOf('\\') : -1; at >= 0; at = text.indexOf('\\', from)) {
    if (at > from) putPart(state, line, text.slice(from, at), from, at, true);
    // Nine escapes in ten are these.
    const font = text[at + 1] === 'f' ? text[at + 2] : undefined;
    if (font === 'R' || font === 'B' || font === 'I') {
      setFont(state, font);
      from = at + 3;
      continue;
    }
    const found = readEscape(state, text, at);
    const place = line.exact ? { start: line.start + at, end: line.start + found.end } : line;
    if (found.unclosed) {
      warn(state, 'unknown-escape', `${text.slice(at, at + 2)} is not complete; a backslash is \\e`, place.start);
      // The rest is read again as text, which a line of such escapes would make slow.
      spend(state, found.end - at);
      from = at + 1;
      continue;
    }
    const slip = slipIn(state, line, at, found);
    if (slip) warn(state, 'unknown-escape', slip, place.start);
    const value = runEscape(state, found, place);
    if (value) putPart(state, line, value, at, found.end, false);
    from = found.end;
  }
  if (from < text.length) putPart(state, line, text.slice(from), from, text.length, true);
}

export function endTextLine(state: State): void {
  if (state.joined) return;
  if (state.traps.length > 0) {
    const inLabel = state.leaf?.kind === 'label';
    for (const trap of state.traps.splice(0).reverse()) trap();
    if (inLabel && !state.leaf) return;
  }
  endLine(state);
}

/** A line of text that a macro makes. */
export function writeLine(state: State, text: string): void {
  state.joined = false;
  write(state, standIn(text, state.line));
  endTextLine(state);
}

/** The runs that some roff text gives, set apart from the page. */
export function render(state: State, text: string): Run[] {
  const { leaf, font, previousFont, joined } = state;
  const runs: Run[] = [];
  state.leaf = { kind: 'label', runs, finish: () => {} };
  writeInner(state, 'an escape', text, state.line);
  Object.assign(state, { leaf, font, previousFont, joined });
  return runs;
}

export function renderPlain(state: State, text: string): string {
  if (!text.includes('\\')) return text;
  return render(state, text)
    .map((run) => run.text)
    .join('');
}
