import { INJECTION_USAGE, requireSuspended, suspendedIn } from '../commands/language/coroutines.js';
import { define, type Family, type Run } from '../core/definition.js';
import { dispatch } from '../core/dispatch.js';
import { quoteCall } from '../core/error-info.js';
import { caught } from '../core/halts.js';

const coroinject: Run = (interp, args) => {
  const coroutine = requireSuspended(interp, args[1]);
  const kind = suspendedIn(coroutine);
  coroutine.inject((input) => dispatch(interp, [...args.slice(2), kind, input]));
  return '';
};

const coroprobe: Run = (interp, args) => {
  const coroutine = requireSuspended(interp, args[1], 'inject a probe command into');
  const words = args.slice(2);
  try {
    return coroutine.probe(() => dispatch(interp, words));
  } catch (thrown) {
    throw quoteCall(caught(thrown), words).addContext('injected coroutine probe command');
  }
};

export function coroutines(): Family {
  return {
    commands: { coroinject: define(INJECTION_USAGE, coroinject), coroprobe: define(INJECTION_USAGE, coroprobe) },
  };
}
