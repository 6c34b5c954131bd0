// Times whole processes. Peak memory and processor time come from GNU time.
import { spawnSync } from 'node:child_process';
import { cli } from '../scripts/needs.js';

// Node reads the certificates that this names at every start, which would flatter a ratio to `node -e 0`.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;

export function tclman(...args) {
  return [process.execPath, cli, ...args];
}

function once(command) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync('/usr/bin/time', ['-f', '%M %U %S', ...command], {
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  // `test` and `check` end with 1 when they find a fault, as they do in the corpus.
  const worst = command.includes('test') || command.includes('check') ? 1 : 0;
  if (error || status > worst) throw new Error(`${command.join(' ')}: ${error ?? stderr}`);
  const [kilobytes, user, system] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { seconds, megabytes: kilobytes / 1024, processorSeconds: user + system, stdout };
}

export function median(items, key = (item) => item) {
  return items.toSorted((a, b) => key(a) - key(b))[items.length >> 1];
}

/** The median run of each command. They take turns, so that a change in the machine's load meets all alike. */
export function race(commands, runs = 5) {
  const rounds = Array.from({ length: runs }, () => commands.map(once));
  return commands.map((_, index) =>
    median(
      rounds.map((round) => round[index]),
      (run) => run.seconds,
    ),
  );
}

export function figures({ seconds, megabytes }) {
  return `${seconds.toPrecision(3)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ''}`;
}

export function withProcessorTime(run) {
  // GNU time counts in hundredths of a second.
  return run.processorSeconds >= 0.1 ? `${figures(run)}, ${run.processorSeconds.toPrecision(3)} s CPU` : figures(run);
}

export function row(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

let lastHeading;

/** Starts a table, unless the rows before were of the same one. */
export function heading(...cells) {
  if (cells.join() === lastHeading) return;
  lastHeading = cells.join();
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

export function verdict(target, isMet) {
  return `${target}: ${isMet ? 'met' : '**missed**'}`;
}
