/** What the probe's `packageTable` gives. */
export interface PackageTable {
  names: string[];
  loaded: [name: string, version: string][];
}

/** A table with no more names than this beyond those that it shares is small. */
const FEW = 100;
const NONE: ReadonlySet<string> = new Set();

/** The table of each page lists much the same hundreds of packages, so those are kept once. */
let lastShared = NONE;

function sharedPartOf(unloaded: string[], all: string[]): ReadonlySet<string> {
  if (unloaded.length <= FEW) return NONE;
  const known = all.filter((name) => lastShared.has(name)).length;
  if (known < lastShared.size || unloaded.length - known > FEW) lastShared = new Set(unloaded);
  return lastShared;
}

/** Every package that can be found. */
export class Packages {
  private readonly shared: ReadonlySet<string>;
  private readonly own: Map<string, string>;

  constructor({ names, loaded }: PackageTable) {
    this.own = new Map(loaded);
    const unloaded = names.filter((name) => !this.own.has(name));
    this.shared = sharedPartOf(unloaded, names);
    for (const name of unloaded) if (!this.shared.has(name)) this.own.set(name, '');
  }

  has(name: string): boolean {
    return this.own.has(name) || this.shared.has(name);
  }

  /** Undefined if it is not loaded. */
  versionOf(name: string): string | undefined {
    return this.own.get(name) || undefined;
  }

  /** Sorted. */
  names(): string[] {
    return [...new Set([...this.shared, ...this.own.keys()])].sort();
  }
}
