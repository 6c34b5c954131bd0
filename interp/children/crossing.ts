import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { settle } from '../core/return-options.js';
import { finish, type Outcome } from '../core/task.js';
import { ERROR } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { supervisors, whileRunning } from './supervisor.js';

/** Runs something in `target`, and makes its completion the caller's. Nothing can yield across. */
export function runIn(caller: Interp, target: Interp, start: () => Outcome): Value {
  const wasIdle = target.levels === 0 && target.activation === undefined;
  const supervisor = supervisors.of(target);
  try {
    return whileRunning(target, () => {
      const result = finish(start());
      if (supervisor.cancellation !== undefined) supervisor.check();
      return result;
    });
  } catch (thrown) {
    const completion = caught(thrown);
    if (wasIdle && completion.level > 0) completion.level--;
    if (wasIdle && supervisor.cancellation !== undefined) supervisor.endCancellation();
    // The caller goes on from the target's `errorInfo`, even if that is just the message.
    if (completion.code === ERROR) completion.info = whileRunning(target, () => target.absorb(completion)).info;
    completion.left = undefined;
    completion.logged = false;
    return settle(caller, completion);
  }
}
