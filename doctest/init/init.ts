// `tclman init`, in the working folder.
import { lstatSync } from 'node:fs';
import { sep } from 'node:path';
import { formatDiagnostic, printable, readPages } from '../../roff/index.js';
import { Baseline } from '../baseline/baseline.js';
import { type Config, configFileName, loadConfig } from '../config/config.js';
import { assess, counted } from '../report/report.js';
import { summaryLines } from '../report/summary.js';
import { Progress } from '../report/terminal.js';
import { testPages } from '../run/tester.js';
import { writeAtomically } from '../write-file.js';
import { type Code, findCode } from './code.js';
import { findManual, type Manual } from './pages.js';

const baselineFileName = 'tclman.baseline.json';
const setupFileName = 'tclman.setup.tcl';

function say(line = ''): void {
  process.stdout.write(printable(`${line}\n`));
}

/** A link that leads nowhere is in the way too. */
function isTaken(path: string): boolean {
  const isThere = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  if (isThere) say(`kept ${path}, which is already there`);
  return isThere;
}

async function requireManual(): Promise<Manual> {
  const manual = await findManual();
  if (manual.pages.length > 0) return manual;
  for (const failure of manual.failures) process.stderr.write(`${formatDiagnostic(failure)}\n`);
  throw new Error("no pages found here: run init in the project's top folder");
}

function describeCode({ lib, setup, isCompiled, isUnbuilt }: Code): string {
  if (isUnbuilt) return 'found an extension in C that is not built yet: its examples are skipped until it is';
  if (isCompiled) return `found an extension in C in ${lib.join(', ')}: examples will run in a real tclsh`;
  if (lib.length > 0) return `found packages in ${lib.join(', ')}`;
  if (setup.length > 0) return `found ${counted(setup.length, 'script')} and no package index`;
  return 'found no code: if the pages document some, add "lib" or "setup" to the config';
}

async function writeConfig(): Promise<void> {
  const manual = await requireManual();
  const code = findCode(manual);
  const paths = manual.paths.map((path) => path.replaceAll(sep, '/'));
  say(
    `found ${counted(manual.pages.length, 'page')} in ${paths.length > 4 ? `${paths.length} places` : paths.join(', ')}`,
  );
  say(describeCode(code));
  if (code.setup.length > 0 && !isTaken(setupFileName)) {
    writeAtomically(setupFileName, ['# tclman runs this before each example.', ...code.setup, ''].join('\n'));
    say(`wrote ${setupFileName}`);
  }
  const config: Config = {
    paths,
    lib: code.lib.length > 0 ? code.lib : undefined,
    setup: code.setup.length > 0 ? setupFileName : undefined,
    engine: code.isCompiled ? 'tclsh' : undefined,
    baseline: baselineFileName,
  };
  writeAtomically(configFileName, `${JSON.stringify({ version: 1, ...config }, null, 2)}\n`);
  say(`wrote ${configFileName}`);
}

/** Gives the number of examples that fail. */
async function writeBaseline(config: Config, path: string): Promise<number> {
  const { pages } = config.paths?.length ? await readPages(config.paths) : await requireManual();
  if (pages.length === 0) throw new Error(`no pages found in ${config.paths?.join(', ')}`);
  const progress = new Progress(process.stderr);
  const results = await testPages(pages, { ...config, onResult: (...step) => progress.update(...step) }).finally(() =>
    progress.clear(),
  );
  Baseline.open(path, true).record(pages, results);
  say(`wrote ${path}`);
  for (const line of summaryLines(results.map(assess))) say(`  ${line}`);
  return results.filter(({ status }) => status === 'failed').length;
}

/** Writes whichever of the config and the baseline is not there yet. */
export async function runInit(): Promise<void> {
  if (!isTaken(configFileName)) await writeConfig();
  const config = loadConfig();
  const baseline = config.baseline ?? baselineFileName;
  const failed = isTaken(baseline) ? 0 : await writeBaseline(config, baseline);
  if (!config.baseline) say(`to use it, add "baseline": "${baseline}" to ${configFileName}`);
  say('\nNext:');
  if (failed > 0) say(`  tclman test --no-baseline   see the ${counted(failed, 'failure')} that the baseline accepts`);
  say('  tclman test                 fail on any change from the baseline');
  say('  tclman check                compare the pages with the code');
}
