import { isBreak } from '../commands/language/loops.js';
import { Choices, type Definition, define, type Family, type Run } from '../core/definition.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import { statusFields } from '../files/status-commands.js';
import { freeName } from '../files/tempfile.js';
import { posix } from '../host/files/posix.js';
import { optionsWithProfile } from '../io/channels/options.js';
import { type Channel, getChannel } from '../io/index.js';
import { absolutePath, homeOf, withHome } from '../paths/resolve.js';
import type { Role } from '../values/completion.js';
import { TclDict } from '../values/dict.js';
import { bool, str, type Value } from '../values/value.js';
import { TCL_9 } from './dialect.js';
import { original } from './overlay.js';

const modes = new Choices('mode', ['binary', 'text']);
const BODY: Role = { label: '"foreachLine" body' };

/** It goes through `open` and `close`, so that a safe interpreter gets no way round them. */
function* withFile(interp: Interp, name: Value, access: string, mode: Value, use: (channel: Value) => Task): Task {
  const channel = yield* interp.invoke(['::open', name, modes.match(mode) === 'binary' ? `${access}b` : access]);
  let result: Value;
  try {
    result = yield* use(channel);
  } catch (thrown) {
    const completion = caught(thrown);
    yield* interp.invoke(['::close', channel]);
    throw completion;
  }
  yield* interp.invoke(['::close', channel]);
  return result;
}

const readFile: Run = (interp, [, name, mode = 'text']) =>
  withFile(interp, name, 'r', mode, (channel) => interp.invoke(['::read', channel]));

const writeFile: Run = (interp, args) =>
  withFile(interp, args[1], 'w', args.length > 3 ? args[2] : 'text', (channel) =>
    interp.invoke(['::puts', '-nonewline', channel, args[args.length - 1]]),
  );

const foreachLine: Run = (interp, [, variable, name, body]) =>
  withFile(interp, name, 'r', 'text', function* (channel) {
    while (Number(yield* interp.invoke(['::gets', channel, variable])) >= 0) {
      interp.budget.step();
      try {
        yield* interp.evalBody(body, BODY);
      } catch (thrown) {
        if (isBreak(thrown)) break;
      }
    }
    return '';
  });

const tempdir: Run = (interp, [, template = '']) => {
  const name = freeName(interp, str(template));
  const { files } = interp.host;
  const path = absolutePath(interp, name);
  posix("can't create temporary directory", () => {
    files.makeFolder(path);
    files.change(path, { mode: 0o700 });
  });
  return name;
};

/** No match is no error, except to a package that was written for Tcl 8. */
const glob: Run = (interp, args) =>
  original('glob').run(interp, interp.settings.dialect === TCL_9 ? args.toSpliced(1, 0, '-nocomplain') : args);

/** With no variable, it gives a dictionary. */
function status(call: 'stat' | 'lstat'): Definition {
  const run: Run = (interp, args) =>
    args.length > 2
      ? original(`tcl::file::${call}`).run(interp, args)
      : TclDict.of(statusFields(interp, str(args[1]), call).flat());
  return define('name ?varName?', run, { unsafe: true, syntax: 'name varName:writtenVariable?' });
}

function isBinary({ encoding, reader, writer, sides }: Channel): boolean {
  const isPlain = (side: Channel['reader' | 'writer']) => side.translation === 'lf' && side.eofCharacter === '';
  return (
    ['binary', 'iso8859-1'].includes(encoding.name) &&
    (!sides.read || isPlain(reader)) &&
    (!sides.write || isPlain(writer))
  );
}

export function files(): Family {
  const unsafe = { unsafe: true };
  return {
    commands: {
      fconfigure: { ...original('fconfigure'), options: optionsWithProfile },
      'tcl::chan::configure': { ...original('tcl::chan::configure'), options: optionsWithProfile },
      foreachLine: define('varName filename body', foreachLine, {
        syntax: 'varName:writtenVariable filename body:script',
      }),
      glob: { ...original('glob'), run: glob },
      readFile: define('filename ?mode?', readFile),
      writeFile: define('filename ?mode? data', writeFile),
      'tcl::chan::isbinary': define('channel', (interp, [, name]) => bool(isBinary(getChannel(interp, name)))),
      'tcl::file::home': define('?user?', (interp, [, user = '']) => homeOf(interp, str(user)), unsafe),
      'tcl::file::lstat': status('lstat'),
      'tcl::file::stat': status('stat'),
      'tcl::file::tempdir': define('?template?', tempdir, unsafe),
      'tcl::file::tildeexpand': define('path', (interp, [, name]) => withHome(interp, str(name)), unsafe),
    },
  };
}
