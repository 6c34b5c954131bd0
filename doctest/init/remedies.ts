// What `init` adds to a config once a run has shown what the examples lack.
import type { Code } from 'mdast';
import type { Page } from '../../roff/index.js';
import type { Config } from '../config/config.js';
import { findInstalled, type Installed } from '../engine/installed.js';
import type { ExampleResult } from '../result.js';
import { testPages } from '../run/tester.js';

interface Remedy {
  /** Nothing if it cannot be had on this machine. */
  change(config: Config): Config | undefined;
  /** The share of all examples that it must help, beyond one. */
  share: number;
}

function installing(...names: Installed[]): Remedy['change'] {
  return ({ installed = [], tcl }) => {
    const found = names.filter((name) => findInstalled(name, tcl));
    return found.includes(names[0]) ? { installed: [...new Set([...installed, ...found])].sort() } : undefined;
  };
}

/** Tcllib counts on the script library. Another version of Tcl changes every example, so most must ask for it. */
const remedies: Remedy[] = [
  { change: () => ({ tcl: '9.0' }), share: 0.5 },
  { change: installing('tcl'), share: 0 },
  { change: installing('tcllib', 'tcl'), share: 0 },
];

function lacksCode({ status, need }: ExampleResult): boolean {
  return status === 'skipped' && (need?.kind === 'package' || need?.kind === 'tcl9');
}

/** Tries each remedy on the examples that lack a package, and gives the changes that got some of them further. */
export async function findRemedies(pages: Page[], config: Config, results: ExampleResult[]): Promise<Config> {
  let changes: Config = {};
  let stuck = results.filter(lacksCode);
  for (const { change, share } of remedies) {
    const own = stuck.length > share * results.length ? change({ ...config, ...changes }) : undefined;
    if (!own) continue;
    const lacked = new Map<Code, string | undefined>(stuck.map(({ node, need }) => [node, need?.what]));
    const again = await testPages(pages, { ...config, ...changes, ...own, select: (_, node) => lacked.has(node) });
    const helped = again.filter(({ node, need }) => need?.what !== lacked.get(node));
    if (helped.length <= share * results.length) continue;
    changes = { ...changes, ...own };
    stuck = again.filter(lacksCode);
  }
  return changes;
}
