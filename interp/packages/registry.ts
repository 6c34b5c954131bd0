// What an interpreter knows of packages.

import { firstEnvironment } from '../core/environment.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { tclError } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { compareVersions } from './version.js';

export interface Offer {
  version: string;
  script: Value;
}

class Package {
  provided: string | undefined = undefined;
  /** The version whose script is running. */
  loading: string | undefined = undefined;
  readonly offers: Offer[] = [];

  offerOf(version: string): Offer | undefined {
    return this.offers.find((offer) => compareVersions(offer.version, version) === 0);
  }
}

class Registry {
  readonly packages = new Map<string, Package>();
  /** `package unknown`. */
  handler: Value;
  prefersLatest: boolean;

  constructor(interp: Interp) {
    // A safe interpreter has no way to search for packages, until its parent gives it one.
    this.handler = interp.safe ? '' : '::tcl::tm::UnknownHandler ::tclPkgUnknown';
    this.prefersLatest = 'TCL_PKG_PREFER_LATEST' in firstEnvironment.of(interp);
    const { packages } = interp.settings.dialect;
    for (const [name, version] of Object.entries(packages)) this.provide(name, version);
    this.offer('TclOO', packages.TclOO, '# Already present, OK?');
    this.offer('tclman::coroargs', '1.0', 'package provide tclman::coroargs 1.0');
  }

  ensure(name: string): Package {
    let known = this.packages.get(name);
    if (known === undefined) {
      known = new Package();
      this.packages.set(name, known);
    }
    return known;
  }

  /** `package ifneeded`. */
  offer(name: string, version: string, script: Value): void {
    const known = this.ensure(name);
    const offer = known.offers.length === 0 ? undefined : known.offerOf(version);
    if (offer === undefined) known.offers.push({ version, script });
    else offer.script = script;
  }

  provide(name: string, version: string): void {
    const known = this.ensure(name);
    known.provided ??= version;
    if (compareVersions(known.provided, version) === 0) return;
    const message = `conflicting versions provided for package "${name}": ${known.provided}, then ${version}`;
    throw tclError(message, 'TCL', 'PACKAGE', 'VERSIONCONFLICT');
  }
}

export const registry = new PerInterp((interp) => new Registry(interp));

export function isProvided(interp: Interp, name: string): boolean {
  return registry.of(interp).packages.get(name)?.provided !== undefined;
}
