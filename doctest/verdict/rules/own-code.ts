// The code that the page itself documents.
import { isTkCommand } from '../../../interp/internal.js';
import { needs, type SkipRule } from '../cause.js';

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
