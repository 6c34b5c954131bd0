import { statSync } from 'node:fs';
import { PageError } from '../../roff/index.js';
import type { Engine, EngineName, EngineOptions } from './engine.js';
import { tclshEngine } from './tclsh/engine.js';
import { threadedEngine } from './threads.js';

/** Close it when done. Fails if a library's folder or the engine's program is missing. */
export function openEngine(name: EngineName, options: EngineOptions): Engine {
  const absent = options.lib?.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (absent !== undefined) throw new PageError(absent, 'cannot read the library: no such folder');
  return name === 'tclsh' ? tclshEngine(options) : threadedEngine(options);
}
