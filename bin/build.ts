import { join } from 'node:path';
import { printable } from '../roff/internal.js';
import { type BuildResult, buildSite } from '../site/index.js';
import { counted } from '../site/internal.js';
import { pathsOrDefault } from './project.js';
import { type SiteFlags, siteCommand, siteOptions } from './site-command.js';
import { clearProgress } from './terminal.js';

const DEFAULT_OUT = '_site';

export const command = siteCommand('build')
  .summary('write the pages as a static site')
  .description("Write the pages as a static site, with the examples' results on it.")
  .option('-o, --out <DIR>', `the folder to write to (default: ${DEFAULT_OUT})`)
  .addHelpText(
    'after',
    `
Examples:
  tclman build doc --out public
  tclman build doc --lib . --run-libraries
  tclman build tcl/doc tk/doc --title "Tcl and Tk" --no-test`,
  )
  .action(async (paths: string[], { out: given, ...flags }: SiteFlags & { out?: string }) => {
    const options = siteOptions(flags);
    const out = given ?? options.site?.out ?? DEFAULT_OUT;
    const result = await buildSite(pathsOrDefault(paths), out, options).finally(clearProgress);
    process.stdout.write(printable(`${summary(result, out).join('\n')}\n`));
    if (result.failures.length > 0) process.exitCode = 2;
  });

/** A failed example is published as such. It is `tclman test` that fails on it. */
function summary({ pages, examples, failures }: BuildResult, out: string): string[] {
  const count = (status: string): number => examples.filter((example) => example.status === status).length;
  const statuses = ['passed', 'ran', 'failed', 'skipped'].map((status) => `${count(status)} ${status}`).join(', ');
  const advice = count('failed') > 0 ? ' (tclman test shows why)' : '';
  return [
    ...(examples.length > 0 ? [`${counted(examples.length, 'example')}: ${statuses}${advice}`] : []),
    ...(failures.length > 0 ? [`${counted(failures.length, 'page')} could not be read`] : []),
    `${counted(pages, 'page')} written: open ${join(out, 'index.html')}`,
  ];
}
