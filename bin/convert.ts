import { Command, Option } from 'commander';
import { type Page, toMarkdown, toText } from '../roff/index.js';
import { formatDiagnostic, readThroughAliases, toJson } from '../roff/internal.js';
import { widthOption } from './view.js';

interface Options {
  to: keyof typeof formats;
  width?: number;
}

const formats = {
  html: async (page: Page): Promise<string> => (await import('../site/index.js')).pageToHtml(page),
  markdown: (page: Page): Promise<string> => toMarkdown(page.tree),
  json: (page: Page): string => toJson(page.tree),
  text: (page: Page, width?: number): string => toText(page.tree, { width }),
};

export const command = new Command('convert')
  .summary('print a page in another format')
  .description('Print one page in another format.')
  .argument('<FILE>', 'a roff or Markdown page, or - for standard input')
  .addOption(new Option('--to <FORMAT>', 'what to print').choices(Object.keys(formats)).makeOptionMandatory())
  .addOption(widthOption())
  .action(async (file: string, { to, width }: Options) => {
    const page = await readThroughAliases(file);
    for (const message of page.messages) process.stderr.write(`${formatDiagnostic(message)}\n`);
    process.stdout.write(await formats[to](page, width));
  });
