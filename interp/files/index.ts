import { define, defineEnsemble, type Family } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { PosixError, posix } from '../host/files/posix.js';
import { channelNames } from '../io/index.js';
import { absolutePath, homeOf } from '../paths/resolve.js';
import { str } from '../values/value.js';
import { attributes } from './attributes.js';
import { changeCommands } from './change-commands.js';
import { glob } from './glob.js';
import { nameCommands } from './name-commands.js';
import { statusCommands } from './status-commands.js';
import { tempfile } from './tempfile.js';

function changeFolder(interp: Interp, name: string): string {
  const { files } = interp.host;
  const path = absolutePath(interp, name);
  posix(`couldn't change working directory to "${name}"`, () => {
    if (files.stat(path).type !== 'directory') throw new PosixError('ENOTDIR');
    if (!files.allows(path, 'execute')) throw new PosixError('EACCES');
    files.cwd = files.realPath(path);
  });
  return '';
}

const subcommands = {
  ...nameCommands,
  ...statusCommands,
  ...changeCommands,
  attributes,
  channels: channelNames,
  tempfile,
};

export const files: Family = {
  commands: {
    cd: define(
      '?dirName?',
      (interp, args) => changeFolder(interp, args.length > 1 ? str(args[1]) : homeOf(interp, '')),
      { unsafe: true },
    ),
    file: defineEnsemble('tcl::file', subcommands, { unsafe: true }),
    glob,
    pwd: define('', (interp) => interp.host.files.cwd, { unsafe: true }),
  },
};
