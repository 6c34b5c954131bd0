// The code that the page itself documents.
import { isTkCommand } from '../../../interp/internal.js';
import { loadsInPart } from '../../example/code.js';
import { type Cause, needs, type SkipRule } from '../cause.js';
import { LAST_ERROR, type StepOutcome } from '../runner.js';
import { type Missing, missingIn } from '../symptoms.js';

/** The page's own package has a later version than the example will take. */
export const outgrown: SkipRule = ({ runner, error: { message } }) => {
  const [, name, have, need] =
    /^version conflict for package "(.*)": have (\S+), need (?:exactly )?([\d.]+)$/.exec(message) ?? [];
  const isOwn = !/^(Tcl|Tk)$/.test(name) && runner.context.requirements.some((one) => one.name === name);
  if (!isOwn || have.localeCompare(need, 'en', { numeric: true }) < 0) return undefined;
  return { message, hint: 'the example asks for an older version than the one it documents' };
};

/** If the code is loaded and lacks the name, the analysis says so, and the example fails all the same. */
export const neverLoaded: SkipRule = ({ runner, missing }) => {
  const isName = missing?.kind === 'command' || (missing?.kind === 'variable' && missing.name.includes('::'));
  const entry = runner.context.documented.find(({ name, isOnThisPage, isDoubtful }) => {
    return isOnThisPage && name === missing?.name && !isTkCommand(name) && (!isDoubtful || runner.hasClaims);
  });
  if (!isName || !entry || runner.removes(entry.name)) return undefined;
  return needs({ kind: 'own', what: `the code that defines "${entry.name}"` });
};

function notLoaded({ kind, name }: Missing): Cause {
  return needs({ kind: 'other', what: `the ${kind} "${name}", which the setup file did not load` });
}

/** What the library itself misses may be in a script that the setup file could not load. */
export const partlyLoaded: SkipRule = ({ runner, missing }) => {
  if (!missing || missing.kind === 'variable' || !loadsInPart(runner.context.setup) || runner.mentions(missing.name))
    return undefined;
  return notLoaded(missing);
};

/** The library may catch that error, and then only gives another result. */
export function caughtAbsence({ values }: StepOutcome): Cause | undefined {
  const [message] = (values.get(LAST_ERROR) ?? '').split('\n');
  const missing = missingIn({ kind: 'error', message, code: [], info: '' });
  return missing?.kind === 'command' ? notLoaded(missing) : undefined;
}
