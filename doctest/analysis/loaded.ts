// What the loaded code ought to have. A documented command that is missing has drifted from its page, or was never loaded.
import { type Call, hasWord, isTkCommand, namespaceOf, tailOf, topCalls, withoutRoot } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { didYouMean, outlineOf, suggestions } from '../../roff/internal.js';
import {
  builtin,
  importsCommands,
  isContextual,
  loadsInPart,
  packageRequests,
  readCode,
  removedNames,
} from '../example/code.js';
import type { Documented } from '../verdict/context.js';
import type { Knowledge } from './knowledge.js';
import { FOLLOW_THE_CODE, type RuleInput, type Suspicion } from './rule.js';

export function isPartOfTcl(name: string): boolean {
  return name === 'Tcl' || name === 'TclOO';
}

export function requestedPackage({ words }: Call): string {
  return words.find(({ role }) => role === 'packageName')?.text ?? '';
}

function requiredBy({ example: { context, steps } }: Knowledge): string[] {
  const requests = [...context.directives.setup, ...steps.map(({ code }) => code)].flatMap(packageRequests);
  return [...context.requirements.map(({ name }) => name), ...requests.map(requestedPackage)].filter(
    (name) => !isPartOfTcl(name),
  );
}

/** Whether every command that the example could call is known, or else every one that it could mean for `meant`. */
export function isWhole(knowledge: Knowledge, meant: string[]): boolean {
  const { library, manual, example } = knowledge;
  const isUnmet = requiredBy(knowledge).some((name) => name !== 'Tk' && !library?.packages.versionOf(name));
  const readsFiles = example.steps.some(({ code }) =>
    readCode(code).calls.some(({ name }) => name === 'source' || name === 'load'),
  );
  // A package that is not loaded is taken to have the commands that its manual gives it.
  const isOfManual = meant.some((name) => manual.names.has(name) || knowledge.builtins.get(name) !== undefined);
  return !readsFiles && ((!isUnmet && !loadsInPart(example.context.setup)) || isOfManual);
}

/** A page may require other packages besides its own. */
function ownPackages({ name, packages }: Documented): string[] {
  const others = packages.filter((one) => !isPartOfTcl(one));
  const namesakes = others.filter((one) => name === one || name.startsWith(`${one}::`));
  return namesakes.length > 0 ? namesakes : others;
}

/** A setup file may do no more than say where the code is. */
function onlyPrepares(setup: string): boolean {
  return topCalls(readCode(setup)).every(
    ({ name, match }) => name === 'set' || name === 'lappend' || match?.path[0] === 'ifneeded',
  );
}

/** One setup serves a whole manual. It is not about a page of C, nor one with several commands that it all lacks. */
function isBeyondSetup(entry: Documented, { example, library, manual }: Knowledge): boolean {
  const isBeyond = (page: Page): boolean => {
    const { commands, c } = outlineOf(page);
    const isLacking = (name: string): boolean => !library?.byTail.has(tailOf(name));
    return (commands.names.length > 1 || c.includes.length > 0) && commands.names.every(isLacking);
  };
  return (entry.isOnThisPage ? [example.page] : manual.pagesOf(entry.name)).some(isBeyond);
}

function isLoaded(entry: Documented, knowledge: Knowledge): boolean {
  const { setup, directives } = knowledge.example.context;
  const isThere = (name: string): boolean => !!knowledge.library?.packages.versionOf(name);
  const packages = ownPackages(entry);
  // A command that has a package of its own name is there only with that, whatever else its page requires.
  if (!entry.isOnThisPage && knowledge.library?.packages.has(entry.name) && !isThere(entry.name)) return false;
  if (packages.length > 0 && packages.every(isThere)) return true;
  // The code may also come from a setup script, or from a package that only the example names.
  if (!entry.isOnThisPage && packages.length > 0) return false;
  const isSourced =
    (setup !== undefined && !onlyPrepares(setup) && !loadsInPart(setup)) ||
    directives.setup.some((code) =>
      readCode(code).calls.some(
        (call) => call.name !== 'package' && call.name !== 'namespace' && importsCommands(call),
      ),
    );
  const isForeign = packages.some((name) => !isThere(name) && !(setup && hasWord(setup, name)));
  // A package that was loaded for another command's sake says nothing of this one.
  const assumed = (knowledge.example.assumed ?? []).flatMap(packageRequests).map(requestedPackage);
  const isItsOwn = (name: string): boolean => !assumed.includes(name) || `${entry.name}::`.startsWith(`${name}::`);
  if (packages.length === 0 && requiredBy(knowledge).filter(isItsOwn).some(isThere)) return true;
  return isSourced && !isForeign && !isBeyondSetup(entry, knowledge);
}

