import { Choices, type Definition, type Definitions, define, forward, runDefinition } from '../../core/definition.js';

/** Like `defineGroup`, for a command whose errors have another word than "option" for a subcommand. */
export function group(usage: string, kind: string, subcommands: Definitions): Definition {
  const names = new Choices(kind, Object.keys(subcommands));
  return define(
    usage,
    (interp, args) => {
      const name = names.match(args[1]);
      return runDefinition(interp, subcommands[name], forward([args[0], name], [name], args.slice(2)));
    },
    { subcommands },
  );
}
