// The last release, which the benchmark runs beside the working tree.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMIT = '248a475';
const PROGRAM = 'dist/bin/index.js';

const root = fileURLToPath(new URL('..', import.meta.url));

function buildIn(folder) {
  mkdirSync(folder);
  const archive = join(folder, 'release.tar');
  execFileSync('git', ['archive', '--output', archive, COMMIT], { cwd: root });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  execFileSync(process.execPath, ['.ci/build.js'], { cwd: folder });
}

/** Gives a function from arguments to the release's command. Unless it is `built` already, it is built on first use. */
export function releaseCommand(scratch, built) {
  const folder = built === undefined ? join(scratch, 'release') : resolve(built);
  if (built !== undefined && !existsSync(join(folder, PROGRAM))) throw new Error(`${built} has no ${PROGRAM}`);
  return (...args) => {
    if (!existsSync(folder)) buildIn(folder);
    return [process.execPath, join(folder, PROGRAM), ...args];
  };
}
