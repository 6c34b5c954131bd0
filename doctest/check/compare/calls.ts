// Which commands the examples call, by their text.
import { parseScript, type Script, type Word } from '../../../interp/index.js';
import { runnableCode } from '../../example/annotations.js';
import { tailOf, withoutRoot } from '../../example/vocabulary.js';
import type { PublicCommand } from './surface.js';

const MOST_DEPTH = 12;
const MOST_WORDS = 5;

function scriptsIn({ literal, parts }: Word, source: string, start: number): Script[] {
  if (literal !== undefined) return source[start] === '{' ? [parseScript(String(literal))] : [];
  return parts.flatMap((part) => (typeof part === 'object' && part.kind === 'script' ? part.script : []));
}

/** The first words of each command. Anything in braces may be a script, and a word that is computed is `$`. */
function* callsIn(script: Script, depth = 0): Generator<string[]> {
  for (const { words, source } of depth > MOST_DEPTH ? [] : script.commands) {
    if (words.length > 0) yield words.slice(0, MOST_WORDS).map(({ literal }) => String(literal ?? '$'));
    for (const word of words)
      for (const inner of scriptsIn(word, String(source), word.start)) yield* callsIn(inner, depth + 1);
  }
}

/** Every way to write the start of a call that `examples` make. An object goes by `$`. */
export function callsOf(examples: string[]): Set<string> {
  const calls = new Set<string>();
  for (const [head, ...rest] of examples.flatMap((code) => [...callsIn(parseScript(runnableCode(code)))])) {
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
