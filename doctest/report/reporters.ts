import { githubReport } from './github.js';
import { jsonReport } from './json.js';
import { junitReport } from './junit.js';
import { prettyReport } from './pretty.js';
import type { Assessed, ReportOptions } from './report.js';
import { tapReport } from './tap.js';

export const reporters = {
  pretty: prettyReport,
  json: jsonReport,
  junit: junitReport,
  tap: tapReport,
  github: githubReport,
} satisfies Record<string, (results: Assessed[], options: ReportOptions) => string>;
