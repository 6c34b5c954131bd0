import { define, defineEnsemble, type Family } from '../../core/definition.js';
import { ensureNamespace } from '../../core/namespace.js';
import { zlib } from '../../zlib/index.js';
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
      zlib,
    },
    effect: 'pure',
    setUp({ global }) {
      ensureNamespace(global, ['tcl']).exports = ['prefix'];
    },
    initialize: {
      'tcl::binary'({ global }) {
        for (const { ensemble } of ensureNamespace(global, ['tcl', 'binary']).commands.values()) {
          if (ensemble !== undefined) ensemble.settings.prefixes = false;
        }
      },
    },
  },
];
