import { Command } from 'commander';
import {
  configFileName,
  counted,
  type FoundCode,
  type FoundManual,
  initialize,
  summaryLines,
} from '../doctest/internal.js';
import { printable } from '../roff/internal.js';
import { clearProgress, exampleProgress, warn } from './terminal.js';

export const command = new Command('init')
  .summary('write a config and a baseline for this project')
  .description(
    "Find the pages and the package in this folder, write a config for them, and record their examples' results " +
      'in a baseline. No file is overwritten.',
  )
  .action(init);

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
  return 'found no code: if the pages document some, add "lib" or "setup" to the config';
}

async function init(): Promise<void> {
  const { baseline, isConfigured, recorded } = await initialize({
    onFound: (manual, code) => say(`${describeManual(manual)}\n${describeCode(code)}`),
    onFile: (path, action) => say(action === 'wrote' ? `wrote ${path}` : `kept ${path}, which is already there`),
    onDiagnostic: warn,
    onResult: exampleProgress(),
  }).finally(clearProgress);
  for (const line of recorded ? summaryLines(recorded) : []) say(`  ${line}`);
  if (!isConfigured) say(`to use it, add "baseline": "${baseline}" to ${configFileName}`);
  const failed = recorded?.filter(({ status }) => status === 'failed').length ?? 0;
  say('\nNext:');
  if (failed > 0) say(`  tclman test --no-baseline   see the ${counted(failed, 'failure')} that the baseline accepts`);
  say('  tclman test                 fail on any change from the baseline');
  say('  tclman check                compare the pages with the code');
}
