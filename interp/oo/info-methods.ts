// The questions that `info object` and `info class` have in common.

import { Choices, type Definitions, define } from '../core/definition.js';
import { hashOrder } from '../core/hash-order.js';
import type { Interp } from '../core/interp.js';
import type { Procedure } from '../core/procedure.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { describeChain, methodChain } from './chain.js';
import { ForwardMethod, ScriptMethod } from './implementations.js';
import { type Declarations, type Implementation, namesOf } from './model.js';
import { methodNames, type Receiver } from './precedence.js';
import { requireClass, requireObject } from './system.js';

/** What a question is about: an object, or a class on behalf of its instances. */
export interface Subject {
  receiver: Receiver;
  declarations: Declarations | undefined;
}

export function objectSubject(interp: Interp, name: Value): Subject {
  const object = requireObject(interp, name);
  return { receiver: object, declarations: object.own };
}

export function classSubject(interp: Interp, name: Value): Subject {
  const ofClass = requireClass(interp, name);
  return { receiver: { class: ofClass }, declarations: ofClass };
}

/** The argument list that would define the procedure. */
export function formals({ parameters: { names, defaults } }: Procedure): TclList {
  return new TclList(names.map((name, i) => new TclList(defaults[i] === undefined ? [name] : [name, defaults[i]])));
}

export function scriptOf(implementation: Implementation | undefined, ...errorCode: Value[]): Procedure {
  if (implementation instanceof ScriptMethod) return implementation.procedure;
  throw tclError('definition not available for this kind of method', ...errorCode);
}

export function definitionOf(procedure: Procedure): TclList {
  return new TclList([formals(procedure), procedure.body]);
}

function implementationOf({ declarations }: Subject, name: Value): Implementation {
  const implementation = declarations?.methods.get(str(name))?.implementation;
  if (implementation === undefined) throw tclError(`unknown method "${name}"`, 'TCL', 'LOOKUP', 'METHOD', name);
  return implementation;
}

function prefixOf(implementation: Implementation, name: Value): TclList {
  if (implementation instanceof ForwardMethod) return new TclList(implementation.prefix);
  throw tclError('prefix argument list not available for this kind of method', 'TCL', 'LOOKUP', 'METHOD', name);
}

const listingOptions = new Choices('option', ['-all', '-localprivate', '-private']);

function listMethods({ receiver, declarations }: Subject, words: readonly Value[]): string[] {
  const options = words.map((word) => listingOptions.match(word));
  const scope = options.findLast((option) => option !== '-all');
  if (options.includes('-all')) return methodNames(receiver, scope === undefined);
  // Only C extensions can make the methods that this option lists.
  if (scope === '-localprivate') return [];
  return hashOrder(declarations?.methods.keys() ?? []).filter((name) => {
    const method = declarations?.shared(name);
    return method?.implementation !== undefined && (scope !== undefined || method.visibility === 'exported');
  });
}

/** `noun` stands for the first argument in a usage message, and `find` looks that argument up. */
export function commonQuestions(noun: string, find: (interp: Interp, name: Value) => Subject): Definitions {
  const ask = (usage: string, answer: (subject: Subject, words: readonly Value[]) => Value): Definitions[string] =>
    define(`${noun} ${usage}`.trim(), (interp, args) => answer(find(interp, args[1]), args.slice(2)));
  return {
    call: ask('methodName', ({ receiver }, [name]) => describeChain(methodChain(receiver, str(name), true))),
    definition: ask('methodName', (subject, [name]) =>
      definitionOf(scriptOf(implementationOf(subject, name), 'TCL', 'LOOKUP', 'METHOD', name)),
    ),
    filters: ask('', ({ declarations }) => new TclList(declarations?.filters ?? [])),
    forward: ask('methodName', (subject, [name]) => prefixOf(implementationOf(subject, name), name)),
    methods: {
      ...ask('?-option value ...?', (subject, words) => new TclList(listMethods(subject, words))),
      options: listingOptions,
      syntax: `${noun} OPTIONS`,
      optionValues: '-scope',
    },
    methodtype: ask('methodName', (subject, [name]) => implementationOf(subject, name).type),
    mixins: ask('', ({ declarations }) => new TclList(namesOf(declarations?.mixins ?? []))),
    variables: ask('', ({ declarations }) => new TclList(declarations?.variables ?? [])),
  };
}
