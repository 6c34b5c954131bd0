// What `tclman init` writes in the working folder. It never replaces a file.
import { lstatSync } from 'node:fs';
import { type Page, type PageError, readPages } from '../../roff/index.js';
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
import { findRemedies } from './remedies.js';
import { trySetup } from './setup.js';

const baselineFileName = 'tclman.baseline.json';
const setupFileName = 'tclman.setup.tcl';

/** What `initialize` finds and does, as it happens. */
export interface InitListener extends Pick<RunOptions, 'onResult'> {
  onFound(manual: Manual, code: Code): void;
  /** Gets each file that is named like a page and cannot be read as one. */
  onDiagnostic(error: PageError): void;
  /** Gets what a first run showed that the config needs. */
  onRemedies(changes: Config): void;
  /** Gets how many of the scripts in the setup file do not load. */
  onUnloaded(setup: string, count: number): void;
  onFile(path: string, action: 'wrote' | 'kept'): void;
}

/** One run of all the examples. */
interface Trial {
  pages: Page[];
  results: Assessed[];
}

export interface Initialized {
  baseline: string;
  /** Whether the config names that baseline. */
  isConfigured: boolean;
  /** Undefined if the baseline was there already. */
  recorded?: Trial;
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
  throw new Error("no pages and no README with examples found here: run init in the project's top folder");
}

/** The config comes last, so that a run that is cut short never leaves one that names a missing setup file. */
async function writeConfig(listener: InitListener): Promise<Trial | undefined> {
  const manual = await requireManual(listener);
  const code = findCode(manual);
  listener.onFound(manual, code);
  const { lines, failing, installed } = await trySetup(code.setup);
  if (lines.length > 0) {
    await create(setupFileName, ['# tclman runs this before each example.', ...lines, ''].join('\n'), listener);
  }
  if (failing > 0) listener.onUnloaded(setupFileName, failing);
  const include = findHeaderFolders(manual.pages);
  const config: Config = {
    paths: manual.paths,
    lib: code.lib.length > 0 ? code.lib : undefined,
    include: include.length > 0 ? include : undefined,
    installed,
    setup: code.setup.length > 0 ? setupFileName : undefined,
    engine: code.isCompiled ? 'tclsh' : undefined,
  };
  const { pages } = manual;
  const options = { ...config, folder: '.' };
  // A real tclsh finds what is installed by itself.
  const results = code.isCompiled ? undefined : await testPages(pages, { ...options, onResult: listener.onResult });
  const changes = results ? await findRemedies(pages, options, results) : {};
  listener.onRemedies({ installed, ...changes });
  const content = { version: 1, ...config, ...changes, baseline: baselineFileName };
  await create(configFileName, `${JSON.stringify(content, null, 2)}\n`, listener);
  return results && Object.keys(changes).length === 0 ? { pages, results: results.map(assess) } : undefined;
}

async function testProject(config: Config, listener: InitListener): Promise<Trial> {
  const { pages, failures } = config.paths?.length ? await readPages(config.paths) : await requireManual(listener);
  if (config.paths?.length) for (const failure of failures) listener.onDiagnostic(failure);
  if (pages.length === 0) throw new Error(`no pages found in ${config.paths?.join(', ')}`);
  const results = await testPages(pages, { ...config, onResult: listener.onResult });
  return { pages, results: results.map(assess) };
}

/** Writes whichever of the config and the baseline is not there yet. */
export async function initialize(listener: InitListener): Promise<Initialized> {
  await clearAbandonedLock('.');
  const isKept = isTaken(configFileName);
  if (isKept) listener.onFile(configFileName, 'kept');
  const first = isKept ? undefined : await writeConfig(listener);
  const config = loadConfig();
  const baseline = config.baseline ?? baselineFileName;
  const trial = isTaken(baseline) ? undefined : (first ?? (await testProject(config, listener)));
  // The file may have come while the examples ran.
  const recorded = trial && (await Baseline.create(baseline, trial.pages, trial.results)) ? trial : undefined;
  listener.onFile(baseline, recorded ? 'wrote' : 'kept');
  return { baseline, isConfigured: config.baseline !== undefined, recorded };
}
