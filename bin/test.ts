import { Command, InvalidArgumentError, Option } from 'commander';
import {
  configFileName,
  counted,
  inputsOf,
  isSourceFile,
  runTests,
  type Shard,
  type TestCommandOptions,
  TestSession,
  testReporters,
  Watcher,
} from '../doctest/internal.js';
import { TCL_VERSIONS } from '../interp/internal.js';
import { includedPaths } from '../roff/internal.js';
import { pathsOrDefault, projectConfig, projectPaths } from './project.js';
import { clearProgress, clearScreen, complain, exampleProgress, note, wantsColor, warn } from './terminal.js';

interface Flags extends Omit<TestCommandOptions, 'paths' | 'baseline'> {
  config?: string;
  baseline?: string | false;
  watch?: boolean;
  reporter?: keyof typeof testReporters;
  verbose?: boolean;
}

/** An editor saves a file in several steps. */
const SETTLE_MILLISECONDS = 60;
const permissions = ['exec', 'write', 'network', 'env'];

export const command = new Command('test')
  .summary('run the examples in the pages')
  .description('Run the examples in the pages, and check what they claim.')
  .argument('[PATH...]', 'pages or folders; PAGE:LINE is one example')
  .addOption(
    new Option('--reporter <NAME>', 'the form of the report').choices(['pretty', 'json', 'junit', 'tap', 'github']),
  )
  .option('-v, --verbose', 'list every example, with its output or why it is skipped')
  .option('--lib <DIR>', 'a folder of Tcl packages (repeatable)', (folder, all: string[] = []) => [...all, folder])
  .option('--setup <FILE>', 'a Tcl script to run before every example')
  .addOption(
    new Option('--tcl <VERSION>', 'the Tcl that the embedded interpreter is (default: 8.6)').choices(TCL_VERSIONS),
  )
  .addOption(new Option('--engine <NAME>', 'what runs the examples').choices(['embedded', 'tclsh', 'both']))
  .option('--tclsh <PATH>', 'the tclsh or wish of that engine')
  .option('--allow <WHAT>', `on that engine, allow some of ${permissions.join(',')}`, parsePermissions)
  .option('--strict', 'fail on inexact claims, and on skips that no directive asks for')
  .option('--timeout <SECONDS>', 'the limit for each example (default: 10)', parseSeconds)
  .option('--update', 'rewrite false claims in the pages')
  .option('--baseline <FILE>', 'fail only on what differs from this file')
  .option('--no-baseline', "ignore the config's baseline")
  .option('--record', 'write the baseline')
  .option('--shard <I/N>', 'run the Ith of N equal parts', parseShard)
  .option('--watch', 'run again whenever a file changes')
  .option('--config <FILE>', `in place of ./${configFileName}`)
  .addHelpText(
    'after',
    `
Examples:
  tclman test doc --lib .
  tclman test doc/mypackage.n:120 --verbose
  tclman test --baseline tclman.baseline.json --record
  tclman test --engine tclsh --tclsh /opt/tcl/bin/tclsh9.0`,
  )
  .action(async (paths: string[], flags: Flags) => {
    if (flags.watch) await watch(paths, flags);
    else process.exitCode = await test(optionsFor(paths, flags), flags);
  });

/** Prints the report, and gives the exit status. */
async function test(
  options: TestCommandOptions,
  { reporter = 'pretty', verbose }: Flags,
  watcher?: Watcher,
  session?: TestSession,
): Promise<0 | 1 | 2> {
  const { pages, results, errors, passedOver, gaps, seconds } = await runTests(
    {
      ...options,
      onResult: exampleProgress(),
      onDiagnostic: warn,
      onUpdated: (file, claims) => note(`tclman: updated ${counted(claims, 'claim')} in ${file}`),
      onRecorded: (baseline, examples) => note(`tclman: recorded ${counted(examples, 'example')} in ${baseline}`),
    },
    session,
  ).finally(clearProgress);
  await watcher?.add(includedPaths(pages));
  if (pages.length > 0 || (errors.length > 0 && reporter !== 'pretty')) {
    const look = { verbose, color: wantsColor(), workspace: process.env.GITHUB_WORKSPACE };
    const isUnconfigured = [options.folder, options.lib, options.setup].every((one) => one === undefined);
    process.stdout.write(testReporters[reporter](results, { ...look, errors, passedOver, isUnconfigured, seconds }));
  }
  for (const gap of gaps) warn(gap);
  const isStrictGap = !!options.strict && gaps.length > 0;
  if (isStrictGap) note('tclman: --strict fails a run with no examples, or with recorded ones that are gone');
  if (pages.length === 0) throw new Error(`no pages found in ${options.paths.join(', ')}`);
  return errors.length > 0 ? 2 : results.every(({ ok }) => ok) && !isStrictGap ? 0 : 1;
}

/** Tests now and after every change. The watcher keeps the process alive until it is interrupted. */
async function watch(paths: string[], flags: Flags): Promise<void> {
  // With nobody left to read the reports, there is no reason to go on watching.
  process.stdout.once('error', () => process.exit());
  const first = optionsFor(paths, flags);
  const inputs = [flags.config ?? configFileName, ...inputsOf(first)];
  const session = new TestSession();
  const testAgain = async (changed: string[] = []): Promise<void> => {
    session.forget(changed);
    clearScreen();
    try {
      // While doc/ is being made again, tclman's own manual must not take its place.
      const options = optionsFor(paths, flags, first.paths);
      await watcher.add(inputsOf(options));
      await test(options, flags, watcher, session);
    } catch (error) {
      complain(error);
    }
    note('tclman: waiting for changes (Ctrl-C stops)');
  };
  const watcher = await Watcher.start(inputs, {
    onChange: testAgain,
    onError: complain,
    gather: SETTLE_MILLISECONDS,
    accepts: isSourceFile,
  });
  await watcher.enqueue(testAgain);
}

function optionsFor(paths: string[], { config: file, ...flags }: Flags, fallback: string[] = []): TestCommandOptions {
  const options = { ...projectConfig(file, true), ...flags };
  const baseline = options.baseline || undefined;
  if (flags.record && !baseline) command.error('error: --record needs --baseline FILE, or "baseline" in the config');
  const engine = options.engine ?? (flags.tclsh === undefined ? undefined : 'tclsh');
  const given = paths.length > 0 || projectPaths().length > 0 ? paths : fallback;
  return { ...options, baseline, engine, paths: pathsOrDefault(given), manual: options.paths ?? projectPaths() };
}

function parsePermissions(text: string, earlier: string[] = []): string[] {
  const given = text.split(',');
  if (given.every((name) => permissions.includes(name))) return [...earlier, ...given];
  throw new InvalidArgumentError(`It must be some of ${permissions.join(', ')}, with commas between.`);
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, up to a day.');
}

function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be like 2/4, with I from 1 to N.');
}
