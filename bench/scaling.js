import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freshBuild, manuals } from './commands.js';
import { figures, heading, race, row, tclman, verdict } from './measure.js';

const STEPS = 500_000;
/** What these look for is a factor of ten, which no noise hides. */
const RUNS = 1;

function compared(work, [small, large]) {
  const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  heading('work', 'once', 'ten times', 'time', 'memory', 'target');
  row(
    work,
    figures(small),
    figures(large),
    time.toFixed(1),
    memory.toFixed(1),
    verdict('≤ 12', Math.max(time, memory) <= 12),
  );
}

export function manyPages(scratch) {
  const copies = Array.from({ length: 10 }, (_, index) => join(scratch, `copy${index}`));
  for (const copy of copies) cpSync(manuals[0], copy, { recursive: true });
  for (const [work, command] of [
    ['build --no-test', (paths) => freshBuild(join(scratch, 'many'), tclman, ...paths)],
    ['test', (paths) => tclman('test', ...paths)],
    ['check', (paths) => tclman('check', ...paths)],
  ]) {
    compared(`\`${work}\` of Tcl's pages`, race([copies.slice(0, 1), copies].map(command), RUNS));
  }
}

export function longPage(scratch) {
  const [head, body] = readFileSync(join(manuals[1], 'text.n'), 'utf8').split(/(?=^\.SH DESCRIPTION)/m);
  const commands = [3, 30].map((times) => {
    const file = join(scratch, `long${times}.n`);
    writeFileSync(file, head + body.repeat(times));
    return tclman('convert', file, '--to', 'html');
  });
  compared('`convert` of a page of three times `text.n`', race(commands, RUNS));
}

const ROFF_HEAD = '.TH changes n\n.SH NAME\nchanges \\- A long list\n.SH DESCRIPTION\n';

/** Each has a name, a file's ending, a number of items, a head, and the text of an item. */
const longLists = [
  ['numbered items', 'md', 400, '', (n) => `${n}. Mend [#${n}](https://example.org/${n}) in \`f${n}\`\n`],
  ['items with two sub-items', 'md', 600, '', (n) => `- Change ${n}\n  - one\n  - two\n`],
  ['such items inside a quote', 'md', 600, '', (n) => `> - Change ${n}\n>   - one\n>   - two\n`],
  ['table rows', 'md', 600, 'a | b\n-- | --\n', (n) => `\`f${n}\` | [#${n}](https://example.org/${n})\n`],
  ['footnotes and definitions', 'md', 600, '', (n) => `See [v${n}].[^${n}]\n\n[v${n}]: /${n}\n[^${n}]: Note\n\n`],
  ['`.TP` entries', 'n', 2000, ROFF_HEAD, (n) => `.TP\n\\fBchanges f${n}\\fR\nSee \\fBchanges f1\\fR.\n`],
];

/** Every list is converted to HTML, and the second and the last go through the other commands too. */
export function lists(scratch) {
  const converting = (format) => [`convert --to ${format}`, (file) => tclman('convert', file, '--to', format)];
  const works = [
    ...['html', 'markdown', 'text'].map(converting),
    ['build', (file) => tclman('build', file, '--out', `${file}.site`)],
    ['check', (file) => tclman('check', file)],
  ];
  for (const [index, [name, ending, count, head, item]] of longLists.entries()) {
    const files = [count, 10 * count].map((length) => {
      const file = join(scratch, `list${length}.${ending}`);
      writeFileSync(file, head + Array.from({ length }, (_, at) => item(at + 1)).join(''));
      return file;
    });
    for (const [work, command] of index === 1 || ending === 'n' ? works : works.slice(0, 1)) {
      compared(`\`${work}\` of ${count.toLocaleString('en')} ${name}`, race(files.map(command), RUNS));
    }
  }
}

/** The time is that of the loop alone, which Node's start would hide. */
function timesOfEdit(edit) {
  const script = fileURLToPath(new URL('growth.tcl', import.meta.url));
  const runs = race(
    [STEPS, 10 * STEPS].map((steps) => tclman('run', script, edit, String(steps))),
    RUNS,
  );
  return runs.map((run) => ({ ...run, seconds: Number(run.stdout) }));
}

export function edits() {
  for (const edit of ['lappend', 'append', 'lset', 'dict set of integers', 'dict set of words']) {
    const work = `${STEPS.toLocaleString('en')} ${edit.replace(/^(dict )?\w+/, '`$&`')}`;
    compared(work, timesOfEdit(edit));
  }
}
