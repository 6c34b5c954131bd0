// Escapes that stand for other input: strings, registers and a macro's arguments.
import { nested, type State, spend } from '../state.js';
import { sharedMacros } from './include.js';
import { type Escape, readEscape, splitArguments } from './lex.js';

/** Those of the man package and of groff. */
const predefinedStrings = new Map(
  Object.entries({
    lq: '\\(lq',
    rq: '\\(rq',
    R: '\\(rg',
    Tm: '\\(tm',
    S: '',
    HF: 'B',
    la: '\\(la',
    ra: '\\(ra',
    '.T': 'utf8',
  }),
);

/** Pages take us for groff on a terminal, where a character is 24 units wide and a line 40 high. */
const predefinedRegisters = new Map<string, (state: State) => number>(
  Object.entries({
    '.g': () => 1,
    '.x': () => 1,
    '.y': () => 22,
    '.H': () => 24,
    '.V': () => 40,
    '.v': () => 40,
    '.s': () => 10,
    '.l': () => 78 * 24,
    '.u': (state: State) => Number(state.fill),
    '.f': (state: State) => [1, 3, 2, 4][state.font & 3] ?? 1,
    '.$': (state: State) => (state.input.args?.length ?? 1) - 1,
  }),
);

export function hasRegister(state: State, name: string): boolean {
  return (
    state.registers.has(name) || predefinedRegisters.has(name) || sharedMacros(state)?.registers.has(name) === true
  );
}

export function definitionOf(state: State, name: string): string | undefined {
  return state.definitions.get(name) ?? predefinedStrings.get(name) ?? sharedMacros(state)?.definitions.get(name);
}

/** For `\n`, `\n+` and `\n-`. */
export function registerValue(state: State, { name, argument }: Escape): number {
  const key = interpolate(state, argument);
  const register = state.registers.get(key);
  if (!register) return predefinedRegisters.get(key)?.(state) ?? sharedMacros(state)?.registers.get(key)?.value ?? 0;
  if (name !== 'n') register.value += name === 'n+' ? register.step : -register.step;
  return register.value;
}

/** For `\*`: the string as it is stored, with any arguments put in. */
export function stringValue(state: State, { argument }: Escape): string | undefined {
  const call = interpolate(state, argument);
  const args = call.includes(' ') ? splitArguments(call) : [call];
  const value = definitionOf(state, args[0] ?? '');
  if (value === undefined) return undefined;
  spend(state, value.length + 1);
  return withArguments(state, value, args).replace(/\n$/, '').replaceAll('\n', ' ');
}

function argumentValue(name: string, args: string[]): string {
  if (name === '*') return args.slice(1).join(' ');
  if (name !== '@') return args[Number(name)] ?? '';
  return args
    .slice(1)
    .map((argument) => `"${argument.replaceAll('"', '""')}"`)
    .join(' ');
}

/** Replaces `\$1` and its kin. */
export function withArguments(state: State, text: string, args: string[]): string {
  if (!text.includes('$')) return text;
  return text.replace(/\\(?:\\|E?\$(?:([\d*@])|\((\d\d)|\[(\d+)\]))/g, (whole, one, two, many) => {
    if (whole === '\\\\') return whole;
    const name: string = one ?? two ?? many;
    const value = argumentValue(name, args);
    spend(state, value.length + (name === '*' || name === '@' ? args.length : 0));
    return value;
  });
}

/** Replaces strings and registers, and drops escaped newlines. In `copy` mode, as in a definition, `\\` becomes `\`. */
export function interpolate(state: State, text: string, copy = false): string {
  let result = '';
  let from = 0;
  for (let at = text.indexOf('\\'); at >= 0; ) {
    const name = text[at + 1];
    let value: string | undefined;
    let end = at + 2;
    if (name === '*' || name === 'n' || (name === 'E' && !copy && /[*n]/.test(text.charAt(at + 2)))) {
      const found = readEscape(state, text, at);
      end = found.end;
      value = nested(state, `\\${found.name}[${found.argument.slice(0, 40)}]`, () =>
        found.name === '*'
          ? interpolate(state, stringValue(state, found) ?? '', copy)
          : `${registerValue(state, found)}`,
      );
    } else if (name === '\n' || name === '\r') {
      value = '';
      if (name === '\r') end++;
    } else if (copy && (name === '\\' || name === '.')) value = name;
    if (value !== undefined) {
      result += text.slice(from, at) + value;
      from = end;
    }
    at = text.indexOf('\\', end);
  }
  return result + text.slice(from);
}
