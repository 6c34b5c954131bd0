import { Command } from 'commander';
import type { Config } from '../doctest/index.js';
import {
  configFileName,
  counted,
  type FoundCode,
  type FoundManual,
  initialize,
  installedTitle,
  passedOverIn,
  testReporters,
} from '../doctest/internal.js';
import { printable } from '../roff/internal.js';
import { clearProgress, exampleProgress, note, wantsColor, warn } from './terminal.js';

export const command = new Command('init')
  .summary('write a config and a baseline for this project')
  .description(
    "Find the pages and the package in this folder, write a config for them, and record their examples' results " +
      'in a baseline. No file is overwritten.',
  )
  .action(init);

const MOST_FAILURES = 5;

function say(line: string): void {
  clearProgress();
  process.stdout.write(printable(`${line}\n`));
}

function describeManual({ pages, paths }: FoundManual): string {
  return `found ${counted(pages.length, 'page')} in ${paths.length > 4 ? `${paths.length} places` : paths.join(', ')}`;
}

function describeCode({ lib, setup, isCompiled, isUnbuilt }: FoundCode): string {
  if (isUnbuilt) return 'found an extension in C that is not built yet: its examples are skipped until it is';
  if (isCompiled) return `found an extension in C in ${lib.join(', ')}: examples will run in a real tclsh`;
  if (lib.length > 0) return `found packages in ${lib.join(', ')}`;
  if (setup.length > 0) return `found ${counted(setup.length, 'script')} and no package index`;
  return 'found no package: if the examples need code that they do not source, add "lib" or "setup" to the config';
}

function describeRemedies({ tcl, installed = [] }: Config): string[] {
  return [
    ...(tcl ? [`the examples need Tcl ${tcl}`] : []),
    ...(installed.length > 0
      ? [`the examples need ${installed.map(installedTitle).join(' and ')}, found on this machine`]
      : []),
  ];
}

async function init(): Promise<void> {
  const { baseline, isConfigured, recorded } = await initialize({
    onFound: (manual, code) => say(`${describeManual(manual)}\n${describeCode(code)}`),
    onFile: (path, action) => say(action === 'wrote' ? `wrote ${path}` : `kept ${path}, which is already there`),
    onRemedies: (changes) => describeRemedies(changes).forEach(say),
    onUnloaded: (setup, count) => say(`${counted(count, 'script')} could not be loaded here: ${setup} says why`),
    onDiagnostic: warn,
    onResult: exampleProgress(),
  }).finally(clearProgress);
  if (recorded) {
    const options = {
      color: wantsColor(),
      mostFailures: MOST_FAILURES,
      passedOver: passedOverIn(recorded.pages, recorded.results),
    };
    process.stdout.write(`\n${testReporters.pretty(recorded.results, options)}`);
    if (recorded.results.length === 0) note('tclman: no examples found, so nothing was tested');
  }
  if (!isConfigured) say(`to use it, add "baseline": "${baseline}" to ${configFileName}`);
  const failed = recorded?.results.filter(({ status }) => status === 'failed').length ?? 0;
  say('\nNext:');
  if (failed > 0) say(`  tclman test --no-baseline   see the ${counted(failed, 'failure')} that the baseline accepts`);
  say('  tclman test                 fail on any change from the baseline');
  say('  tclman check                compare the pages with the code');
}
