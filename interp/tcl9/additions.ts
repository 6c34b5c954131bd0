// What Tcl 9 adds to the commands of Tcl 8.6. This file loads the whole interpreter, so the build puts its result in its
// place (scripts/precomputed.js).
import { builtins } from '../builtins.js';
import type { Definition } from '../core/definition.js';
import { tcl9Builtins } from './index.js';

export interface Additions {
  /** By name without the leading `::`. */
  commands: string[];
  /** The subcommands, or the options, of a command that has more of them. */
  keywords: { command: string; old: string[]; added: string[] }[];
}

function keywordsOf({ subcommands = {}, options }: Definition): string[][] {
  return [Object.keys(subcommands), [...(options?.names ?? [])]];
}

export function additions(): Additions {
  const { definitions } = tcl9Builtins();
  const keywords = [...builtins.definitions].flatMap(([command, definition]) => {
    const current = keywordsOf(definitions.get(command) ?? definition);
    return keywordsOf(definition).flatMap((old, kind) => {
      const added = current[kind].filter((word) => !old.includes(word));
      return old.length > 0 && added.length > 0 ? { command, old, added } : [];
    });
  });
  return { commands: [...definitions.keys()].filter((name) => !builtins.definitions.has(name)), keywords };
}
