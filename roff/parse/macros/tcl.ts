// The macros of Tcl's man.macros, by what they mean rather than how they print.
import {
  append,
  closeItem,
  closePair,
  endBlock,
  endLeaf,
  isRigid,
  lineBreak,
  openPair,
  setFill,
  startHeading,
  startItem,
  startLeaf,
} from '../build/blocks.js';
import { renderPlain, write, writeLine } from '../language/text.js';
import { type Macro, type State, standIn, UNDERLINE } from '../state.js';
import { endCode, plainArguments, startCode, startLink } from './man.js';

function argument(state: State, args: string[]): void {
  const [type = '', name = '', direction = ''] = plainArguments(state, args);
  startItem(state, { argument: { type, name, direction } });
  if (!name) writeLine(state, `\\fI${args[0] ?? ''}`);
  else writeLine(state, `${args[0]} \\fI${args[1]}\\fR${direction && ` (${args[2]})`}`);
}

function option(state: State, args: string[]): void {
  const [flag = '', value] = args;
  // In groff's man package `.OP` is an optional argument in a synopsis.
  if (state.open.has('SY') || (state.inSynopsis && args.length < 3)) {
    writeLine(state, `[\\fB${flag}\\fR${value ? ` \\fI${value}\\fR` : ''}]`);
    return;
  }
  const [, databaseName = '', databaseClass = ''] = plainArguments(state, args);
  state.fill = true;
  startItem(state, { option: { databaseName, databaseClass } });
  writeLine(state, `\\fB${flag}`);
}

function standardOptions(state: State, args: string[]): void {
  const page = plainArguments(state, args)[0] || 'options';
  const { start } = state.line;
  startHeading(state, 2);
  writeLine(state, 'STANDARD OPTIONS');
  openPair(state, 'SO');
  startLeaf(state, 'options', (runs) => {
    const options =
      runs
        .map((run) => run.text)
        .join('')
        .match(/\S+/g) ?? [];
    append(state, { type: 'standardOptions', page, options, position: state.locator.position(start, state.line.end) });
  });
}

function startVersion(state: State, args: string[]): void {
  if (args[1]) lineBreak(state);
  openPair(state, 'VS');
  state.since = plainArguments(state, args)[0] ?? '';
}

function endVersion(state: State): void {
  closePair(state, 'VS');
  state.since = undefined;
}

function startDisplay(state: State): void {
  if (state.leaf?.kind !== 'code') endBlock(state);
  openPair(state, 'DS');
  setFill(state, false);
}

function underline(state: State, [word = '', trailing = '']: string[]): void {
  state.font |= UNDERLINE;
  write(state, standIn(word, state.line));
  state.font &= ~UNDERLINE;
  writeLine(state, trailing);
}

function quoted(text: string): string {
  return `\\(lq${text}\\(rq`;
}

/** The empty string; in groff's man package, with an address, the start of a mail link. */
function emptyString(state: State, [address]: string[]): void {
  if (address?.includes('@') || address?.includes('\\(at'))
    startLink(state, 'MT', `mailto:${renderPlain(state, address)}`);
  else writeLine(state, quoted('') + (address ?? ''));
}

export const tclMacros: Record<string, Macro> = {
  AP: argument,
  AS: () => {},
  OP: option,
  // Debian installs Tk's pages with this name for it, since groff has an `.OP` of its own.
  OOP: option,
  SO: standardOptions,
  SE: (state) => void (closePair(state, 'SO') && closeItem(state)),
  BS(state) {
    openPair(state, 'BS');
    lineBreak(state);
  },
  BE(state) {
    closePair(state, 'BS');
    if (!isRigid(state)) endLeaf(state);
    setFill(state, true);
  },
  CS: (state) => startCode(state, 'CS', true),
  CE: (state) => endCode(state, 'CS'),
  DS: startDisplay,
  DE(state) {
    setFill(state, true);
    closePair(state, 'DS');
  },
  VS: startVersion,
  VE: endVersion,
  UL: underline,
  QW: (state, [text = '', trailing = '']) => writeLine(state, quoted(text) + trailing),
  PQ: (state, [text = '', inside = '', trailing = '']) => writeLine(state, `(${quoted(text)}${inside})${trailing}`),
  QR: (state, [from = '', to = '', trailing = '']) => writeLine(state, `${quoted(from)}\\-${quoted(to)}${trailing}`),
  MT: emptyString,
};
