import { define, type Family } from '../core/definition.js';
import { ExitSignal } from '../core/halts.js';
import { toInt } from '../values/numbers.js';
import { str } from '../values/value.js';

export const io: Family[] = [
  {
    commands: {
      puts: define('?-nonewline? ?channelId? string', (interp, args) => {
        const text = str(args[args.length - 1]) + (args.length > 2 && args[1] === '-nonewline' ? '' : '\n');
        const name = args.length > 2 && args[args.length - 2] === 'stderr' ? 'stderr' : 'stdout';
        interp.budget.write(text.length);
        interp.host.standard[name].write(
          Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''),
        );
        return '';
      }),
      exit: define('?returnCode?', (_, args) => {
        throw new ExitSignal(toInt(args[1] ?? 0));
      }),
    },
  },
];
