// The man package, with groff's extensions.
import { oneLine } from '../../info.js';
import {
  append,
  blankLine,
  closeItem,
  closePair,
  endBlock,
  endInset,
  endLeaf,
  isRigid,
  lineBreak,
  openPair,
  put,
  resetFont,
  setFill,
  startFlushInset,
  startHeading,
  startIndent,
  startItem,
  startLeaf,
} from '../build/blocks.js';
import { codeNode, isDirected } from '../build/code.js';
import { withTabStops } from '../build/leaves.js';
import { evaluate } from '../language/numbers.js';
import { endTextLine, renderPlain, setFont, write, writeLine } from '../language/text.js';
import { type Macro, type State, standIn } from '../state.js';
import { addRule } from './tbl.js';

export function plainArguments(state: State, args: string[]): string[] {
  return args.map((argument) => oneLine(renderPlain(state, argument)));
}

function title(state: State, args: string[]): void {
  if (state.table) return void addRule(state.table);
  const [title, section, version, source, manual] = plainArguments(state, args);
  state.header ??= { title, section, version, source, manual };
}

function heading(depth: 2 | 3): Macro {
  return (state, args) => {
    startHeading(state, depth);
    state.tabStops = undefined;
    if (args.length > 0) writeLine(state, args.join(' '));
  };
}

function paragraph(state: State): void {
  if (isRigid(state)) blankLine(state);
  else closeItem(state);
}

function indentedParagraph(state: State, [tag]: string[]): void {
  if (state.table || (!tag && isRigid(state))) blankLine(state);
  else startItem(state, tag ? {} : undefined);
  if (tag) writeLine(state, tag);
}

function taggedParagraph(state: State): void {
  if (state.table) lineBreak(state);
  else startItem(state, {});
}

/** The tree has no outdent, so a margin that does not move in stays where it is. */
function inset(state: State, [distance]: string[]): void {
  if (isRigid(state)) lineBreak(state);
  else if (/^(-|0+[a-z]?$)/.test(distance ?? '')) startFlushInset(state);
  else if (distance === '4') startIndent(state, 'inset', state.isFromDocBook ? 'surely' : 'likely');
  else startIndent(state, 'inset');
}

function startExample(state: State): void {
  if (state.table) setFill(state, false);
  // Outside Tcl's sections an example is as likely C or shell.
  else startCode(state, 'EX', isTclSection(state.header?.section ?? '') || isDirected(state, state.line.start));
}

function isTclSection(section: string): boolean {
  return /^n|tcl|tk/i.test(section);
}

/** Sets its arguments, or else the next line. */
function inFont(font: string): Macro {
  return (state, args) => {
    setFont(state, font);
    if (args.length === 0) return void state.traps.push(() => resetFont(state));
    inTurn(font, font)(state, [args.join(' ')]);
  };
}

function inTurn(even: string, odd: string): Macro {
  return (state, args) => {
    state.joined = false;
    for (const [index, argument] of args.entries()) {
      setFont(state, index % 2 ? odd : even);
      write(state, standIn(argument, state.line));
    }
    resetFont(state);
    if (args.length > 0) endTextLine(state);
  };
}

export function startCode(state: State, opener: string, example: boolean): void {
  endBlock(state);
  openPair(state, opener);
  const { start } = state.line;
  const leaf = startLeaf(state, 'code', (runs) => {
    const closed = state.line.text.includes(opener === 'CS' ? 'CE' : 'EE');
    const end = closed ? state.line.end : (runs.at(-1)?.end ?? start);
    append(state, withTabStops(codeNode(state, runs, { start, end }, example), leaf.tabStops));
  });
}

export function endCode(state: State, opener: string): void {
  if (closePair(state, opener)) endLeaf(state);
  // Both `.CE` and `.EE` end with `.fi`, on which pages rely.
  if (!isRigid(state) && !state.open.has('DS')) setFill(state, true);
}

export function startLink(state: State, opener: string, url: string): void {
  openPair(state, opener);
  state.url = url;
}

/** A link with no text shows its address. */
function endLink(state: State, opener: string, trailing: string[]): void {
  if (!closePair(state, opener)) return;
  const { url = '', line } = state;
  if (state.leaf?.runs.at(-1)?.url !== url) put(state, url.replace(/^mailto:/, ''), line.start, line.end, false);
  else if (trailing.length > 0) unputSpace(state);
  else return void Object.assign(state, { url: undefined });
  state.url = undefined;
  writeLine(state, trailing.join(' '));
}

/** Takes back the end of the last line, for punctuation that follows it. */
function unputSpace(state: State): void {
  const last = state.leaf?.runs.at(-1);
  if (last?.text === '\n' || last?.text === ' ') state.leaf?.runs.pop();
  else if (last) last.text = last.text.trimEnd();
}

/** `.URL address text trailing` and `.MTO`, from groff's www package. */
function wholeLink(scheme: string): Macro {
  return (state, [address = '', text, trailing = '']) => {
    state.url = scheme + renderPlain(state, address);
    write(state, standIn(text || address, state.line));
    state.url = undefined;
    writeLine(state, trailing);
  };
}

function startSynopsis(state: State, [command = '']: string[]): void {
  if (state.open.delete('SY')) lineBreak(state);
  else paragraph(state);
  openPair(state, 'SY');
  writeLine(state, `\\fB${command}\\fR`);
}

export const manMacros: Record<string, Macro> = {
  TH: title,
  SH: heading(2),
  SS: heading(3),
  PP: paragraph,
  LP: paragraph,
  P: paragraph,
  HP: paragraph,
  IP: indentedParagraph,
  TP: taggedParagraph,
  TQ: taggedParagraph,
  RS: inset,
  RE: (state, [level = '']) => (isRigid(state) ? lineBreak(state) : endInset(state, evaluate(state, level))),
  B: inFont('B'),
  I: inFont('I'),
  SB: inFont('B'),
  SM: (state, args) => void (args.length > 0 && writeLine(state, args.join(' '))),
  BI: inTurn('B', 'I'),
  BR: inTurn('B', 'R'),
  IB: inTurn('I', 'B'),
  IR: inTurn('I', 'R'),
  RB: inTurn('R', 'B'),
  RI: inTurn('R', 'I'),
  EX: startExample,
  EE: (state) => (state.table ? setFill(state, true) : endCode(state, 'EX')),
  UR: (state, [url = '']) => startLink(state, 'UR', renderPlain(state, url)),
  UE: (state, trailing) => endLink(state, 'UR', trailing),
  ME: (state, trailing) => endLink(state, 'MT', trailing),
  URL: wholeLink(''),
  MTO: wholeLink('mailto:'),
  MR: (state, [page, section = '', trailing = '']) => writeLine(state, `\\fB${page ?? ''}\\fR(${section})${trailing}`),
  SY: startSynopsis,
  YS: (state) => void (closePair(state, 'SY') && paragraph(state)),
};
