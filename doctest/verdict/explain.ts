// Whether an error is the example's fault, or has one of the excuses that make a skip.
import type { Trouble } from '../engine/engine.js';
import { elision, foreignKind, isC } from '../example/shape.js';
import type { Step } from '../example/steps.js';
import { escapeRegExp, firstWord } from '../example/text.js';
import {
  contextualCommands,
  isTkCommand,
  tailOf,
  tcl9Commands,
  tclCommands,
  withoutRoot,
} from '../example/vocabulary.js';
import type { SkipReason } from '../result.js';
import { explainDocumented } from './documented.js';
import { mentions, passesTo } from './names.js';
import {
  innermostProcedure,
  isOutOfPlace,
  isSyntaxError,
  type Missing,
  missingIn,
  needIn,
  type TclFailure,
} from './symptoms.js';
import type { Trial } from './trial.js';

/** Why a block stopped. With no `reason` it failed. */
export interface Explanation {
  reason?: SkipReason;
  message: string;
  hint?: string;
  /** What an earlier example might supply. */
  missing?: Missing;
  /** It fails even where the page expects an error. */
  isDrift?: boolean;
}

export interface Case {
  trial: Trial;
  step: Step;
  error: TclFailure;
  missing: Missing | undefined;
}

type Rule = (found: Case) => Explanation | undefined | Promise<Explanation | undefined>;

const needHints: [RegExp, string][] = [
  [/^Tk$/, 'run it with --engine tclsh --tclsh wish'],
  [/^package /, 'name the folder that holds it with --lib'],
  [/^another process/, 'run it with --engine tclsh --allow exec'],
  [/^another host/, 'run it with --engine tclsh --allow network'],
  [/^to write/, 'run it with --allow write'],
];

export function needs(what: string): Explanation {
  return { reason: 'needs', message: `needs ${what}`, hint: needHints.find(([need]) => need.test(what))?.[1] };
}

function missingCommand({ missing }: Case): string | undefined {
  return missing?.kind === 'command' ? missing.name : undefined;
}

const cCode: Rule = ({ trial, step }) =>
  isC(trial.block) && (step === trial.steps[0] || foreignKind(step.code) || !/[$[]/.test(trial.block))
    ? { reason: 'not-tcl', message: 'is C' }
    : undefined;

const outsideWorld: Rule = ({ error }) => {
  const need = needIn(error);
  return need ? needs(need) : undefined;
};

const tk: Rule = (found) => {
  const name = missingCommand(found);
  const isVariable = found.missing?.kind === 'variable' && /^tk(_|::)/.test(found.missing.name);
  return isVariable || (name && isTkCommand(name)) ? needs('Tk') : undefined;
};

const builtIn: Rule = (found) => {
  const name = missingCommand(found) ?? '';
  const { trial } = found;
  if (!tclCommands.has(name) || passesTo(trial.code, 'rename|hide', name) || /-safe|safe::/.test(trial.code)) return;
  if (trial.engine.name !== 'embedded') return needs(`a Tcl that has "${name}"`);
  const message = `"${name}" is missing from the embedded interpreter`;
  return { reason: 'needs', message, hint: 'run it with --engine tclsh' };
};

const otherVersion: Rule = (found) => {
  const need = found.trial.unmet.get('Tcl');
  if (need) return needs(need);
  const { message } = found.error;
  const isNew = tcl9Commands.has(missingCommand(found) ?? '');
  return isNew ? { message, hint: 'this is Tcl 9: try --tcl 9.0', isDrift: true } : undefined;
};

const missingPackage: Rule = (found) => {
  const [need] = found.trial.unmet.values();
  const isLacking =
    found.missing?.kind === 'namespace' || /^unknown (or ambiguous )?subcommand/.test(found.error.message);
  return need && (isLacking || missingCommand(found)) ? needs(need) : undefined;
};

const template: Rule = ({ trial, step, missing }) => {
  // Dots inside a list or a pattern are data; they excuse only what they could cause.
  const word = elision(step.code);
  const isCause = word && (!missing || /^[.…?]/.test(missing.name) || word.startsWith('?'));
  const hasClaims = trial.steps.some(({ claims }) => claims.length > 0);
  return isCause && (missing || !hasClaims)
    ? { reason: 'template', message: `has "${word}" in place of code` }
    : undefined;
};

const foreign: Rule = ({ trial, step, error, missing }) => {
  const isStray = step !== trial.steps[0] && /^(\}|\]|else|elseif)$/.test(firstWord(step.code));
  if (isStray) return { message: error.message };
  const kind = missing || isSyntaxError(error) ? foreignKind(step.code) : undefined;
  return kind ? { reason: 'not-tcl', message: `is ${kind}` } : undefined;
};

