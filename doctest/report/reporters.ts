import { githubReport } from './github.js';
import { jsonReport } from './json.js';
import { junitReport } from './junit.js';
import { type PrettyOptions, prettyReport } from './pretty.js';
import type { Assessed } from './report.js';
import { tapReport } from './tap.js';

export const reporters = {
  pretty: prettyReport,
  json: jsonReport,
  junit: junitReport,
  tap: tapReport,
  github: githubReport,
} satisfies Record<string, (results: Assessed[], options: PrettyOptions) => string>;

export type ReporterName = keyof typeof reporters;
