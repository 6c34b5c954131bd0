// Results that are not the same on every run or every machine, so that no page can be false about them.
import { type Call, topCalls, withoutRoot } from '../../interp/internal.js';
import { calledNames, commandPath, definedNames, readCode, variablesIn } from '../example/code.js';
import type { Step } from '../example/steps.js';
import { wordSet } from '../example/text.js';
import type { CheckedClaim } from '../result.js';
import { isNumber, withoutCounters } from './likeness.js';
import { matches } from './match.js';

const varyingCalls = new Set([
  ...['pid', 'pwd', 'time', 'timerate', 'encoding system', 'auto_execok'],
  ...['seconds', 'milliseconds', 'microseconds', 'clicks'].map((name) => `clock ${name}`),
  ...['tempfile', 'tempdir', 'normalize', 'home', 'nativename', 'separator', 'volumes'].map((name) => `file ${name}`),
  ...['hostname', 'nameofexecutable', 'library', 'script', 'cmdcount', 'sharedlibextension'].map(
    (name) => `info ${name}`,
  ),
]);
const varyingVariables = wordSet('env auto_path tcl_library tcl_pkgPath');
/** A page that differs on one of these was written on another machine, or for another Tcl. */
const platformCalls = new Set(['info patchlevel', 'info tclversion']);
const platformVariables = wordSet('tcl_platform tcl_patchLevel tcl_version');

function fullName(call: Call): string {
  return withoutRoot(commandPath(call));
}

function readsAny(code: string, names: ReadonlySet<string>): boolean {
  return variablesIn(code, 'substitution', 'readVariable', 'testedVariable', 'updatedVariable').some((name) =>
    names.has(name),
  );
}

export function asksForPlatform(code: string): boolean {
  if (readCode(code).calls.some((call) => fullName(call) === 'info exists')) return false;
  return readsAny(code, platformVariables) || readCode(code).calls.some((call) => platformCalls.has(fullName(call)));
}

/** Which version of another project's package is there depends on the machine. `own` are those of SYNOPSIS. */
export function asksForVersion(code: string, own: string[]): boolean {
  const { match, words = [] } = topCalls(readCode(code)).at(-1) ?? {};
  const name = words.find(({ role }) => role === 'packageName')?.text;
  return match?.path[0] === 'require' && name !== undefined && !own.includes(name);
}

function dependsOnMachine(call: Call): boolean {
  const texts = call.words.map(({ prefix }) => prefix);
  // What a drive letter or a tilde means is up to the system.
  if (call.name === 'file') return varyingCalls.has(fullName(call)) || texts.some((text) => /^([a-z]:|~)/i.test(text));
  const isLocalTime =
    /^clock (format|scan)$/.test(fullName(call)) && !texts.some((text) => /^-(gmt|timezone)$/.test(text));
  return isLocalTime || varyingCalls.has(fullName(call));
}

/** Those of `codes` whose result comes from such a source, also by way of a variable or a procedure. */
export function varyingCode(codes: string[]): Set<string> {
  const functions = (code: string): string[] =>
    readCode(code).expressions.flatMap((one) => one.functions.map(({ name }) => name));
  const isSeeded = codes.some((code) => functions(code).includes('srand'));
  const tainted = new Set(varyingVariables);
  const found = new Set<string>();
  for (const code of codes) {
    const isSource = readCode(code).calls.some(dependsOnMachine) || (!isSeeded && functions(code).includes('rand'));
    if (
      !isSource &&
      !asksForPlatform(code) &&
      !readsAny(code, tainted) &&
      !calledNames(code).some((name) => tainted.has(name))
    )
      continue;
    found.add(code);
    for (const name of [...definedNames(code), ...variablesIn(code, 'updatedVariable')]) tainted.add(name);
  }
  return found;
}

/** A value that varies still has a shape: where there is a number, the page must show one. */
export function hasShape({ expected, actual, from, expectsError }: CheckedClaim): boolean {
  return from !== 'error' && !expectsError && (!isNumber(actual.trim()) || /\d/.test(expected));
}

export function differsOnlyInCounters({ expected, actual }: CheckedClaim, { code }: Step): boolean {
  const [ours, theirs] = [expected, actual].map((text) => withoutCounters(text, code));
  return ours !== expected && matches(ours, theirs);
}
