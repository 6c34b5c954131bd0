// The scripts that run before an example. Whatever else loads a page's code starts with the same ones, so that the
// embedded engine can go on from where it has been before.
import { type Engine, type Script, tclWord } from '../engine/engine.js';
import type { ExampleContext } from './context.js';

export interface Preparation extends Script {
  what: string;
  isDirective?: boolean;
  /** The package of SYNOPSIS that it asks for. */
  package?: string;
}

/** What is loaded for every example of a page: the setup file, and the packages of SYNOPSIS. */
export function preparationsOfPage({ setup, requirements }: ExampleContext, engine: Engine): Preparation[] {
  const file = engine.setupPath === undefined ? setup : `source -encoding utf-8 ${tclWord(engine.setupPath)}`;
  const packages = requirements.flatMap(({ name, words }) => {
    // When the version has moved on, the examples are more worth testing than ever.
    const forms = words.length > 1 && name !== 'Tcl' ? [words, [name]] : [words];
    return forms.map((form) => {
      const code = `package require ${form.join(' ')}`;
      return { code, what: code, package: name, mayFail: true };
    });
  });
  return [...(file === undefined ? [] : [{ code: file, what: 'the setup file' }]), ...packages];
}

export function preparations(context: ExampleContext, engine: Engine): Preparation[] {
  return [
    ...preparationsOfPage(context, engine),
    ...context.earlier.map((code) => ({ code, what: 'an earlier example', mayFail: true })),
    ...context.directives.setup.map((code) => ({ code, what: 'the setup directive', isDirective: true })),
  ];
}
