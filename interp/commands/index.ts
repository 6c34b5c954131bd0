import { clockCommands } from '../clock/commands.js';
import { compiler } from '../compile/index.js';
import { Builtins } from '../core/install.js';
import { files } from '../files/index.js';
import { io } from '../io/index.js';
import { oo } from '../oo/index.js';
import { packages } from '../packages/index.js';
import { regexCommands } from '../regex/commands.js';
import { collections } from './collections/index.js';
import { introspection } from './introspection/index.js';
import { language } from './language/index.js';
import { text } from './text/index.js';

/** In the order of their `setUp`. */
export const builtins = new Builtins(
  [...language, ...collections, regexCommands, clockCommands, ...text, ...introspection, io, files, packages, ...oo],
  compiler,
);
