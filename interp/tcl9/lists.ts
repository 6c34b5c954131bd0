import { listCommands } from '../commands/collections/lists.js';
import { define, type Family, type Run } from '../core/definition.js';
import { finish } from '../core/task.js';
import { str } from '../values/value.js';

const ledit: Run = (interp, args) => {
  const name = str(args[1]);
  return interp.setVar(name, finish(listCommands.lreplace.run(interp, args.with(1, interp.getVar(name)))));
};

export function lists(): Family {
  return { commands: { ledit: define('listVar first last ?element ...?', ledit) } };
}
