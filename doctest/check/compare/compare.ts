// Pages against implementation.
import { availableParallelism } from 'node:os';
import { isTkCommand, withoutRoot } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { headOf, outlineOf, synopsisNames } from '../../../roff/internal.js';
import type { Config } from '../../config/config.js';
import { readText } from '../../config/json-file.js';
import { Lanes } from '../../engine/lanes.js';
import { loadsInPart } from '../../example/code.js';
import { escapeRegExp } from '../../example/text.js';
import { groupBy } from '../../groups.js';
import { type Finding, finding, type Place } from '../finding.js';
import { completeBuiltins } from '../implementation/builtins.js';
import { ask } from '../implementation/refusals.js';
import { type Inquiry, type Survey, surveyPage } from '../implementation/survey.js';
import { compareWidgets, NEEDS_TK } from '../widgets/compare.js';
import { absenceFindings, describeOwner } from './absences.js';
import { bindPage } from './bind.js';
import type { Absence, Binding } from './binding.js';
import { questionsOf } from './compiled.js';
import { defaultFindings } from './defaults.js';
import { notLoaded, omissionsOf, opaqueCommands, type Unknown } from './omissions.js';
import { absentOptions, unmentionedOptions } from './options.js';
import { absentPackages, libraryRequirements } from './packages.js';
import { signatureFindings } from './signatures.js';
import { type PublicCommand, publicCommands } from './surface.js';
import { withoutWrapped, withWidgets } from './with-widgets.js';

/** A page that shows calls, none of which could be compared. */
export interface Uncompared {
  file: string;
  reason: string;
  /** How to have it compared, in one line. */
  remedy?: string;
}

export interface CompareOptions extends Config {
  onProgress?: (line: string) => void;
}

export interface Comparison {
  findings: Finding[];
  commands: PublicCommand[];
  omissions: Unknown[];
  /** The ids of the commands whose documented subcommands could not be compared. */
  opaque: Set<string>;
  compared: Page[];
  uncompared: Uncompared[];
  surveys: Survey[];
}

function isCompared({ matches, absences }: Binding): boolean {
  return absences.length > 0 || matches.some(({ form }) => form.kind !== 'mention');
}

/** `findings` gets those that need no call to compare. */
async function bindAlone(
  page: Page,
  inquiry: Inquiry,
  isIgnored: (label: string) => boolean,
  folders: string[],
  findings: Finding[],
): Promise<Binding[]> {
  const { forms } = outlineOf(page);
  const showsCalls = forms.some(({ kind }) => kind !== 'mention');
  if (!showsCalls && libraryRequirements(page).length === 0) return [];
  const survey = await surveyPage(page, forms, inquiry);
  findings.push(...absentPackages(page, survey, folders));
  if (!showsCalls) return [];
  const subjects = synopsisNames(forms).filter((name) => page.info.source === 'Tcl' || page.info.names.includes(name));
  await completeBuiltins(survey, subjects, inquiry);
  let binding = bindPage(page, forms, survey);
  // An answer may bring subcommands, which are then asked in their turn. The embedded engine has no compiled packages.
  for (let questions = questionsOf(binding, isIgnored); inquiry.engine.name === 'tclsh' && questions.length > 0; ) {
    await ask(questions, survey, inquiry);
    binding = bindPage(page, forms, survey);
    questions = questionsOf(binding, isIgnored);
  }
  // With its package absent, a namesake among Tcl's commands is not what the page is about.
  const isNamesake = survey.failures.length > 0 && binding.matches.every(({ command }) => command.owner === undefined);
  return [isNamesake ? { ...binding, matches: [], absences: [] } : binding];
}

/** A page that names no package may be about one that another page loaded. */
function borrowSurvey(binding: Binding, others: Binding[]): Binding {
  const { page, forms, survey } = binding;
  if (isCompared(binding) || survey.required.length > 0 || survey.failures.length > 0) return binding;
  const names = synopsisNames(forms);
  const lender = others.find((other) => names.some((name) => other.survey.commands.get(name)?.owner !== undefined));
  return lender ? bindPage(page, forms, { ...lender.survey, failures: [] }) : binding;
}

/** The line that requires `name`, or else the first that shows a call. */
function placeOfPackage({ page, forms }: Binding, name: string | undefined): Place {
  const requirement = outlineOf(page).requirements.find((one) => one.name === name);
  const [first] = (forms.find(({ kind }) => kind !== 'mention') ?? forms[0]).words;
  return requirement && requirement.place.line < first.line ? { ...requirement.place, column: 1 } : first;
}

