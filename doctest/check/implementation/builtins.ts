// Tcl's own commands: what they declare in the embedded interpreter, and what they say of themselves in a real tclsh.
import {
  arityOf,
  builtinSignatures,
  type Signature,
  type Signatures,
  spanOf,
  withoutRoot,
} from '../../../interp/internal.js';
import { type Implemented, memberNamed } from './implemented.js';
import { ask, choicesQuestion, NONSENSE, type Question, usageQuestion } from './refusals.js';
import type { Inquiry, Survey } from './survey.js';

interface Builtin {
  command: Implemented;
  words: string[];
  declared: Signature;
}

function declares(builtins: Signatures, [name, ...words]: string[]): boolean {
  let found = builtins.get(name);
  for (const word of words) {
    if (found?.options?.has(word)) return true;
    found = found?.subcommands?.get(word);
  }
  return found !== undefined;
}

/** `label` is a command, with any subcommand or option after it. */
export function isNewInTcl9(label: string): boolean {
  const words = label.split(' ');
  return declares(builtinSignatures('9.0'), words) && !declares(builtinSignatures('8.6'), words);
}

/** Its options, or the subcommands and keywords that no ensemble lists. */
function declaredChoices({ command, declared }: Builtin): string[] {
  return command.members ? [] : [...((declared.subcommands ?? declared.options)?.keys() ?? [])];
}

function setChoices({ command, declared }: Builtin, names: string[]): void {
  if (names.some((name) => name.startsWith('-'))) {
    const options = new Map(names.map((name) => [name, {}]));
    command.signature = { ...command.signature, options, hasOtherOptions: declared.hasOtherOptions, isExact: true };
  } else if (names.length > 0) {
    command.members = names.map((name) => ({ ...memberNamed(command, name), isPublic: true }));
    command.picksMembers = !declared.subcommands;
    command.signature = { ...command.signature, hasOtherSubcommands: declared.hasOtherSubcommands };
  }
}

function setForms({ command }: Builtin, { forms, usage }: Signature): void {
  command.signature = { ...command.signature, forms, usage };
}

/** A command is called only with a number of arguments that its declaration refuses. */
function usageQuestions(builtin: Builtin): Question[] {
  const { command, words, declared } = builtin;
  if (!declared.forms || command.members || command.signature.forms) return [];
  const { min, max } = spanOf(declared.forms.map(arityOf));
  if (min === 0 && max === Infinity) {
    // No call is sure to be refused, and no documented one can be at odds with this.
    setForms(builtin, declared);
    return [];
  }
  const args = min > 0 ? [] : Array<string>(max + 8).fill(NONSENSE);
  // A usage message is looser than the declaration, which therefore stands where the two commands say the same.
  return [usageQuestion(words, args, (said) => setForms(builtin, said.usage === declared.usage ? declared : said))];
}

/** The word that nothing takes goes in each place where a choice might. */
function choicesQuestions(builtin: Builtin): Question[] {
  const [first] = declaredChoices(builtin);
  if (first === undefined) return [];
  const word = first.startsWith('-') ? `-${NONSENSE}` : NONSENSE;
  const calls = [[], ['0']].flatMap((before) =>
    [0, 1, 2, 3, 4].map((count) => [...builtin.words, ...before, word, ...Array<string>(count).fill('0')]),
  );
  return [choicesQuestion(calls, true, ({ names }) => setChoices(builtin, names))];
}

function membersOf({ command, words, declared }: Builtin, table: Signatures): Builtin[] {
  return (command.members ?? []).flatMap((member) => {
    const own = table.get(withoutRoot(member.id)) ?? declared.subcommands?.get(member.name);
    return own && member.owner === undefined ? { command: member, words: [...words, member.name], declared: own } : [];
  });
}

/** Gives signatures to those of the built-in commands that the page is about, and takes them from the rest. */
export async function completeBuiltins(survey: Survey, subjects: string[], inquiry: Inquiry): Promise<void> {
  const table = builtinSignatures(survey.packages.versionOf('Tcl')?.startsWith('9.') ? '9.0' : '8.6');
  let level: Builtin[] = [];
  for (const [name, command] of survey.commands) {
    // One that is defined on first use may have appeared while a package was loading.
    if (table.get(name)) command.owner = undefined;
    if (command.owner !== undefined) continue;
    const declared = table.get(withoutRoot(command.id)) ?? table.get(name);
    if (!subjects.includes(name)) forget(command);
    else if (declared) level.push({ command, words: [name], declared });
  }
  for (; level.length > 0; level = level.flatMap((builtin) => membersOf(builtin, table))) {
    for (const { command } of level) command.invocation = undefined;
    if (inquiry.engine.name === 'tclsh') {
      await ask([...level.flatMap(usageQuestions), ...level.flatMap(choicesQuestions)], survey, inquiry);
      continue;
    }
    for (const builtin of level) {
      if (!builtin.command.members) setForms(builtin, builtin.declared);
      setChoices(builtin, declaredChoices(builtin));
    }
  }
}

/** A page that only uses a command of Tcl's shows one way to call it, not all. */
function forget(command: Implemented): void {
  if (command.owner !== undefined) return;
  const { hasOtherSubcommands, subcommandIndex } = command.signature;
  Object.assign(command, { signature: { hasOtherSubcommands, subcommandIndex }, invocation: undefined });
  for (const member of command.members ?? []) forget(member);
}
