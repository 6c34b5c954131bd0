import { Choices, define, wrongArgs } from '../core/definition.js';
import { PLAIN } from '../core/error-info.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import type { Task } from '../core/task.js';
import { BREAK, CONTINUE } from '../values/completion.js';
import { TclDouble } from '../values/double.js';
import { TclList } from '../values/list.js';
import { toDouble, toWide } from '../values/numbers.js';
import type { Value } from '../values/value.js';

const USAGE = '?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??';
const options = new Choices('option', ['-direct', '-calibrate', '-overhead', '--'], true);
/** Microseconds that each run is taken to cost besides the script. */
const calibration = new PerInterp(() => ({ overhead: 0 }));

function* measure(interp: Interp, script: Value, duration: number, limit: number): Task<[runs: number, time: number]> {
  const start = interp.host.now();
  let [runs, time] = [0, 0];
  for (; runs < limit && (runs === 0 || time < duration); runs++, time = interp.host.now() - start) {
    interp.budget.step();
    try {
      yield* interp.evalBody(script, PLAIN);
    } catch (thrown) {
      const { code } = caught(thrown);
      if (code === BREAK) limit = 0;
      else if (code !== CONTINUE) throw thrown;
    }
  }
  return [runs, time];
}

/** About seven digits, in fixed notation. */
function figure(value: number): string {
  return value.toFixed(Math.max(1, 7 - String(Math.floor(value)).length));
}

function report(runs: number, time: number): Value[] {
  if (runs === 0) return [0, 'µs/#', 0, '#', 0, '#/sec', 0, 'net-ms'];
  const rate = (runs * 1e6) / Math.max(1, time);
  const perSecond = rate < 1e5 ? rate.toFixed(rate < 1e3 ? 3 : rate < 1e4 ? 2 : 1) : Math.floor(rate);
  return [figure(time / runs), 'µs/#', runs, '#', perSecond, '#/sec', (time / 1000).toFixed(3), 'net-ms'];
}

export const timerate = define(
  USAGE,
  function* (interp, args) {
    let { overhead } = calibration.of(interp);
    let calibrates = false;
    let next = 1;
    for (
      let option = options.find(args[1]);
      option !== undefined && next < args.length - 1;
      option = options.find(args[next] ?? '')
    ) {
      next++;
      if (option === '--') break;
      if (option === '-overhead') overhead = toDouble(args[next++]);
      calibrates ||= option === '-calibrate';
    }
    const [script, milliseconds = 1000, limit, excess] = args.slice(next);
    if (script === undefined || excess !== undefined) throw wrongArgs(args, USAGE);
    const duration = Number(toWide(milliseconds)) * 1000;
    const [runs, time] = yield* measure(
      interp,
      script,
      duration,
      limit === undefined ? Infinity : Number(toWide(limit)),
    );
    if (!calibrates) return new TclList(report(runs, Math.max(0, time - runs * overhead)));
    overhead = calibration.of(interp).overhead = time / Math.max(1, runs);
    return new TclList([new TclDouble(overhead), 'µs/#-overhead', ...report(runs, time).slice(0, -2)]);
  },
  { options, min: 1, max: Infinity },
);
