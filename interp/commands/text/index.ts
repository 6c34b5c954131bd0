import { define, defineEnsemble, type Family } from '../../core/definition.js';
import { binary } from './binary/index.js';
import { encoding } from './encoding.js';
import { format } from './format/index.js';
import { prefix } from './prefix.js';
import { scan } from './scan/index.js';
import { stringSubcommands } from './string/index.js';

export const text: Family[] = [
  {
    commands: {
      binary,
      encoding,
      format: define('formatString ?arg ...?', (_, args) => format(args)),
      scan,
      string: defineEnsemble('tcl::string', stringSubcommands),
      'tcl::prefix': prefix,
    },
  },
];
