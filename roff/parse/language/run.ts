// The main loop: each line is a comment, text, or a call of a request or macro.
import { blankLine, lineBreak, putIndent } from '../build/blocks.js';
import { type Input, type Line, nested, refuse, type State, slice, spend, standIn, warn } from '../state.js';
import { conditions } from './conditions.js';
import { definitions } from './definitions.js';
import { include, sharedMacros } from './include.js';
import { interpolate, withArguments } from './interpolate.js';
import { commentStart, readLine, skipBlanks, splitArguments } from './lex.js';
import { endTextLine, write, writeLine } from './text.js';

/** A request reads the rest of its line itself, where a macro gets arguments. */
export type Request = (state: State, rest: Line) => void;

let requests: Map<string, Request> | undefined;

/** Built on first use, since requests and this loop call each other. */
function findRequest(name: string): Request | undefined {
  requests ??= new Map(Object.entries({ ...conditions, ...definitions, so: include }));
  return requests.get(name);
}

function isControl(text: string): boolean {
  return text[0] === '.' || text[0] === "'";
}

function noteComment(state: State, line: Line, comment: string): void {
  const text = /^\s*doctest:(.*)/.exec(comment)?.[1];
  if (text === undefined) return void state.openDirective?.body.push(comment.replace(/^[ \t]/, ''));
  state.openDirective = { text: text.trim(), body: [], line: state.locator.line(line.start) };
  state.directives.push(state.openDirective);
}

/** The next line that is more than a comment, without its comment and with a macro's arguments put in. */
function nextLine(state: State, onComment?: typeof noteComment): Line | undefined {
  for (let line = readLine(state); line; line = readLine(state)) {
    // What follows a line of one backslash is still at the start of a line, and may be a request.
    const empty = line.text[0] === '\\' && state.escapes && /^(?:\\\r?\n)+/.exec(line.text);
    if (empty) line = slice(line, empty[0].length);
    const at = state.escapes ? commentStart(line.text) : -1;
    if (at === 0 || (at > 0 && isControl(line.text) && skipBlanks(line.text, 1) === at)) {
      onComment?.(state, line, line.text.slice(at + 2));
      continue;
    }
    state.openDirective = undefined;
    const bare = at < 0 ? line : slice(line, 0, at);
    const { args } = state.input;
    return args ? standIn(withArguments(state, bare.text, args), bare) : bare;
  }
  return undefined;
}

/** Takes lines up to and with the last. If that never comes it takes none, so that the rest of the page is not lost. */
export function readUntil(state: State, isLast: (text: string) => boolean): string[] | undefined {
  const { input } = state;
  const { index } = input;
  const lines: string[] = [];
  for (let line = nextLine(state); line; line = nextLine(state)) {
    lines.push(line.text);
    if (isLast(line.text)) return lines;
  }
  spend(state, input.index - index, lines.length);
  input.index = index;
  return undefined;
}

export function runInput(state: State, input: Input): void {
  const outer = state.input;
  state.input = input;
  while (!state.jump) {
    const line = nextLine(state, noteComment);
    if (!line) break;
    state.line = line;
    runLine(state, line);
  }
  state.input = outer;
}

export function runLine(state: State, line: Line): void {
  const { text } = line;
  if (isControl(text)) runCall(state, line);
  else if (text.startsWith('\\.') && state.leaf?.kind !== 'code') runCall(state, slice(line, 1));
  else if (state.table?.takeLine(state, line)) return;
  else if (skipBlanks(text, 0) === text.length && !state.joined) blankLine(state);
  else runText(state, line);
}

function runText(state: State, line: Line): void {
  const { text } = line;
  const indent = text[0] === ' ' || text[0] === '\t' ? skipBlanks(text, 0) : 0;
  if (text[0] === '\\' && /^(\\[{}]\s*)+$/.test(text)) return;
  const filling = state.leaf ? state.leaf.kind === 'paragraph' : state.fill;
  if (indent > 0 && filling && !state.joined && text[0] === ' ') {
    // An indented line starts a new output line, and keeps its indent.
    lineBreak(state);
    putIndent(state, indent);
    write(state, slice(line, indent));
  } else {
    state.joined = false;
    write(state, line);
  }
  endTextLine(state);
}

const callName = /(?:[^ \t\\]|\\[*n](?:\[[^\]\\]*\]|\(..|[^[(]))*/y;

function runCall(state: State, line: Line): void {
  const start = skipBlanks(line.text, 1);
  callName.lastIndex = start;
  callName.test(line.text.slice(0, start + 100));
  const written = line.text.slice(start, callName.lastIndex);
  const name = interpolate(state, written);
  if (!name) return;
  const rest = slice(line, skipBlanks(line.text, start + written.length));
  const request = findRequest(name);
  if (request) request(state, rest);
  else runMacro(state, name, line, rest);
}

function runMacro(state: State, name: string, line: Line, rest: Line): void {
  const argumentText = rest.text.includes('\\}') ? rest.text.replace(/\\\\|\\\}/g, keepBackslashes) : rest.text;
  const macro = state.builtInMacro(state, name);
  const body = macro ? undefined : (state.definitions.get(name) ?? sharedMacros(state)?.definitions.get(name));
  if (macro) macro(state, splitArguments(interpolate(state, argumentText)));
  else if (body !== undefined)
    callMacro(state, body, [name, ...splitArguments(interpolate(state, argumentText, true))]);
  else unknownCall(state, name, line, argumentText);
}

function keepBackslashes(found: string): string {
  return found === '\\\\' ? found : '';
}

function callMacro(state: State, text: string, args: string[]): void {
  const { start, end } = state.line;
  spend(state, 0, 1);
  nested(state, `.${args[0]}`, () => runInput(state, { text, index: 0, origin: { start, end }, args }));
  state.jump = undefined;
}

/** Roff drops such a line. It is often text that starts with a dot by accident (`.b configure`), so we keep it. */
function unknownCall(state: State, name: string, line: Line, argumentText: string): void {
  if ((name === 'Dd' || name === 'Dt') && !state.header) {
    refuse(state, 'this page is written in mdoc, which is not supported; convert it with `mandoc -Tman`');
  }
  const inCode = state.leaf?.kind === 'code';
  // Old pages write comments as `'''` and `...`, and end no definition with `..`.
  if (/^['"/]|^\.+$/.test(name) && (!inCode || name === '.')) return;
  const control = line.text.charAt(0);
  warn(state, 'unknown-macro', `unknown macro ${control}${name}; to start a line of text so, write \\&${control}`);
  const looksLikeMacro = control === '.' && /^([A-Z][A-Za-z\d]{0,11}|[a-z][a-z\d]?)$/.test(name);
  if (inCode || !looksLikeMacro) runText(state, line);
  else if (argumentText) writeLine(state, splitArguments(argumentText).join(' '));
}
