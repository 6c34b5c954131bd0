import { define, defineEnsemble, type Family } from '../../core/definition.js';
import { encoding } from './encoding.js';
import { format } from './format/index.js';
import { stringSubcommands } from './string/index.js';

export const text: Family[] = [
  {
    commands: {
      string: defineEnsemble('tcl::string', stringSubcommands),
      encoding,
      format: define('formatString ?arg ...?', (_, args) => format(args)),
    },
  },
];
