// Requests that define macros, strings, registers and translations.
import { type Line, nested, type State, spend, standIn, warn, warnUnclosed } from '../state.js';
import { interpolate } from './interpolate.js';
import { findUnescaped, readEscape, skipBlanks, splitArguments } from './lex.js';
import { evaluate } from './numbers.js';
import { type Request, readUntil, runLine } from './run.js';
import { renderPlain } from './text.js';

function words(state: State, line: Line): string[] {
  return interpolate(state, line.text)
    .split(/[ \t]+/)
    .filter(Boolean);
}

/** The first word, and the rest as it is written. */
function nameAndRest(state: State, { text }: Line): [name: string, rest: string] {
  const end = findUnescaped(state, text, 0, ' \t');
  return [interpolate(state, text.slice(0, end)), text.slice(skipBlanks(text, end))];
}

/** The lines up to `..`, or up to a call of `closer`. With no end there are none. */
function readBody(state: State, opener: string, closer = '.'): string[] {
  const lines = readUntil(state, (text) => {
    const at = text[0] === '.' ? skipBlanks(text, 1) : -1;
    return at >= 0 && text.startsWith(closer, at) && /^[ \t\\]?$/.test(text.charAt(at + closer.length));
  });
  if (!lines) warnUnclosed(state, opener, `.${closer}`);
  return lines?.slice(0, -1) ?? [];
}

function store(state: State, name: string, value: string, append: boolean): void {
  state.definitions.set(name, append ? (state.definitions.get(name) ?? '') + value : value);
}

function defineMacro(append: boolean): Request {
  return (state, line) => {
    const [name = '', closer] = words(state, line);
    const lines = readBody(state, `.de ${name}`, closer);
    store(
      state,
      name,
      lines.map((text) => `${state.escapes ? interpolate(state, text, true) : text}\n`).join(''),
      append,
    );
  };
}

function defineString(append: boolean): Request {
  return (state, line) => {
    const [name, rest] = nameAndRest(state, line);
    store(state, name, interpolate(state, rest.replace(/^"/, ''), true), append);
  };
}

/** Only for names that groff lacks: pages redefine its own for the sake of some printer. */
function defineCharacter(state: State, line: Line): void {
  const { name, argument, end } = readEscape(state, line.text, 0);
  if (name === '[')
    store(state, `\\[${argument}]`, line.text.slice(skipBlanks(line.text, end)).replace(/^"/, ''), false);
}

function setRegister(state: State, line: Line): void {
  const [name, rest] = nameAndRest(state, line);
  const expression = interpolate(state, rest);
  const end = expression.includes('(') ? expression.length : findUnescaped(state, expression, 0, ' \t');
  const old = state.registers.get(name) ?? { value: 0, step: 0 };
  const step = evaluate(state, expression.slice(end)) || old.step;
  // A sign adds or takes away all that follows it.
  const sign = expression[0] === '+' ? 1 : expression[0] === '-' ? -1 : 0;
  const amount = evaluate(state, expression.slice(Math.abs(sign), end));
  state.registers.set(name, { value: sign ? (old.value + sign * amount) | 0 : amount, step });
}

function copyDefinition(state: State, from = '', to = ''): void {
  // A built-in macro has no text to copy, so the new name calls it.
  state.definitions.set(to, state.definitions.get(from) ?? `.${from} \\$@\n`);
}

function translate(state: State, { text }: Line): void {
  const { translations } = state;
  state.translations = new Map();
  const characters: string[] = [];
  for (let at = 0; at < text.length; ) {
    const end = text[at] === '\\' ? readEscape(state, text, at).end : at + 1;
    characters.push(renderPlain(state, text.slice(at, end)));
    at = end;
  }
  for (let at = 0; at < characters.length; at += 2) {
    const [from = '', to = ' '] = characters.slice(at, at + 2);
    if (from === to) translations.delete(from);
    else if (from.length === 1 && to.length <= 2) translations.set(from, to);
  }
  state.translations = translations;
}

function editString(edit: (value: string, args: number[]) => string): Request {
  return (state, line) => {
    const [name = '', ...args] = words(state, line);
    const value = state.definitions.get(name) ?? '';
    spend(state, value.length);
    const numbers = args.map((argument) => evaluate(state, argument));
    state.definitions.set(name, edit(value, numbers));
  };
}

export const definitions: Record<string, Request> = {
  de: defineMacro(false),
  de1: defineMacro(false),
  am: defineMacro(true),
  am1: defineMacro(true),
  ds: defineString(false),
  ds1: defineString(false),
  as: defineString(true),
  as1: defineString(true),
  ig: (state, line) => void readBody(state, '.ig', words(state, line)[0]),
  nr: setRegister,
  tr: translate,
  char: defineCharacter,
  fchar: defineCharacter,
  eo: (state) => void Object.assign(state, { escapes: false }),
  ec(state, { text }) {
    state.escapes = true;
    if (!/^\\?\s*$/.test(text)) warn(state, 'ignored-request', '.ec cannot change the escape character');
  },
  chop: editString((value) => value.slice(0, -1)),
  substring: editString((value, [from, to = -1]) => value.slice(from, to + 1 || undefined)),
  length(state, line) {
    const [name, rest] = nameAndRest(state, line);
    state.registers.set(name, { value: interpolate(state, rest.replace(/^"/, ''), true).length, step: 0 });
  },
  rm(state, line) {
    for (const name of words(state, line)) state.definitions.delete(name);
  },
  rr(state, line) {
    for (const name of words(state, line)) state.registers.delete(name);
  },
  rn(state, line) {
    const [from = '', to] = words(state, line);
    copyDefinition(state, from, to);
    state.definitions.delete(from);
  },
  als(state, line) {
    const [to, from] = words(state, line);
    copyDefinition(state, from, to);
  },
  // Diverted text appears where it is written, so calling the diversion adds nothing.
  di: (state, line) => store(state, words(state, line)[0] ?? '', '', false),
  shift(state, line) {
    const { args = [] } = state.input;
    spend(state, args.length);
    args.splice(1, evaluate(state, splitArguments(line.text)[0] ?? '1'));
  },
  do: (state, line) => nested(state, '.do', () => runLine(state, standIn(`.${line.text}`, line))),
  return: jump('return'),
  break: jump('break'),
  continue: jump('continue'),
};

function jump(kind: State['jump']): Request {
  return (state) => {
    if (state.input.origin) state.jump = kind;
  };
}
