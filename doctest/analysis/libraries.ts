// Loads the code that the examples of a page rest on, once for all those that load the same.
import { withoutRoot } from '../../interp/internal.js';
import { type Engine, type Script, tclWord } from '../engine/engine.js';
import { builtin, packageRequests } from '../example/code.js';
import type { Example } from '../run/examples.js';
import { type Library, loadLibrary } from '../signatures/library.js';
import { preparationsOfPage } from '../verdict/preparations.js';
import { isPartOfTcl, requestedPackage } from './loaded.js';
import type { PageCode } from './page-code.js';

function requestsIn({ steps }: Example): string[][] {
  const requests = steps
    .flatMap(({ code }) => packageRequests(code))
    .filter((call) => !isPartOfTcl(requestedPackage(call)));
  return requests.map(({ words }) => words.slice(2).map(({ text = '' }) => text));
}

function requiring(words: string[]): string {
  return `package require ${words.map(tclWord).join(' ')}`;
}

function scriptsFor(example: Example, page: PageCode, engine: Engine): Script[] {
  const { context } = example;
  // The version that an example asks for comes before any that the others do.
  const versioned = requestsIn(example).filter((words) => words.length > 1);
  const requests = [...versioned, ...page.examples.flatMap(requestsIn)].map(requiring);
  const ofPage = preparationsOfPage(context, engine);
  const loadsNothing = ofPage.every((one) => one.package !== undefined && isPartOfTcl(one.package));
  const scripts = [...(loadsNothing ? [] : ofPage.map(({ code }) => code)), ...requests, ...context.directives.setup];
  return [...new Set(scripts)].map((code) => ({ code, mayFail: true }));
}

/** Tcl's own commands are asked about only if a call does not fit them: a package may have added to an ensemble. */
function wantedBy({ outlines }: PageCode): { commands: string[]; variables: string[] } {
  const calls = outlines.flatMap((outline) => outline.calls);
  const names = calls.flatMap(({ name, match, body }) =>
    name && (!builtin(name, body.scope) || match?.mismatch) ? name : [],
  );
  const read = outlines.flatMap(({ variables }) => variables.flatMap(({ name }) => name ?? []));
  return { commands: [...new Set(names.map(withoutRoot))], variables: [...new Set(read.map(withoutRoot))] };
}

/** Gives the library of each example. An example that loads nothing has none, but on a real tclsh. */
export function librariesOf(page: PageCode, engine: Engine): (example: Example) => Promise<Library | undefined> {
  const loaded = new Map<string, Promise<Library | undefined>>();
  return async (example) => {
    const setup = scriptsFor(example, page, engine);
    // Only a real tclsh can say which version of Tcl it is, and what is linked into it.
    if (setup.length === 0 && engine.name === 'embedded') return undefined;
    const key = JSON.stringify(setup);
    const { seconds, tcl: version } = example.context;
    const library = loaded.get(key) ?? loadLibrary(engine, { setup, seconds, version }, wantedBy(page));
    loaded.set(key, library);
    return library;
  };
}
