// What an interpreter knows of packages.

import { firstEnvironment } from '../core/environment.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import { tclError } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { compareVersions } from './version.js';

export interface Offer {
  readonly version: string;
  readonly script: Value;
}

/** It is replaced, never changed, so that all interpreters can share what an index lists. */
export class Package {
  constructor(
    readonly offers: readonly Offer[] = [],
    readonly provided: string | undefined = undefined,
    /** The version whose script is running. */
    readonly loading: string | undefined = undefined,
  ) {}

  offerOf(version: string): Offer | undefined {
    return this.offers.find((offer) => compareVersions(offer.version, version) === 0);
  }

  /** An offer takes the place of one of the same version. */
  withOffer({ version, script }: Offer): Package {
    const old = this.offerOf(version);
    if (old?.script === script) return this;
    const offers = old
      ? this.offers.map((one) => (one === old ? { version: old.version, script } : one))
      : [...this.offers, { version, script }];
    return new Package(offers, this.provided, this.loading);
  }
}

const UNKNOWN = new Package();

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

  get(name: string): Package {
    return this.packages.get(name) ?? UNKNOWN;
  }

  /** `package ifneeded`. */
  offer(name: string, version: string, script: Value): void {
    this.packages.set(name, this.get(name).withOffer({ version, script }));
  }

  /** The same, for each offer that an index lists. */
  offerAll(name: string, listed: Package): void {
    const known = this.packages.get(name);
    if (known === undefined) this.packages.set(name, listed);
    else if (known.offers !== listed.offers)
      for (const { version, script } of listed.offers) this.offer(name, version, script);
  }

  provide(name: string, version: string): void {
    const { provided, loading } = this.get(name);
    if (provided === undefined) this.setState(name, version, loading);
    else if (compareVersions(provided, version) !== 0) {
      const message = `conflicting versions provided for package "${name}": ${provided}, then ${version}`;
      throw tclError(message, 'TCL', 'PACKAGE', 'VERSIONCONFLICT');
    }
  }

  setState(name: string, provided: string | undefined, loading: string | undefined): void {
    this.packages.set(name, new Package(this.get(name).offers, provided, loading));
  }
}

export const registry = new PerInterp((interp) => new Registry(interp));

export function isProvided(interp: Interp, name: string): boolean {
  return registry.of(interp).packages.get(name)?.provided !== undefined;
}
