import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { PageError } from '../../roff/index.js';
import { withSlashes } from '../../roff/internal.js';
import type { Engine, EngineName, EngineOptions } from './engine.js';
import { withProjectSource } from './project-source.js';
import { tclshEngine } from './tclsh/engine.js';
import { SOURCES, threadedEngine } from './threads.js';

export function requireLibraries(options: EngineOptions): void {
  const absent = options.lib?.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (absent !== undefined) throw new PageError(absent, 'cannot read the library: no such folder');
}

/** Close it when done. Fails if a library's folder or the engine's program is missing. */
export function openEngine(name: EngineName, options: EngineOptions): Engine {
  requireLibraries(options);
  const { folder } = options;
  const engine = name === 'tclsh' ? tclshEngine(options) : threadedEngine(options);
  if (folder === undefined) return engine;
  return withProjectSource(engine, folder, name === 'tclsh' ? withSlashes(resolve(folder)) : SOURCES);
}
