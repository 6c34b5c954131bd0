// Loads what a page is about in a new interpreter, and asks what is there.
import { namespaceOf, tailOf } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { type Form, outlineOf } from '../../../roff/internal.js';
import type { Engine, Job, Script, Trouble } from '../../engine/engine.js';
import { commandNamesIn, packageGuessesOf } from '../../signatures/own-packages.js';
import type { Command } from '../../signatures/probe/command.js';
import { Packages, type PackageTable } from '../../signatures/probe/packages.js';
import { PROBE, probeCall } from '../../signatures/probe/probe.js';
import { needIn } from '../../verdict/symptoms.js';
import { type Implemented, implementedBy } from './implemented.js';

/** Whom to ask, and for how long. */
export interface Inquiry extends Pick<Job, 'seconds' | 'version'> {
  engine: Engine;
}

export interface LoadFailure {
  /** Empty for the setup file. */
  package: string;
  message: string;
  /** What of the outside world it lacks, if that is all that is wrong. */
  need?: string;
}

export interface Survey {
  /** All that the packages defined, and those of Tcl's own that the page names. */
  commands: Map<string, Implemented>;
  packages: Packages;
  /** Names on the page that are no commands, but variables or snit's macros. */
  otherNames: Set<string>;
  /** The packages of SYNOPSIS, but for Tcl itself. */
  required: string[];
  failures: LoadFailure[];
  /** What brings a new interpreter to the same state. */
  setup: Script[];
}

interface Report {
  commands: Command[];
  packages: PackageTable;
  otherNames: string[];
}

interface Load extends Script {
  package: string;
}

/** `package require name ?1.2?` tells which of two major versions the page is about. */
function requirements(page: Page): Load[] {
  return outlineOf(page).requirements.flatMap(({ name, version }) => {
    if (name === 'Tcl' || name === 'TclOO') return [];
    const versions = version ? [version, version.split('.')[0]] : [];
    return { package: name, code: probeCall('use', name, ...versions), mayFail: true };
  });
}

function guesses(page: Page): Load[] {
  return packageGuessesOf(page)
    .filter(({ commands }) => commands.length > 0)
    .map(({ name, commands }) => ({ package: name, code: probeCall('guess', name, commands), mayFail: true }));
}

/** The packages named like a command that the page calls, or like its namespace. Each loads only if that is not there. */
function siblings(forms: Form[]): Load[] {
  const calls = forms.filter(({ kind, words }) => kind === 'synopsis' || (kind !== 'mention' && words.length > 1));
  return commandNamesIn(calls)
    .filter((name) => name.includes('::') && !/^(t?tk|tcl|oo)::/.test(name))
    .flatMap((name) =>
      [name, namespaceOf(name)].map((one) => ({ package: one, code: probeCall('sibling', one, name), mayFail: true })),
    );
}

function failureOf(load: Load, trouble: Trouble, refused: string | undefined): LoadFailure {
  if (trouble.kind === 'exit') return { package: load.package, message: 'it calls exit' };
  if (trouble.kind === 'waits') return { package: load.package, message: 'it waits forever' };
  const need = trouble.kind === 'error' ? (needIn(trouble)?.what ?? refused) : undefined;
  return { package: load.package, message: trouble.message, need };
}

export async function surveyPage(page: Page, forms: Form[], { engine, seconds, version }: Inquiry): Promise<Survey> {
  const names = commandNamesIn(forms);
  const required = requirements(page);
  const { setupPath } = engine;
  const loads: Load[] = [
    // Only a page that requires no package can be about Tcl's own library. The others start alike, and share that work.
    { package: '', code: `${PROBE}\n${probeCall('start', required.length > 0 ? [] : names)}` },
    ...(setupPath === undefined
      ? []
      : [{ package: '', code: probeCall('watching', ['source', '-encoding', 'utf-8', setupPath]) }]),
    ...required,
    ...guesses(page),
    ...(required.length > 0 ? siblings(forms) : []),
  ];
  const titles = [page.info.title, ...page.info.names, ...required.slice(-1).map((load) => load.package)];
  const shown = new Set(forms.flatMap(({ words }) => words.slice(0, 4).map(({ text }) => tailOf(text))));
  const outcomes = await engine.run({
    setup: loads,
    scripts: [{ code: probeCall('report', names, titles, [...shown]) }],
    seconds,
    version,
  });
  const failures = outcomes.flatMap(({ trouble, refused }, index) => {
    return trouble ? failureOf(loads[index] ?? required.at(-1) ?? loads[0], trouble, refused) : [];
  });
  const result = outcomes[loads.length]?.result;
  const report: Report = result
    ? JSON.parse(result)
    : { commands: [], packages: { names: [], loaded: [] }, otherNames: [] };
  const packages = new Packages(report.packages);
  // A package that stopped halfway has only some of its commands.
  const broken = new Set(failures.map((failure) => failure.package));
  const whole = report.commands.filter(({ owner }) => !owner || (packages.versionOf(owner) && !broken.has(owner)));
  const isShown = (name: string): boolean => shown.has(tailOf(name));
  const commands = whole.map((one) =>
    implementedBy({ ...one, id: one.id ?? `::${one.name}` }, isShown, [`::${one.name}`]),
  );
  return {
    commands: new Map(commands.map((command) => [command.name, command])),
    packages,
    otherNames: new Set(report.otherNames),
    required: required.map((load) => load.package),
    failures,
    setup: loads,
  };
}