const outOfPlace: Rule = (found) => {
  const isMethodCode = contextualCommands.has(missingCommand(found) ?? '') && !/\boo::/.test(found.trial.code);
  if (!isMethodCode && !isOutOfPlace(found.error)) return undefined;
  return { reason: 'fragment', message: 'is meant to be inside a procedure, a method or a loop' };
};

/** A local variable is nothing that a reader is expected to supply. */
function isLocal({ trial, error }: Case, name: string): boolean {
  const procedure = innermostProcedure(error.info);
  if (procedure === undefined || name.includes('::') || passesTo(trial.code, 'global|variable|upvar', name))
    return false;
  const isOwn = procedure === '' || passesTo(trial.code, 'proc', procedure);
  // A library may evaluate an expression that the example passes to it.
  return isOwn || !new RegExp(`\\$\\{?${escapeRegExp(name)}\\b`).test(trial.code);
}

function isDefinedAbove({ trial, step }: Case, { kind, name }: Missing): boolean {
  const definer = kind === 'variable' ? '(?:array )?set' : 'proc';
  const definition = new RegExp(`^${definer}\\s+(::)?${escapeRegExp(name)}[\\s(]`);
  return trial.steps.slice(0, trial.steps.indexOf(step)).some(({ code }) => definition.test(code));
}

const fragment: Rule = (found) => {
  const { trial, missing } = found;
  // A name that the example never uses is one that the library lacks.
  if (!missing || !mentions(trial.code, missing.name) || isDefinedAbove(found, missing)) return undefined;
  if (missing.kind === 'variable' && isLocal(found, missing.name)) return undefined;
  const name = missing.name.startsWith('tcl::mathfunc::') ? `${tailOf(missing.name)}()` : withoutRoot(missing.name);
  return { reason: 'fragment', message: `uses the ${missing.kind} "${name}", which nothing before it defines` };
};

/** In order of precedence. */
const rules: Rule[] = [
  cCode,
  outsideWorld,
  builtIn,
  explainDocumented,
  tk,
  template,
  foreign,
  outOfPlace,
  otherVersion,
  missingPackage,
  fragment,
];

export async function explainError(trial: Trial, step: Step, error: TclFailure): Promise<Explanation> {
  const missing = missingIn(error);
  for (const rule of rules) {
    const explanation = await rule({ trial, step, error, missing });
    if (explanation) return { ...explanation, missing };
  }
  const isMeant = /^(error|throw|return)$/.test(firstWord(step.code));
  const hint = isMeant ? 'if the error is the point, say so with the directive "doctest: error"' : undefined;
  return { message: error.message, hint, missing };
}

/** An end other than an error. Undefined if it is a good one. */
export function explainHalt(trial: Trial, step: Step, halt: Exclude<Trouble, TclFailure>): Explanation | undefined {
  if (halt.kind === 'exit') return halt.status === 0 ? undefined : { message: `it exits with status ${halt.status}` };
  // Timers can keep a wait busy that nothing will ever end.
  const awaited = /^vwait\s+(\S+)$/.exec(step.code)?.[1];
  const isEndless = awaited !== undefined && !mentions(trial.code.replace(step.code, ''), awaited);
  if (halt.kind === 'waits' || (halt.kind === 'limit' && isEndless)) {
    return { reason: 'waits-forever', message: 'waits for an event that nothing causes' };
  }
  const isSlow = /^(step|time) /.test(halt.message);
  return { message: halt.message, hint: isSlow ? 'if it only needs longer, add "doctest: timeout 60s"' : undefined };
}
