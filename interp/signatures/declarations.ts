// What the built-in commands declare. This file loads the whole interpreter, so the build puts its result in its place
// where code is only to be coloured (scripts/precomputed.js).
import { builtins } from '../builtins.js';
import type { Definition } from '../core/definition.js';
import { library } from '../packages/library/index.js';
import { tcl9Builtins } from '../tcl9/index.js';
import type { TclVersion } from '../values/dialect.js';
import { completeTcl9, notDefined } from './not-defined.js';
import type { Declaration } from './notation.js';

function counted({ min, max }: Definition): string {
  const optional = max === Infinity ? 'arg*' : 'arg? '.repeat(max - min);
  return ('arg '.repeat(min) + optional).trim();
}

function declarationOf(definition: Definition, familyEffect: Declaration['effect']): Declaration {
  const { run, min, max, ensembleOf, unsafe, options, subcommands, ...declared } = definition;
  const effect = declared.effect ?? familyEffect;
  const members = Object.entries(subcommands ?? {}).map(([name, one]) => [name, declarationOf(one, effect)]);
  return {
    ...declared,
    effect,
    syntax: declared.syntax ?? (subcommands ? undefined : counted(definition)),
    isExact: declared.isExact || options?.exact || undefined,
    options: options?.names,
    subcommands: subcommands && Object.fromEntries(members),
  };
}

/** By name without the leading `::`. Those that are defined on first use are included. */
export function declarations(version: TclVersion): Record<string, Declaration> {
  const { definitions, families } = version === '9.0' ? tcl9Builtins() : builtins;
  const pure = new Set(families.flatMap(({ commands, effect }) => (effect === 'pure' ? Object.keys(commands) : [])));
  const all: Record<string, Declaration> = {};
  for (const [name, definition] of [...library, ...definitions]) {
    if (typeof definition !== 'string') all[name] = declarationOf(definition, pure.has(name) ? 'pure' : 'contained');
  }
  Object.assign(all, notDefined(all));
  // TclOO adds these to `info` when an interpreter starts.
  Object.assign(all.info.subcommands ?? {}, { class: all['oo::InfoClass'], object: all['oo::InfoObject'] });
  if (version === '9.0') completeTcl9(all);
  return all;
}
