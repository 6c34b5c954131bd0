import { Command, InvalidArgumentError, Option } from 'commander';
import { type CheckCommandOptions, checkReporters, configFileName, counted, runCheck } from '../doctest/internal.js';
import { TCL_VERSIONS } from '../interp/internal.js';
import { pathsOrDefault, projectConfig } from './project.js';
import { clearProgress, note, showProgress, wantsColor, warn } from './terminal.js';

interface Flags extends Omit<CheckCommandOptions, 'paths' | 'baseline'> {
  baseline?: string | false;
  config?: string;
  reporter?: keyof typeof checkReporters;
  verbose?: boolean;
}

export const command = new Command('check')
  .summary('lint the pages and compare them with the implementation')
  .description('Look for mistakes in the pages, and compare the commands that they document with those that exist.')
  .argument('[PATH...]', 'pages or folders')
  .addOption(new Option('--reporter <NAME>', 'the form of the report').choices(['pretty', 'json', 'github']))
  .option('-v, --verbose', 'list the pages not compared, and the commands that no example calls')
  .option('--lib <DIR>', 'a folder of Tcl packages (repeatable)', (folder, all: string[] = []) => [...all, folder])
  .option('--include <DIR>', 'a folder of C headers (repeatable)', (folder, all: string[] = []) => [...all, folder])
  .option('--setup <FILE>', 'a Tcl script that loads the code')
  .addOption(new Option('--engine <NAME>', 'what loads the packages').choices(['embedded', 'tclsh']))
  .option('--tclsh <PATH>', 'the tclsh or wish of that engine')
  .addOption(new Option('--tcl <VERSION>', 'the Tcl that the embedded engine is').choices(TCL_VERSIONS))
  .option('--min-coverage <PERCENT>', 'fail if fewer of the public commands are documented', parsePercentage)
  .option('--baseline <FILE>', 'report only the findings that this file does not have')
  .option('--no-baseline', "ignore the config's baseline")
  .option('--record', 'write the findings to the baseline')
  .option('--config <FILE>', `in place of ./${configFileName}`)
  .addHelpText(
    'after',
    `
Examples:
  tclman check doc --lib .
  tclman check --baseline tclman.baseline.json --record
  tclman check --min-coverage 90 --reporter github
  tclman check doc --lib build --engine tclsh
  tclman check doc --include generic
  xvfb-run tclman check doc --tclsh wish`,
  )
  .action(async (paths: string[], flags: Flags) => {
    process.exitCode = await check(paths, flags);
  });

/** Prints the report, and gives the exit status. */
async function check(paths: string[], { config: file, reporter = 'pretty', ...flags }: Flags): Promise<0 | 1 | 2> {
  const config = projectConfig(file);
  const engine = flags.engine ?? config.engine ?? (flags.tclsh === undefined ? undefined : 'tclsh');
  const options = { ...config, ...flags, engine, manual: config.paths, paths: pathsOrDefault(paths) };
  const baseline = options.baseline || undefined;
  if (flags.record && !baseline) command.error('error: --record needs --baseline FILE, or "baseline" in the config');
  const run = runCheck({
    ...options,
    baseline,
    needsBaseline: Boolean(flags.baseline),
    onDiagnostic: warn,
    onProgress: showProgress,
    onRecorded: (path, findings) => note(`tclman: recorded ${counted(findings, 'finding')} in ${path}`),
  });
  const { pages, errors, result, ok } = await run.finally(clearProgress);
  if (pages.length > 0 || (errors.length > 0 && reporter !== 'pretty')) {
    const look = { color: wantsColor(), workspace: process.env.GITHUB_WORKSPACE };
    process.stdout.write(`${checkReporters[reporter](result, { ...options, ...look, pages, errors }).join('\n')}\n`);
  }
  if (pages.length === 0) throw new Error(`no pages found in ${options.paths.join(', ')}`);
  return errors.length > 0 ? 2 : ok ? 0 : 1;
}

function parsePercentage(text: string): number {
  const number = Number(/^\d+(\.\d+)?(?=%?$)/.exec(text)?.[0]);
  if (number <= 100) return number;
  throw new InvalidArgumentError('It must be a number from 0 to 100.');
}
