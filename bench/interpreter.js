import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tcllib, tclsh } from '../scripts/needs.js';
import { figures, heading, race, row, tclman, verdict } from './measure.js';

const here = fileURLToPath(new URL('.', import.meta.url));
/** A short run is mostly Node's start and V8's warm-up, and a long one mostly the interpreter. */
const ROUNDS = [1, 8];

function compare(program, rounds, release) {
  const args = [join(here, 'rounds.tcl'), join(here, 'programs', program), String(rounds)];
  const run = ['run', '--lib', tcllib, ...args];
  const [theirs, ours, old] = race([[tclsh, ...args], tclman(...run), ...(release ? [release(...run)] : [])], 3);
  if (ours.stdout !== theirs.stdout) throw new Error(`${program} does not print what it prints in tclsh`);
  return { theirs, ours, speed: theirs.seconds / ours.seconds, oldSpeed: old && theirs.seconds / old.seconds };
}

export function interpreter(_scratch, release) {
  heading(
    'program',
    ...ROUNDS.flatMap((rounds) => [`tclsh, ${rounds}×`, `tclman, ${rounds}×`, 'speed']),
    "the release's",
  );
  const oldSpeeds = [];
  const table = readdirSync(join(here, 'programs')).map((program) => {
    const results = ROUNDS.map((rounds) => compare(program, rounds, rounds > 1 && release));
    oldSpeeds.push(results.at(-1).oldSpeed);
    row(
      basename(program, '.tcl'),
      ...results.flatMap(({ theirs, ours, speed }) => [figures(theirs), figures(ours), speed.toFixed(2)]),
      oldSpeeds.at(-1).toFixed(2),
    );
    return results.map(({ speed }) => speed);
  });
  const columns = ROUNDS.map((_, index) => table.map((speeds) => speeds[index]));
  const summary = (name, least, summarise) =>
    row(
      name,
      ...columns.map(summarise).flatMap((speed) => ['', verdict(`≥ ${least}`, speed >= least), speed.toFixed(2)]),
      summarise(oldSpeeds).toFixed(2),
    );
  summary('geometric mean', 1.5, (speeds) => speeds.reduce((a, b) => a * b) ** (1 / speeds.length));
  summary('slowest', 0.5, (speeds) => Math.min(...speeds));
}