function brokenPackages(bindings: Binding[]): Finding[] {
  const all = bindings.flatMap((binding) =>
    binding.survey.failures.filter(({ need }) => !need).map((failure) => ({ binding, ...failure })),
  );
  return [...groupBy(all, (failure) => failure.package)].map(([name, [{ binding, message }]]) => {
    const what = name ? `package ${name} does not load` : 'the setup file does not run';
    const hint = 'its commands cannot be compared with the page until it does';
    return finding('broken-package', placeOfPackage(binding, name), `${what}: ${message.split('\n')[0]}`, hint);
  });
}

function undocumented(home: Binding, owner: string | undefined, kind: string, label: string): Finding {
  const message = `${describeOwner(owner, home.survey)} has the ${kind} "${label}", which no SYNOPSIS or entry documents`;
  const hint = `document it${owner === undefined ? '' : ', make it private'}, or list it under "ignoreCommands" in the config`;
  return finding('undocumented-command', placeOfPackage(home, owner), message, hint);
}

function whyUncompared({ page, forms, survey }: Binding): Uncompared[] {
  const [failure] = survey.failures;
  if (failure?.need === 'Tk') return [{ file: page.path, ...NEEDS_TK }];
  if (failure)
    return [{ file: page.path, reason: failure.need ? `needs ${failure.need}` : 'its package does not load' }];
  const calls = forms.filter(({ kind, words }) => kind === 'synopsis' && words[0].font === 'bold');
  if (!survey.packages.versionOf('Tk') && calls.some((form) => isTkCommand(headOf(form))))
    return [{ file: page.path, ...NEEDS_TK }];
  return calls.length > 0
    ? [{ file: page.path, reason: 'none of its commands is in Tcl or in a package that was found' }]
    : [];
}

function matcher(patterns: string[]): (label: string) => boolean {
  const sources = patterns.map((pattern) => withoutRoot(pattern).split('*').map(escapeRegExp).join('.*'));
  // To ignore a command is to ignore its subcommands and methods.
  const pattern = new RegExp(`^(${sources.join('|')})( |$)`);
  return (label) => patterns.length > 0 && pattern.test(label);
}

export async function comparePages(pages: Page[], inquiry: Inquiry, options: CompareOptions): Promise<Comparison> {
  const isIgnored = matcher(options.ignoreCommands ?? []);
  const lanes = new Lanes(() => 2 * availableParallelism());
  const absent: Finding[] = [];
  let done = 0;
  const bindAndTell = async (page: Page): Promise<Binding[]> => {
    const bound = await bindAlone(page, inquiry, isIgnored, options.lib ?? [], absent);
    done++;
    options.onProgress?.(`${done}/${pages.length} pages  ${page.path}`);
    return bound;
  };
  const alone = (await Promise.all(pages.map((page) => lanes.run(() => bindAndTell(page))))).flat();
  const bindings = alone.map((binding) => borrowSurvey(binding, alone));
  const compared = bindings.filter(isCompared);
  const commands = await withoutWrapped(
    publicCommands(compared, pages).filter(({ label }) => !isIgnored(label)),
    inquiry,
  );
  const isPartial = options.setup !== undefined && loadsInPart(readText(options.setup, 'the setup file'));
  const isSure = ({ parent }: Absence): boolean => !isPartial || parent !== undefined;
  const unloaded = compared.flatMap(({ page, absences }) =>
    absences.filter((one) => !isSure(one)).map(({ label }) => notLoaded(page, label)),
  );
  const findings = [
    ...absent,
    ...brokenPackages(bindings),
    ...compared.flatMap((binding) => {
      const absences = [...binding.absences.filter(isSure), ...absentOptions(binding)];
      return absenceFindings({ ...binding, absences }, isIgnored);
    }),
    ...signatureFindings(compared.flatMap(({ matches }) => matches).filter(({ label }) => !isIgnored(label))),
    ...commands.flatMap(({ isDocumented, home, command, kind, label }) =>
      isDocumented ? [] : undocumented(home, command.owner, kind, label),
    ),
    ...compared.flatMap((binding) =>
      unmentionedOptions(binding, compared)
        .filter(({ label }) => !isIgnored(label))
        .map(({ label, command }) => undocumented(binding, command.owner, 'option', label)),
    ),
    ...compared.flatMap((binding) => defaultFindings(binding, isIgnored)),
  ];
  const comparison = {
    findings,
    commands,
    omissions: [...compared.flatMap(omissionsOf), ...unloaded].filter(({ label = '' }) => !isIgnored(label)),
    opaque: new Set(compared.flatMap(opaqueCommands).map(({ command }) => command.id)),
    compared: compared.map(({ page }) => page),
    uncompared: bindings.filter((binding) => !isCompared(binding)).flatMap(whyUncompared),
    surveys: bindings.map(({ survey }) => survey),
  };
  const isClass = (label: string): boolean =>
    compared.some(({ matches }) => matches.some((one) => one.label === label && one.command.instance));
  return withWidgets(comparison, await compareWidgets(pages, { ...options, isIgnored, isClass }));
}
