// What `tclman init` writes in the working folder. It never replaces a file.
import { lstatSync } from 'node:fs';
import { type PageError, readPages } from '../../roff/index.js';
import { withSlashes } from '../../roff/internal.js';
import { Baseline } from '../baseline/baseline.js';
import { type Config, configFileName, loadConfig } from '../config/config.js';
import { clearAbandonedLock } from '../files/lock.js';
import { changeFile } from '../files/write.js';
import { type Assessed, assess } from '../report/report.js';
import { type RunOptions, testPages } from '../run/tester.js';
import { type Code, findCode } from './code.js';
import { findHeaderFolders } from './headers.js';
import { findManual, type Manual } from './pages.js';

const baselineFileName = 'tclman.baseline.json';
const setupFileName = 'tclman.setup.tcl';

/** What `initialize` finds and does, as it happens. */
export interface InitListener extends Pick<RunOptions, 'onResult'> {
  onFound(manual: Manual, code: Code): void;
  /** Gets each file that is named like a page and cannot be read as one. */
  onDiagnostic(error: PageError): void;
  onFile(path: string, action: 'wrote' | 'kept'): void;
}

export interface Initialized {
  baseline: string;
  /** Whether the config names that baseline. */
  isConfigured: boolean;
  /** Undefined if the baseline was there already. */
  recorded?: Assessed[];
}

/** A link that leads nowhere counts too. */
function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

async function create(path: string, content: string, { onFile }: InitListener): Promise<void> {
  const isWritten = !isTaken(path) && (await changeFile(path, (present) => (present ? undefined : content)));
  onFile(path, isWritten ? 'wrote' : 'kept');
}

async function requireManual({ onDiagnostic }: InitListener): Promise<Manual> {
  const manual = await findManual();
  if (manual.pages.length > 0) return { ...manual, paths: manual.paths.map(withSlashes) };
  for (const failure of manual.failures) onDiagnostic(failure);
  throw new Error("no pages found here: run init in the project's top folder");
}

/** The config comes last, so that a run that is cut short never leaves one that names a missing setup file. */
async function writeConfig(listener: InitListener): Promise<void> {
  const manual = await requireManual(listener);
  const code = findCode(manual);
  listener.onFound(manual, code);
  if (code.setup.length > 0) {
    await create(setupFileName, ['# tclman runs this before each example.', ...code.setup, ''].join('\n'), listener);
  }
  const include = findHeaderFolders(manual.pages);
  const config: Config = {
    paths: manual.paths,
    lib: code.lib.length > 0 ? code.lib : undefined,
    include: include.length > 0 ? include : undefined,
    setup: code.setup.length > 0 ? setupFileName : undefined,
    engine: code.isCompiled ? 'tclsh' : undefined,
    baseline: baselineFileName,
  };
  await create(configFileName, `${JSON.stringify({ version: 1, ...config }, null, 2)}\n`, listener);
}

/** Gives what it recorded, or undefined if the file is there, perhaps only since the examples began to run. */
async function writeBaseline(config: Config, path: string, listener: InitListener): Promise<Assessed[] | undefined> {
  if (isTaken(path)) return undefined;
  const { pages, failures } = config.paths?.length ? await readPages(config.paths) : await requireManual(listener);
  if (config.paths?.length) for (const failure of failures) listener.onDiagnostic(failure);
  if (pages.length === 0) throw new Error(`no pages found in ${config.paths?.join(', ')}`);
  const results = await testPages(pages, { ...config, onResult: listener.onResult });
  return (await Baseline.create(path, pages, results)) ? results.map(assess) : undefined;
}

/** Writes whichever of the config and the baseline is not there yet. */
export async function initialize(listener: InitListener): Promise<Initialized> {
  await clearAbandonedLock('.');
  if (isTaken(configFileName)) listener.onFile(configFileName, 'kept');
  else await writeConfig(listener);
  const config = loadConfig();
  const baseline = config.baseline ?? baselineFileName;
  const recorded = await writeBaseline(config, baseline, listener);
  listener.onFile(baseline, recorded ? 'wrote' : 'kept');
  return { baseline, isConfigured: config.baseline !== undefined, recorded };
}
