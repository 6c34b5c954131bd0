// Escapes that are well-formed roff, and yet were meant as something else: `\fspeed`, `\Bwhisk`, `"\0"`.
import type { Line, State } from '../state.js';
import { type Escape, takesDelimited } from './lex.js';

const ADVICE = 'a backslash is \\e';

/** Those that mean something to Tcl too: in an example, that is what the author meant. */
const tclEscapes = new Set('abdmrsuxADMSY');
/** Their argument names a colour, a variable or a macro, and no such name in a man page is one letter long. */
const takesLongName = new Set('gmMVY');
/** Besides those with longer names. The last are from older systems, which groff sets in the current font. */
const oneLetterFont = /^[RBIPCV\dHLS]$/;
const fontLetter = /^[BIRP]$/;

/** It stands alone in quotes or in a font, as when a page speaks of it. */
function isQuoted(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 3), start), text.slice(end, end + 3)];
  const quote = /["']$/.exec(before)?.[0];
  return quote ? after.startsWith(quote) : /\\f[BI]$/.test(before) && /^\\f[RP]/.test(after);
}

function fontSlip(state: State, written: string): string | undefined {
  const name = written.slice(2);
  if (name.length !== 1 || name === '\\' || oneLetterFont.test(name)) return undefined;
  // The page may have mounted a font under that name.
  if (
    /\w/.test(name) &&
    new RegExp(`^\\.\\s*(ftr|fp\\s+\\d+)\\s+${name}\\s`, 'm').test(state.input.text.slice(0, 20_000))
  )
    return undefined;
  if (state.leaf?.kind === 'code' && !/[a-z]/i.test(name)) return `${written} is no font; ${ADVICE}`;
  const meant = fontLetter.test(name.toUpperCase()) ? `\\f${name.toUpperCase()}` : `\\fI${name} or \\fB${name}`;
  return `${written} is no font; did you mean ${meant}?`;
}

/** Whether a half-line motion has none back in its line, nor in the lines around it. */
function isLoneMotion({ input }: State, line: Line, name: string): boolean {
  const partner = name === 'u' ? '\\d' : '\\u';
  return line.exact && !input.text.slice(Math.max(0, line.start - 200), line.end + 200).includes(partner);
}

function printsNothing(state: State, line: Line, start: number, { name, argument, end }: Escape): boolean {
  const isCode = state.leaf?.kind === 'code';
  if (name === 's') return argument === '';
  if (isCode && tclEscapes.has(name)) return true;
  if (name === 'u' || name === 'd') return isLoneMotion(state, line, name);
  if (takesLongName.has(name)) return end === start + 3;
  // In a macro's argument or a table, these two are a real tab and a leader.
  if (!line.exact || state.table) return false;
  if (name === 't') return isQuoted(line.text, start, end) || (isCode && line.text.lastIndexOf('"', start) >= 0);
  return name === 'a' || name === 'r';
}

/** What is wrong with the escape whose backslash is at `start`, if it is surely a slip. */
export function slipIn(state: State, line: Line, start: number, found: Escape): string | undefined {
  const { name, end } = found;
  const { text } = line;
  if (name === 'f') return fontSlip(state, text.slice(start, end));
  if (name === 'F' && end === start + 3 && /^[BIR]$/.test(found.argument))
    return `\\F${found.argument} is no font; did you mean \\f${found.argument}?`;
  if (name === '0') return isQuoted(text, start, end) ? `\\0 prints a space; ${ADVICE}` : undefined;
  if (name === 'c') return /\w/.test(text.charAt(end)) ? `\\c ends its line; ${ADVICE}` : undefined;
  if (takesDelimited.has(name) && /[\w\s.,;:)\]}]/.test(text.charAt(start + 2))) {
    const advice = fontLetter.test(name) ? `did you mean \\f${name}?` : ADVICE;
    return `\\${name} swallows the text up to the next "${text.charAt(start + 2)}"; ${advice}`;
  }
  return printsNothing(state, line, start, found) ? `\\${name} prints nothing; ${ADVICE}` : undefined;
}
