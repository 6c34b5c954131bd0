// Roff's own requests for layout, and those that mean nothing outside a typesetter.
import { blankLine, endLeaf, isRigid, lineBreak, setFill, startIndent, top } from '../build/blocks.js';
import { evaluate } from '../language/numbers.js';
import { setFont, writeLine } from '../language/text.js';
import { type Macro, type State, warn } from '../state.js';

const typesetting = `ad na hy nh hw hc hla hlm hym hys hpf hpfa hcode ll lt pl po pn ps vs ss cs bd lg kern tkf fam fp ftr fspecial
  special sty ne ns rs mk rt wh ch dt it itc em ev evc ls mc nm nn pc lf tc lc fc fl af blm lsm cp ec cu ul uf sv os da box boxa
  char fchar schar rchar cflags shc color defcolor gcolor fcolor warn spreadwarn tm tm1 tmc pm pev pnr ptr ab ex mso device
  output linetabs nroff troff vpt sizes PD DT UC AT IX UN LINKSTYLE EQ EN`;

/** These would run programs, or read and write files. */
const unsafe = 'sy pi pso open opena close write writec writem cf trf nx rd';

function space(state: State, [distance = '1']: string[]): void {
  if (evaluate(state, distance, 'v') > 0) blankLine(state);
  else lineBreak(state);
}

function indent(state: State, [distance = '0']: string[]): void {
  lineBreak(state);
  if (isRigid(state) || state.leaf?.kind === 'label') return;
  endLeaf(state);
  if (top(state).kind === 'indent' && !distance.startsWith('+')) state.frames.pop();
  if (evaluate(state, distance, 'm') > 0 && top(state).kind !== 'indent') startIndent(state, 'indent');
}

/** Centred lines are not filled. */
function centre(state: State, [count = '1']: string[]): void {
  lineBreak(state);
  if (evaluate(state, count) > 0) state.traps.push(() => lineBreak(state));
}

export const layoutRequests: Record<string, Macro> = {
  ...Object.fromEntries(typesetting.split(/\s+/).map((name) => [name, () => {}])),
  ...Object.fromEntries(
    unsafe.split(' ').map((name) => [name, (state: State) => warn(state, 'ignored-request', `.${name} is never run`)]),
  ),
  br: lineBreak,
  brp: lineBreak,
  bp: lineBreak,
  ti: lineBreak,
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
  ta(state, stops) {
    if (state.leaf?.kind !== 'code' && stops.length > 0) state.tabStops = true;
  },
};
