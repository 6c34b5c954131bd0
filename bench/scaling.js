import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freshBuild, manuals } from './commands.js';
import { figures, heading, race, row, tclman, verdict } from './measure.js';

const STEPS = 500_000;

function compared(work, [small, large]) {
  const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  row(
    work,
    figures(small),
    figures(large),
    time.toFixed(1),
    memory.toFixed(1),
    verdict('≤ 12', Math.max(time, memory) <= 12),
  );
}

function manyPages(scratch) {
  const copies = Array.from({ length: 10 }, (_, index) => join(scratch, `copy${index}`));
  for (const copy of copies) cpSync(manuals[0], copy, { recursive: true });
  const out = join(scratch, 'many');
  return race([freshBuild(out, '--no-test', copies[0]), freshBuild(out, '--no-test', ...copies)], 3);
}

function longPage(scratch) {
  const [head, body] = readFileSync(join(manuals[1], 'text.n'), 'utf8').split(/(?=^\.SH DESCRIPTION)/m);
  const commands = [3, 30].map((times) => {
    const file = join(scratch, `long${times}.n`);
    writeFileSync(file, head + body.repeat(times));
    return tclman('convert', file, '--to', 'html');
  });
  return race(commands, 3);
}

/** The time is that of the loop alone, which Node's start would hide. */
function edits(edit) {
  const script = fileURLToPath(new URL('growth.tcl', import.meta.url));
  const runs = race(
    [STEPS, 10 * STEPS].map((steps) => tclman('run', script, edit, String(steps))),
    3,
  );
  return runs.map((run) => ({ ...run, seconds: Number(run.stdout) }));
}

export function scaling(scratch) {
  heading('work', 'once', 'ten times', 'time', 'memory', 'target');
  compared("`build --no-test` of Tcl's pages", manyPages(scratch));
  compared('`convert` of a page of three times `text.n`', longPage(scratch));
  for (const edit of ['lappend', 'append', 'lset', 'dict set of integers', 'dict set of words']) {
    const work = `${STEPS.toLocaleString('en')} ${edit.replace(/^(dict )?\w+/, '`$&`')}`;
    compared(work, edits(edit));
  }
}
