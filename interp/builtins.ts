import { clockCommands } from './clock/commands.js';
import { collections } from './commands/collections/index.js';
import { introspection } from './commands/introspection/index.js';
import { language } from './commands/language/index.js';
import { text } from './commands/text/index.js';
import { compiler } from './compile/index.js';
import { Builtins } from './core/install.js';
import { files } from './files/index.js';
import { io } from './io/index.js';
import { oo } from './oo/index.js';
import { packages } from './packages/index.js';
import { regexCommands } from './regex/commands.js';

/** In the order of their `setUp`. */
export const builtins = new Builtins(
  [...language, ...collections, regexCommands, clockCommands, ...text, ...introspection, io, files, packages, ...oo],
  compiler,
);
