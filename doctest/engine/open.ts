import type { Engine, EngineName, EngineOptions } from './engine.js';
import { tclshEngine } from './tclsh/engine.js';
import { threadedEngine } from './threads.js';

/** Close it when done. Fails if the engine's program is missing. */
export function openEngine(name: EngineName, options: EngineOptions): Engine {
  return name === 'tclsh' ? tclshEngine(options) : threadedEngine(options);
}
