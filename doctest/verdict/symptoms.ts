// What Tcl's error messages say is lacking. Libraries pass these messages on, and mostly drop their `errorCode`.
import { isTkCommand, withoutRoot } from '../../interp/internal.js';
import type { Trouble } from '../engine/engine.js';
import { type Need, refusedNeed } from './needs.js';

export type TclFailure = Extract<Trouble, { kind: 'error' }>;

/** Something that an example uses and that is not there. */
export interface Missing {
  kind: 'command' | 'variable' | 'namespace' | 'channel' | 'interpreter' | 'file';
  name: string;
}

const missingNames: [Missing['kind'], RegExp][] = [
  ['command', /^(?:invalid command name|unknown command) "(.*)"$/s],
  ['command', /^unknown subcommand "(.*)": namespace \S+ does not export any commands/],
  ['command', /^can't (?:rename|delete) "(.*)": command doesn't exist/],
  ['command', /^"(.*)" isn't a procedure/],
  ['command', /^"?(\S+?)"? does not refer to an object/],
  ['command', /^(?:object|class) "(.*?)" not found/],
  ['variable', /^can't (?:read|unset|trace) "([^("]*).*": no such (?:variable|element in array)/s],
  ['variable', /^"(.*)" isn't an array/],
  ['namespace', /^unknown namespace in (?:import|namespace forget) pattern "(.*)::/],
  ['namespace', /^can't \w+(?: \w+)? "(.*)::.*": (?:unknown namespace|parent namespace doesn't exist)/],
  ['namespace', /^(?:unknown )?namespace "(.*?)" (?:not found|in namespace delete)/],
  ['channel', /^can not find channel named "(.*)"/],
  ['interpreter', /^could not find interpreter "(.*)"/],
  ['file', /"([^"]*)": no such file or directory/],
  ['file', /^no files matched glob patterns? "(.*)"/],
];

export function missingIn({ message }: TclFailure): Missing | undefined {
  for (const [kind, pattern] of missingNames) {
    const name = pattern.exec(message)?.[1];
    if (name !== undefined) return { kind, name: withoutRoot(name) };
  }
  return undefined;
}

/** The name that a library says, in words of its own, it does not know. An option or a method is no such name. */
export function unknownTo(message: string): string | undefined {
  const isLookup = /\b(unknown|not (known|found|defined)|does not exist|no such)\b/i.test(message);
  return isLookup && !/\b(option|method|subcommand)\b/.test(message)
    ? /["']([\w:]+)["']/.exec(message)?.[1]
    : undefined;
}

const outsideWorld: [RegExp, Need['kind'], string][] = [
  [/can't find package Tk\b|(?:requires|needs) Tk\b|no display name|couldn't connect to display/, 'tk', 'Tk'],
  [/(?:can't find package|version conflict for package) "?Tcl\b(?:.*need)?( (?:9|8\.7).*)/, 'tcl9', 'Tcl$1'],
  [/(?:can't find package|version conflict for package) "?Tcl\b(?:.*need)?(.*)/, 'other', 'Tcl$1'],
  [/can't find package (.*)/, 'package', 'package $1'],
  [/version conflict for package "(.*)".*need (.*)/, 'package', 'package $1 $2'],
  [/^couldn't load (?:library|file) "(.*?)"/, 'other', 'the shared library $1'],
  [/^Can't find a usable (\S+) in the following directories/, 'other', 'its script $1, which is not installed'],
  [/was never loaded|has never been loaded|file ".*" has not been loaded/, 'other', 'a shared library'],
  [/^couldn't execute "(.*?)"/, 'other', 'the program $1'],
  [
    /couldn't open socket|connection refused|socket is not connected|(?:host|network) is unreachable/,
    'other',
    'a server to connect to',
  ],
  [
    /^no (?:\w+ ){0,2}(?:connection|session\w*)\b|^not (?:connected|logged in)|^(?:could not|couldn't|cannot|can't|unable to|failed to) connect/i,
    'other',
    'a connection',
  ],
  [/^can't read "(?:::)?env\((.*)\)"/, 'other', 'the environment variable $1'],
  [/^user "(.*)" doesn't exist/, 'other', 'the user $1'],
  [/"([^"]*)": (?:no such file or directory|permission denied|read-only file system)/, 'other', 'the file $1'],
  [/\bfile "([^"]*)",? (?:does not exist|not found)/i, 'other', 'the file $1'],
  [/^no files matched glob patterns? "(.*)"/, 'other', 'files that match $1'],
];

/** What of the outside world the error is for want of. */
export function needIn({ message, code }: TclFailure): Need | undefined {
  if (code[0] === 'TCLMAN' && code[1] === 'NEEDS') return refusedNeed(code[2]);
  for (const [pattern, kind, what] of outsideWorld) {
    const found = pattern.exec(message);
    if (found) return { kind, what: what.replace(/\$(\d)/g, (_, group) => found[group]) };
  }
  return undefined;
}

/** Whether the missing name is one of Tk's. */
export function isOfTk(error: TclFailure): boolean {
  const { kind, name = '' } = missingIn(error) ?? {};
  return /^t?tk(_|::|$)/.test(name) || (kind === 'command' && isTkCommand(name));
}

/** The code is meant to be inside a procedure, a method, a coroutine, a loop or a namespace. */
export function isOutOfPlace({ message, info }: TclFailure): boolean {
  const pattern = /^bad level "|outside of a loop$|namespace "" into itself$|(can|may) only be called (in|from)/;
  return pattern.test(message) && innermostProcedure(info) === undefined;
}

export function lacksSubcommand(message: string): boolean {
  return /^unknown (or ambiguous )?subcommand/.test(message);
}

export function isSyntaxError({ message }: TclFailure): boolean {
  return /^(missing (close-\w+|"|\))|extra characters after close-)/.test(message);
}

/** The procedure whose own code raised the error. The name is empty for a method or a lambda. */
export function innermostProcedure(info: string): string | undefined {
  const frame = /^ {4}\((?:procedure "(.*?)"|(lambda term|class "|object ")|"uplevel" body|in namespace )/m.exec(info);
  return frame?.[1] ?? (frame?.[2] && '');
}

/** The first word of the command that raised the error. */
export function failedCommand(info: string): string {
  return withoutRoot(/^ {4}while executing\n"([^\s"]*)/m.exec(info)?.[1] ?? '');
}

/** The message of an error in an event handler, which Tcl only prints. */
export function backgroundError(stderr: string): TclFailure | undefined {
  const found = /^(.*)\n {4}(?:while executing|invoked from within)\n/m.exec(stderr);
  return found ? { kind: 'error', message: found[1], code: ['NONE'], info: stderr.slice(found.index) } : undefined;
}