/** A word of a little language lives in a namespace inside the package's, where the bodies that use it are run. */
function isInnerWord(name: string, { name: documented }: Documented, { library }: Knowledge): boolean {
  const space = namespaceOf(documented);
  const homes = library?.byTail.get(name) ?? [];
  return space !== '' && !homes.includes(documented) && homes.some((one) => one.startsWith(`${space}::`));
}

/** What the manual says of a name, if its code is loaded. A page may write its own with or without their namespace. */
export function loadedEntry(name: string, knowledge: Knowledge): Documented | undefined {
  const { context, steps } = knowledge.example;
  const hasClaims = steps.some(({ claims }) => claims.length > 0);
  const entry = context.documented.find((one) => {
    const isInOwnNamespace = one.name === tailOf(name) && one.packages.some((space) => name.startsWith(`${space}::`));
    const isMeant = one.name === name || (one.isOnThisPage && (one.name.endsWith(`::${name}`) || isInOwnNamespace));
    return isMeant && (!one.isDoubtful || hasClaims) && !isTkCommand(one.name) && isLoaded(one, knowledge);
  });
  if (entry && isInnerWord(name, entry, knowledge)) return undefined;
  return entry && !steps.some(({ code }) => removedNames(code).includes(tailOf(name))) ? entry : undefined;
}

/** The namespace from which a bare name, which the page documents, has to be imported. */
export function homeOf(name: string, knowledge: Knowledge): string | undefined {
  const entry = name.includes('::') ? undefined : loadedEntry(name, knowledge);
  const homes = entry ? (knowledge.library?.byTail.get(name) ?? []) : [];
  const home = homes.find(
    (one) => one.includes('::') && (!entry?.name.includes('::') || entry.name.startsWith(`${namespaceOf(one)}::`)),
  );
  return home && `::${namespaceOf(home)}`;
}

/** Whether the namespace is that of code which the example loads, and not of Tcl or of the page itself. */
function belongsToLibrary(space: string, knowledge: Knowledge): boolean {
  const { page, example, library } = knowledge;
  const isChanged =
    page.defined.has(tailOf(space)) ||
    [...page.defined.values()].flat().some(({ definition }) => namespaceOf(definition.name ?? '') === space);
  if (/^(tcl|oo)?(::|$)/.test(space) || isChanged) return false;
  return (
    (requiredBy(knowledge).includes(space) && !!library?.packages.versionOf(space)) ||
    (example.context.setup !== undefined && !loadsInPart(example.context.setup))
  );
}

export function lackedByLibrary(
  call: Call,
  { knowledge }: RuleInput,
): Pick<Suspicion, 'isCertain' | 'message' | 'hint'> | undefined {
  const { library, page } = knowledge;
  const { name: written = '', body } = call;
  const name = withoutRoot(written);
  const source = knowledge.meaningOf(written, body.scope)?.source;
  const outer = body.role === 'substitution' ? body.parent?.name : undefined;
  const isInText = outer !== undefined && !knowledge.meaningOf(outer, body.scope);
  // Inside a namespace, a class or what may be a sentence, a bare name may be anything.
  const isBareInside =
    !name.includes('::') && (body.scope.namespace !== '' || body.scope.kind === 'class' || body.isPresumed || isInText);
  if (!library || (source !== undefined && source !== 'manual') || isBareInside || page.arguments.has(tailOf(name)))
    return undefined;
  const entry = loadedEntry(name, knowledge);
  if (entry && homeOf(name, knowledge)) return undefined;
  if (entry && library.names.has(entry.name)) {
    return { isCertain: true, message: `there is no command "${written}"`, hint: didYouMean([`::${entry.name}`]) };
  }
  // Tcl itself has the command, though not under this name or in this place.
  if (entry && (builtin(entry.name) || isContextual(entry.name))) return undefined;
  if (entry) {
    const message = `the manual documents "${entry.name}", but its package has no such command`;
    // While a package of this page is missing, that may be what would have defined it.
    return { isCertain: entry.isOnThisPage || isWhole(knowledge, []), message, hint: FOLLOW_THE_CODE };
  }
  const neighbours = belongsToLibrary(namespaceOf(name), knowledge) ? knowledge.neighbours(name) : [];
  if (neighbours.length === 0) return undefined;
  const near = suggestions(name, neighbours);
  const hint = near.length > 0 ? didYouMean(near) : FOLLOW_THE_CODE;
  return { isCertain: isWhole(knowledge, []), message: `the library has no command "${name}"`, hint };
}
