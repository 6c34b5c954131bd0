import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tcllib, tclsh } from '../scripts/needs.js';
import { figures, heading, race, row, tclman, verdict } from './measure.js';

const here = fileURLToPath(new URL('.', import.meta.url));
/** A short run is mostly Node's start and V8's warm-up, and a long one mostly the interpreter. */
const ROUNDS = [1, 8];

function compare(program, rounds) {
  const args = [join(here, 'rounds.tcl'), join(here, 'programs', program), String(rounds)];
  const [theirs, ours] = race([[tclsh, ...args], tclman('run', '--lib', tcllib, ...args)], 3);
  if (ours.stdout !== theirs.stdout) throw new Error(`${program} does not print what it prints in tclsh`);
  return { theirs, ours, speed: theirs.seconds / ours.seconds };
}

export function interpreter() {
  heading('program', ...ROUNDS.flatMap((rounds) => [`tclsh, ${rounds}×`, `tclman, ${rounds}×`, 'speed']));
  const table = readdirSync(join(here, 'programs')).map((program) => {
    const results = ROUNDS.map((rounds) => compare(program, rounds));
    row(
      basename(program, '.tcl'),
      ...results.flatMap(({ theirs, ours, speed }) => [figures(theirs), figures(ours), speed.toFixed(2)]),
    );
    return results.map(({ speed }) => speed);
  });
  const columns = ROUNDS.map((_, index) => table.map((speeds) => speeds[index]));
  const summary = (name, least, summarise) =>
    row(
      name,
      ...columns.map(summarise).flatMap((speed) => ['', verdict(`≥ ${least}`, speed >= least), speed.toFixed(2)]),
    );
  summary('geometric mean', 1.5, (speeds) => speeds.reduce((a, b) => a * b) ** (1 / speeds.length));
  summary('slowest', 0.5, (speeds) => Math.min(...speeds));
}
