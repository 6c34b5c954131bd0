// What the code of an example defines and uses, as far as Tcl's own commands tell.
import {
  builtinIn,
  builtinSignatures,
  type Call,
  outlineScript,
  type Role,
  type Scope,
  type ScriptOutline,
  type Signature,
  tailOf,
  topCalls,
  type VariableUse,
  withoutRoot,
} from '../../interp/internal.js';

/** A page's examples are asked about many times while it is tested, and a server tests pages without end. */
const MOST_REMEMBERED = 4000;
const outlines = new Map<string, ScriptOutline>();

/** The command of Tcl 8.6, or else of Tcl 9. */
export function builtin(
  name: string,
  scope: Pick<Scope, 'kind' | 'namespace'> = { kind: 'global', namespace: '' },
): Signature | undefined {
  return builtinIn(builtinSignatures('8.6'), name, scope) ?? builtinIn(builtinSignatures('9.0'), name, scope);
}

/** Whether a method or a class's definition has such a command, and other code has not. */
export function isContextual(name: string): boolean {
  return (
    !builtin(name) &&
    (builtin(name, { kind: 'method', namespace: '' }) ?? builtin(name, { kind: 'class', namespace: '' })) !== undefined
  );
}

export function readCode(code: string): ScriptOutline {
  if (outlines.size >= MOST_REMEMBERED) outlines.clear();
  const outline = outlines.get(code) ?? outlineScript(code, { lookUp: builtin });
  outlines.set(code, outline);
  return outline;
}

/** The variables that the code does one of these things to, without a leading `::`. */
export function variablesIn(code: string, ...roles: (Role | 'substitution')[]): string[] {
  return readCode(code).variables.flatMap(({ name, role }) => (name && roles.includes(role) ? withoutRoot(name) : []));
}

/** The plain words that have this role, without a leading `::`. */
export function wordsWithRole(code: string, role: Role): string[] {
  const words = readCode(code).calls.flatMap((call) => call.words.filter((word) => word.role === role));
  return words.flatMap(({ text }) => (text === undefined ? [] : withoutRoot(text)));
}

export function calledNames(code: string): string[] {
  return [...new Set(readCode(code).calls.flatMap(({ name }) => (name ? withoutRoot(name) : [])))];
}

/** The commands, namespaces and methods that the code defines, each in full and by its last part. */
export function definedCommands(code: string): string[] {
  return readCode(code).definitions.flatMap(({ name }) => (name ? [name, tailOf(name)] : []));
}

/** The names that the code gives to something. */
export function definedNames(code: string): string[] {
  const declared = readCode(code).variables.filter(
    ({ role, call }) => role === 'linkedVariable' && call?.name === 'variable',
  );
  return [
    ...definedCommands(code),
    ...variablesIn(code, 'writtenVariable'),
    ...declared.flatMap(({ name }) => name ?? []),
  ];
}

/** The variables that the code never sets, and gives to a command that takes a missing one for empty. */
export function assumedVariables(code: string): string[] {
  const own = definedNames(code);
  return [...new Set(variablesIn(code, 'updatedVariable', 'testedVariable'))].filter((name) => !own.includes(name));
}

/** The variables that the code's own commands change in place. */
export function changedInPlace(code: string): string[] {
  const { variables, top } = readCode(code);
  const isChange = ({ role, call }: VariableUse): boolean =>
    role === 'updatedVariable' || (role === 'readVariable' && call?.name === 'lset');
  return variables.flatMap((use) => (use.body === top && isChange(use) ? (use.name ?? []) : []));
}

/** The variable that the code's last command changes, if that gives something else as its result. */
export function changedVariable(code: string): string | undefined {
  const call = topCalls(readCode(code)).at(-1);
  if (!call || ['set', 'incr', 'append', 'lappend', 'lset'].includes(call.name ?? '')) return undefined;
  const roles: (Role | undefined)[] = ['writtenVariable', 'updatedVariable', 'readVariable'];
  return call.words.find(({ role }) => roles.includes(role))?.text;
}

/** Whether a setup file catches the errors of scripts that it sources, so that any name may be missing after it. */
export function loadsInPart(setup: string | undefined): boolean {
  return !!setup && readCode(setup).calls.some(({ name, body }) => name === 'source' && body.isGuarded);
}

/** A call's command with its subcommands, as in `file exists`. */
export function commandPath({ name = '', match }: Call): string {
  return [name, ...(match?.path ?? [])].join(' ');
}

/** Whether a call brings in commands that it does not name. */
export function importsCommands({ name, match }: Call): boolean {
  return match?.signature.effect === 'commands' || name === 'source';
}

/** Each `package require` whose words are all plain. */
export function packageRequests(code: string): Call[] {
  return readCode(code).calls.filter(({ match, words }) => {
    return match?.path[0] === 'require' && !match.mismatch && words.every(({ text }) => text !== undefined);
  });
}

/** The last parts of the names that the code renames, hides, unsets or deletes. */
export function removedNames(code: string): string[] {
  const removers = readCode(code).calls.filter(({ name, match }) => {
    return name === 'rename' || name === 'unset' || ['hide', 'delete', 'forget'].includes(match?.path[0] ?? '');
  });
  return removers.flatMap(({ words }) => words.slice(1).map(({ prefix }) => tailOf(prefix)));
}
