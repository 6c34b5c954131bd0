// `package require`: choosing a version, and loading it.
import { PLAIN } from '../core/error-info.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import { type Completion, ERROR, tclError } from '../values/completion.js';
import { TCL_8 } from '../values/dialect.js';
import { joinList } from '../values/list-quoting.js';
import { str, type Value } from '../values/value.js';
import { leftOut, WINDOWS_PACKAGES } from './left-out.js';
import { type Offer, registry } from './registry.js';
import { compareVersions, describeRequirements, isStable, satisfies } from './version.js';

function failure(message: string, code: string): Completion {
  return tclError(message, 'TCL', 'PACKAGE', code);
}

export function* requirePackage(interp: Interp, name: string, requirements: readonly string[]): Task {
  const known = registry.of(interp);
  const provided = () => known.packages.get(name)?.provided;
  if (provided() === undefined) yield* loadBest(interp, name, requirements);
  if (provided() === undefined && str(known.handler) !== '') {
    const call = `${known.handler} ${joinList([name, ...(requirements.length > 0 ? requirements : ['0-'])])}`;
    try {
      yield* runGlobally(interp, call, '');
    } catch (thrown) {
      throw caught(thrown).addContext('"package unknown" script');
    }
    if (provided() === undefined) yield* loadBest(interp, name, requirements);
  }
  const version = provided();
  if (version === undefined && WINDOWS_PACKAGES.includes(name)) throw leftOut(name);
  if (version === undefined)
    throw failure(`can't find package ${name}${describeRequirements(requirements)}`, 'UNFOUND');
  if (satisfies(version, requirements)) return version;
  // Packages that were written before Tcl 9 ask for Tcl 8, and mostly work.
  if (name === 'Tcl' && satisfies(TCL_8.patchLevel, requirements)) return version;
  const need = describeRequirements(requirements);
  throw failure(`version conflict for package "${name}": have ${version}, need${need}`, 'VERSIONCONFLICT');
}

function* runGlobally(interp: Interp, script: Value, complaint: string): Task<void> {
  try {
    yield* interp.eval(script, PLAIN, interp.globalFrame);
  } catch (thrown) {
    const completion = caught(thrown);
    throw completion.code === ERROR
      ? completion
      : failure(`${complaint}bad return code: ${completion.code}`, 'BADRESULT');
  }
}

function bestOf(offers: readonly Offer[], prefersLatest: boolean): Offer | undefined {
  const latestFirst = offers.toSorted((a, b) => compareVersions(b.version, a.version));
  return latestFirst.find(({ version }) => prefersLatest || isStable(version)) ?? latestFirst[0];
}

function* loadBest(interp: Interp, name: string, requirements: readonly string[]): Task<void> {
  const known = registry.of(interp);
  const wanted = known.packages.get(name);
  if (wanted === undefined) return;
  if (wanted.loading !== undefined) {
    const cycle = `attempt to provide ${name} ${wanted.loading} requires ${name}${describeRequirements(requirements)}`;
    throw failure(`circular package dependency: ${cycle}`, 'CIRCULARITY');
  }
  const suitable = wanted.offers.filter(({ version }) => satisfies(version, requirements));
  const offer = bestOf(suitable, known.prefersLatest);
  if (offer === undefined) return;

  const complaint = `attempt to provide package ${name} ${offer.version} failed: `;
  known.setState(name, wanted.provided, offer.version);
  try {
    yield* runGlobally(interp, offer.script, complaint);
    // The script may have made the interpreter forget the package.
    const { provided } = known.get(name);
    if (provided === undefined) throw failure(`${complaint}no version of package ${name} provided`, 'UNPROVIDED');
    if (compareVersions(provided, offer.version) !== 0) {
      throw failure(`${complaint}package ${name} ${provided} provided instead`, 'WRONGPROVIDE');
    }
  } catch (thrown) {
    known.setState(name, undefined, undefined);
    throw caught(thrown).addContext(`"package ifneeded ${name} ${offer.version}" script`);
  } finally {
    known.setState(name, known.get(name).provided, undefined);
  }
}
