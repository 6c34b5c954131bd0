// A documented command that is missing has either drifted from its page, or was never loaded.
import { tclWord } from '../../engine/engine.js';
import { isTkCommand, tailOf } from '../../example/vocabulary.js';
import type { Documented } from '../context.js';
import { type Case, type Explanation, FOLLOW_THE_CODE, type Rule } from '../explanation.js';
import { mentions, passesTo } from '../names.js';

/** Gives the loaded packages, then on a second line the namespaces that have a command of this name. */
const SURVEY = `{name {
  set packages {}
  foreach package [package names] {if {[package provide $package] ne ""} {lappend packages $package}}
  set homes {}
  for {set spaces ::} {[llength $spaces]} {set spaces [lrange $spaces 1 end]} {
    set space [lindex $spaces 0]
    if {[namespace which \${space}::$name] ne ""} {lappend homes $space}
    lappend spaces {*}[namespace children $space]
  }
  return $packages\\n$homes
}}`;

/** A name that is missing, whether or not an error said so. */
type Absence = Pick<Case, 'trial' | 'step' | 'missing'>;

function isPartOfTcl(name: string): boolean {
  return name === 'Tcl' || name === 'TclOO';
}

/** A page may require other packages besides its own. */
function ownPackages({ name, packages }: Documented): string[] {
  const others = packages.filter((one) => !isPartOfTcl(one));
  const namesakes = others.filter((one) => name === one || name.startsWith(`${one}::`));
  return namesakes.length > 0 ? namesakes : others;
}

function isLoaded({ trial }: Absence, entry: Documented, loaded: string[]): boolean {
  const { setup, directives } = trial.context;
  const packages = ownPackages(entry);
  if (packages.length > 0 && packages.every((name) => loaded.includes(name))) return true;
  // The code may also come from a setup script, or from a package that only the example names.
  if (!entry.isOnThisPage && packages.length > 0) return false;
  const isRequired = loaded.some((name) => !isPartOfTcl(name) && trial.code.includes(`require ${name}`));
  const isSourced = setup !== undefined || directives.setup.some((code) => /\b(source|load)\s/.test(code));
  const isForeign = packages.some((name) => trial.unmet.has(name) && !(setup && mentions(setup, name)));
  return (isRequired && packages.length === 0) || (isSourced && !isForeign && !isTkCommand(entry.name));
}

/** What the manual has to say of the missing name. A page may write its own commands with or without their namespace. */
function entriesFor({ trial, missing }: Absence): Documented[] {
  if (missing?.kind !== 'command' && !(missing?.kind === 'variable' && missing.name.includes('::'))) return [];
  const { name } = missing;
  const entries = trial.context.documented.filter((entry) => {
    const isNamesake = entry.name.endsWith(`::${name}`) || (entry.name === tailOf(name) && isOwnNamespace(entry, name));
    if ((entry.isDoubtful && !trial.hasClaims) || (!entry.name.includes('::') && isTkCommand(entry.name))) return false;
    return entry.name === name || (entry.isOnThisPage && isNamesake);
  });
  return entries.length > 0 && passesTo(trial.code, 'rename|unset|delete|forget', name) ? [] : entries;
}

function isOwnNamespace({ packages }: Documented, name: string): boolean {
  return packages.some((one) => name.startsWith(`${one}::`));
}

export async function drift(found: Absence): Promise<Explanation | undefined> {
  const { trial, step, missing } = found;
  const entries = entriesFor(found);
  // Where nothing can have been loaded, there is no need to ask.
  if (!missing || entries.length === 0 || !trial.mayLoad) return undefined;
  const { name, kind } = missing;
  const survey = await trial.ask(step, `apply ${SURVEY} ${tclWord(tailOf(name))}`);
  const [loaded, homes = []] = survey.split('\n').map((line) => line.split(' ').filter(Boolean));
  const entry = entries.find((one) => isLoaded(found, one, loaded));
  if (!entry) return undefined;
  const home = homes.find((space) =>
    entry.name.includes('::') ? `::${entry.name}`.startsWith(`${space}::`) : !/^::(tcl|oo)::/.test(space),
  );
  if (home && !name.includes('::')) {
    const hint = `add the directive "doctest: page setup namespace import ${home}::*"`;
    return { reason: 'fragment', message: `uses "${name}" without importing it from ${home}`, hint };
  }
  const message = `the manual documents "${entry.name}", but its package has no such ${kind}`;
  return { message, hint: FOLLOW_THE_CODE, isDrift: true };
}

/** The page's own package has a later version than the example will take. */
export const outgrown: Rule = ({ trial, error: { message } }) => {
  const [, name, have, need] =
    /^version conflict for package "(.*)": have (\S+), need (?:exactly )?([\d.]+)$/.exec(message) ?? [];
  const isOwn = !/^(Tcl|Tk)$/.test(name) && trial.context.requirements.some((one) => one.name === name);
  if (!isOwn || have.localeCompare(need, 'en', { numeric: true }) < 0) return undefined;
  return { message, hint: 'the example asks for an older version than the one it documents' };
};

export const neverLoaded: Rule = (found) => {
  const entry = entriesFor(found).find(({ name, isOnThisPage }) => isOnThisPage && name === found.missing?.name);
  if (!entry) return undefined;
  const hint = 'load documented code with --lib and a "package require" in SYNOPSIS, or with --setup';
  return { reason: 'needs', message: `needs the code that defines "${entry.name}"`, hint };
};
