// Which commands the examples call.
import type { Code } from 'mdast';
import { tailOf, withoutRoot } from '../../../interp/internal.js';
import { readCode } from '../../example/code.js';
import { stepsOf } from '../../example/hints.js';
import type { PublicCommand } from './surface.js';

const MOST_WORDS = 5;

/** Every way to write the start of a call that `examples` make. An object goes by `$`. */
export function callsOf(examples: Code[]): Set<string> {
  const calls = new Set<string>();
  for (const { words } of examples.flatMap(stepsOf).flatMap(({ code }) => readCode(code).calls)) {
    const [head, ...rest] = words.slice(0, MOST_WORDS).map(({ text }) => text ?? '$');
    for (let count = 0; count <= rest.length; count++) {
      for (const name of [withoutRoot(head), '$']) calls.add([name, ...rest.slice(0, count)].join(' '));
    }
  }
  return calls;
}

/** A command may be called through an import, and a subcommand by the name of its procedure. */
export function spellingsOf({ label, kind, command }: PublicCommand): string[] {
  const [name, ...members] = label.split(' ');
  const heads = kind === 'method' ? ['$'] : [name, tailOf(name)];
  return [...heads.map((head) => [head, ...members].join(' ')), withoutRoot(command.id)];
}
