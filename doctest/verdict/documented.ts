// A documented command that is missing has either drifted from its page, or was never loaded.
import { tclWord } from '../engine/engine.js';
import { isTkCommand, tailOf } from '../example/vocabulary.js';
import type { Documented } from './context.js';
import type { Case, Explanation } from './explain.js';
import { mentions, passesTo } from './names.js';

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

function isPartOfTcl(name: string): boolean {
  return name === 'Tcl' || name === 'TclOO';
}

/** A page may require other packages besides its own. */
function ownPackages({ name, packages }: Documented): string[] {
  const others = packages.filter((one) => !isPartOfTcl(one));
  const namesakes = others.filter((one) => name === one || name.startsWith(`${one}::`));
  return namesakes.length > 0 ? namesakes : others;
}

function isLoaded({ trial }: Case, entry: Documented, loaded: string[]): boolean {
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

export async function explainDocumented(found: Case): Promise<Explanation | undefined> {
  const { trial, step, missing } = found;
  if (missing?.kind !== 'command' && !(missing?.kind === 'variable' && missing.name.includes('::'))) return undefined;
  const { name } = missing;
  const isMeant = (entry: Documented): boolean =>
    entry.name === name || (entry.isOnThisPage && (entry.name.endsWith(`::${name}`) || entry.name === tailOf(name)));
  const entries = trial.context.documented.filter(isMeant);
  if (entries.length === 0 || passesTo(trial.code, 'rename|unset|delete|forget', name)) return undefined;

  const [loaded, homes = []] = (await trial.ask(step, `apply ${SURVEY} ${tclWord(tailOf(name))}`))
    .split('\n')
    .map((line) => line.split(' ').filter((word) => word !== '' && !word.startsWith('::tcl::')));
  const entry = entries.find((one) => isLoaded(found, one, loaded));
  if (!entry) {
    const [wanted] = entries.flatMap(ownPackages);
    if (isTkCommand(name) || trial.unmet.size > 0 || !entries.some((one) => one.name === name)) return undefined;
    const message = wanted ? `needs package ${wanted}` : `needs the code that defines "${name}"`;
    return { reason: 'needs', message, hint: 'load it with a "package require" in SYNOPSIS, or with --setup' };
  }
  const home = homes.find((space) => !entry.name.includes('::') || `::${entry.name}`.startsWith(`${space}::`));
  if (home && !name.includes('::')) {
    const hint = `add the directive "doctest: page setup namespace import ${home}::*"`;
    return { reason: 'fragment', message: `uses "${name}" without importing it from ${home}`, hint };
  }
  const hint = 'was it renamed or removed? Mend the page or the code';
  return {
    message: `the manual documents "${entry.name}", but its package has no such ${missing.kind}`,
    hint,
    isDrift: true,
  };
}
