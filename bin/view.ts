import { Command, InvalidArgumentError, Option } from 'commander';
import { isFile, print, readLeanPage, readThroughAliases, type ShowOptions, show } from '../roff/internal.js';

interface Options extends Pick<ShowOptions, 'width' | 'color'> {
  apropos?: string[];
}

export const command = new Command('view')
  .summary('read a page in the terminal')
  .description('Read a page in the terminal: the project’s, one on MANPATH or one of the system’s.')
  .usage('[options] [SECTION] PAGE [ENTRY...]')
  .argument(
    '[PAGE...]',
    'a name, an alias or a file (- for standard input), then maybe a subcommand, option or heading',
  )
  .option('-k, --apropos <WORD...>', 'list the pages with these words in their names, summary or keywords')
  .addOption(widthOption())
  .addOption(new Option('--color <WHEN>', 'use fonts and colours').choices(['auto', 'always', 'never']).default('auto'))
  // So that `view regexp -inline` needs no `--`.
  .allowUnknownOption()
  .addHelpText(
    'after',
    `
Examples:
  tclman view lsort
  tclman view 3 Tcl_Eval
  tclman view string map
  tclman view regexp -- -inline
  tclman view doc/mypackage.n
  tclman view -k dictionary`,
  )
  .action(async (words: string[], { apropos: keywords, width, color }: Options) => {
    if (/^-./.test(words[0] ?? '')) command.error(`error: unknown option '${words[0]}'`);
    if (keywords && words.length > 0)
      command.error('error: -k takes no PAGE; put -- before an entry that starts with -k');
    if (!keywords && words.length === 0) command.error('error: which page? Try: tclman view tclman');
    const look = { width, color, loadHighlighter };
    if (words.length === 1 && isFile(words[0])) {
      return show({ page: await readThroughAliases(words[0], readLeanPage) }, look);
    }
    const { apropos, library, lookUp } = await import('./library.js');
    if (!keywords) return show(await lookUp(words, library), look);
    for await (const line of apropos(keywords, library())) if (!print(line)) return;
  });

async function loadHighlighter(): ReturnType<ShowOptions['loadHighlighter']> {
  return (await import('./highlighter.js')).highlight;
}

export function widthOption(): Option {
  return new Option('--width <N>', 'columns of text').argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) >= 20 && Number(text) <= 9999) return Number(text);
    throw new InvalidArgumentError('It must be a whole number from 20 to 9999.');
  });
}
