// Roff's own requests for layout, and those that mean nothing outside a typesetter.
import { limits } from '../../limits.js';
import { blankLine, endLeaf, isRigid, lineBreak, putIndent, setFill, startIndent } from '../build/blocks.js';
import { EN, evaluate } from '../language/numbers.js';
import { setFont, writeLine } from '../language/text.js';
import { type Macro, type State, warn } from '../state.js';

const typesetting = `ad na hy nh hw hc hla hlm hym hys hpf hpfa hcode ll lt pl po pn ps vs ss cs bd lg kern tkf fam fp ftr fspecial
  special sty ne ns rs mk rt wh ch dt it itc em ev evc ls mc nm nn pc lf tc lc fc fl af blm lsm cp cu ul uf sv os da box boxa
  schar rchar cflags shc color defcolor gcolor fcolor warn spreadwarn tm tm1 tmc pm pev pnr ptr ab ex mso device
  output linetabs nroff troff vpt sizes PD UC AT IX UN LINKSTYLE EQ EN`;

/** These would run programs, or read and write files. */
const unsafe = 'sy pi pso open opena close write writec writem cf trf nx rd';

/** Some pages go in with `.in` again and again, and leave it to the next paragraph to come back. */
const deepestIndent = 3;
const farthestStop = 200;

function space(state: State, [distance = '1']: string[]): void {
  if (evaluate(state, distance, 'v') > 0) blankLine(state);
  else lineBreak(state);
}

function indent(state: State, [distance]: string[]): void {
  lineBreak(state);
  if (isRigid(state) || state.leaf?.kind === 'label') return;
  endLeaf(state);
  const { frames } = state;
  const margin = frames.findLastIndex((frame) => frame.kind !== 'indent') + 1;
  if (distance === undefined || distance.startsWith('-')) frames.length = Math.max(margin, frames.length - 1);
  else if (!distance.startsWith('+')) frames.length = margin;
  const isIn = evaluate(state, distance ?? '0', 'm') > 0;
  if (isIn && frames.length - margin < deepestIndent) startIndent(state, 'indent');
}

/** The next line only. One that hangs out to the left just starts a line. */
function temporaryIndent(state: State, [distance = '0']: string[]): void {
  lineBreak(state);
  const columns = Math.min(Math.round(evaluate(state, distance, 'm') / EN), 40);
  if (columns > 0 && !state.table && state.leaf?.kind !== 'label') putIndent(state, columns);
}

/** Centred lines are not filled. */
function centre(state: State, [count = '1']: string[]): void {
  lineBreak(state);
  state.unfilledLines = evaluate(state, count);
}

/** Each stop is a distance from the margin or, after `+`, from the stop before. All are taken as left-aligned. */
function setTabStops(state: State, distances: string[]): void {
  const stops: number[] = [];
  for (const distance of distances.slice(0, limits.tableColumns)) {
    const column = Math.round(evaluate(state, distance, 'm') / EN) + (distance[0] === '+' ? (stops.at(-1) ?? 0) : 0);
    if (column > (stops.at(-1) ?? 0) && column <= farthestStop) stops.push(column);
  }
  const { leaf } = state;
  const tabStops = stops.length > 0 ? stops : undefined;
  if (leaf?.kind !== 'code') state.tabStops = tabStops;
  // Stops that are cleared below some tabs have done their work there.
  if (leaf && (tabStops || !leaf.runs.some((run) => run.text.includes('\t')))) leaf.tabStops = tabStops;
}

export const layoutRequests: Record<string, Macro> = {
  ...Object.fromEntries(typesetting.split(/\s+/).map((name) => [name, () => {}])),
  ...Object.fromEntries(
    unsafe.split(' ').map((name) => [name, (state: State) => warn(state, 'ignored-request', `.${name} is never run`)]),
  ),
  // Troff's own `.cs` takes a font.
  cs(state, args) {
    if (args.length === 0) warn(state, 'unbalanced-block', '.cs starts no example: that is .CS');
  },
  br: lineBreak,
  brp: lineBreak,
  bp: lineBreak,
  ti: temporaryIndent,
  sp: space,
  in: indent,
  ce: centre,
  rj: centre,
  nf: (state) => setFill(state, false),
  fi: (state) => setFill(state, true),
  // Pictures for pic are shown as their source.
  PS: (state) => setFill(state, false),
  PE: (state) => setFill(state, true),
  ft: (state, [name = 'P']) => setFont(state, name),
  tl(state, args) {
    const title = args.join(' ');
    writeLine(state, title.split(title.charAt(0)).join(' '));
  },
  ta: setTabStops,
  DT: (state) => setTabStops(state, []),
};
