// Whether an error of Tcl 8.6 is about something that Tcl 9 has.
import { lazy } from '../lazy.js';
import { satisfies } from '../packages/version.js';
import { additions } from './additions.js';
import { TCL_9 } from './dialect.js';

interface Failure {
  message: string;
  errorCode: readonly string[];
  errorInfo: string;
}

const added = lazy(additions);

const NEW_CLASSES = ['oo::abstract', 'oo::configurable', 'oo::singleton'];
const IN_METHOD = /^ {4}\((?:class|object) ".*" (?:method|constructor|destructor)/m;

/** Namespaces whose commands are called by their plain names, and what `errorInfo` says in such a place. */
const CONTEXTS: [namespace: string, sign: RegExp][] = [
  ['', /^/],
  ['oo::define::', /\(in definition script|"(?:::)?oo::define /],
  ['oo::objdefine::', /\(in definition script|"(?:::)?oo::objdefine /],
  ['oo::configuresupport::configurableclass::', /\(in definition script/],
  ['oo::Helpers::', IN_METHOD],
];

function newCommand({ errorCode: [, lookup, kind, name], errorInfo }: Failure): string | undefined {
  if (lookup !== 'LOOKUP' || kind !== 'COMMAND' || name === undefined) return undefined;
  const plain = name.replace(/^::/, '');
  const isNew = (full: string) => added().commands.includes(full);
  if (NEW_CLASSES.includes(plain) || (plain === 'myclass' && IN_METHOD.test(errorInfo))) return plain;
  if (!CONTEXTS.some(([namespace, sign]) => isNew(namespace + plain) && sign.test(errorInfo))) return undefined;
  return plain.replace(/^tcl::mathfunc::(.*)/, '$1()');
}

/** The message lists the keywords that there are, and so tells which command it is from. */
function newKeyword({ message, errorCode }: Failure): string | undefined {
  if (errorCode[1] !== 'LOOKUP' || (errorCode[2] !== 'SUBCOMMAND' && errorCode[2] !== 'INDEX')) return undefined;
  const word = errorCode[errorCode.length - 1];
  const offered = message.slice(message.lastIndexOf(': must be ')).split(/,? /);
  const found = added().keywords.find(
    (one) => one.added.includes(word) && one.old.every((keyword) => offered.includes(keyword)),
  );
  return found && `${asWritten(found.command)} ${word}`;
}

function asWritten(name: string): string {
  return name.replace(/^oo::Info(\w+)/, (_, kind) => `info ${kind.toLowerCase()}`).replace(/^tcl::(\w+)::/, '$1 ');
}

const MESSAGES: [RegExp, string][] = [
  [/^invalid bareword "(lt|le|gt|ge)"/, 'the operator $1'],
  [/^(?:invalid bareword|expected [a-z -]+ but got) "[-+]?(0d\d[\d_]*|\d[\dxob]*(?:_+[\da-f]+)+)"/i, 'the number $1'],
  [/^unknown method "(-appendifnew|-prepend|-remove)": must be -append,/, 'the slot operation $1'],
  [/^bad class "dict": must be alnum,/, 'string is dict'],
  [/^wrong # args: should be "encoding convert\w+ \?encoding\? data"\n.*\n"encoding \w+ -[pf]/, 'encoding profiles'],
  [/^unknown encoding "((?:utf-16|utf-32|ucs-2)(?:[lb]e)?|cesu-8)"/, 'the encoding $1'],
  [/^can't find package (tcl::oo|tcl::zlib)\b/, 'the package $1'],
  [/^invalid character "#"\nin expression/, 'comments in expressions'],
  [/^wrong # args: should be "vwait name"\n.*\n"vwait (-\w+)/, 'vwait $1'],
  [/^wrong # args: should be ".*method name args body"\n.*\n".*method \S+ (-(?:export|private|unexport))/, 'method $1'],
];

function newSyntax({ errorInfo }: Failure): string | undefined {
  for (const [pattern, feature] of MESSAGES) {
    const found = pattern.exec(errorInfo)?.[0];
    if (found !== undefined) return found.replace(pattern, feature);
  }
  return undefined;
}

function newVersion({ message }: Failure): string | undefined {
  const pattern = /^(?:version conflict for package "Tcl": have \S+ need|can't find package tcl)((?: [\d.ab-]+)*)$/;
  const requirements = pattern.exec(message)?.[1].split(' ').slice(1);
  return requirements && satisfies(TCL_9.patchLevel, requirements) ? 'the version that is required' : undefined;
}

/** What an error of Tcl 8.6 misses that Tcl 9 has, in words that can follow "Tcl 9 has": `lseq`, `dict getdef`. */
export function missingTcl9Feature(failure: Failure): string | undefined {
  return newCommand(failure) ?? newKeyword(failure) ?? newSyntax(failure) ?? newVersion(failure);
}
