import { statSync } from 'node:fs';
import { Command, Option } from 'commander';
import { changeFile, counted } from '../doctest/internal.js';
import { type Page, PageError, readPage, toMarkdown, toText } from '../roff/index.js';
import {
  findPageFiles,
  formatDiagnostic,
  print,
  printable,
  readThroughAliases,
  toJson,
  toMan,
} from '../roff/internal.js';
import { type Conversion, type extensions, planConversions } from './convert-plan.js';
import { widthOption } from './view.js';

interface Options {
  to: keyof typeof formats;
  width?: number;
  out?: string;
}

const formats = {
  html: async (page: Page): Promise<string> => (await import('../site/index.js')).pageToHtml(page),
  man: (page: Page): string => toMan(page),
  markdown: (page: Page): Promise<string> => toMarkdown(page.tree),
  json: (page: Page): string => toJson(page.tree),
  text: (page: Page, width?: number): string => toText(page.tree, { width }),
} satisfies Record<keyof typeof extensions, unknown>;

async function converted(page: Page, { to, width }: Options): Promise<string> {
  for (const message of page.messages) process.stderr.write(`${formatDiagnostic(message)}\n`);
  return formats[to](page, width);
}

function fail(error: unknown, path: string): void {
  if (!(error instanceof Error)) throw error;
  process.stderr.write(
    `${formatDiagnostic(error instanceof PageError ? error : { file: path, reason: error.message })}\n`,
  );
  process.exitCode = 2;
}

/** Among man pages an alias stays one, or its page's examples would be there twice. */
async function write({ source, target }: Conversion, options: Options): Promise<void> {
  const page = await (options.to === 'man' ? readPage : readThroughAliases)(source);
  const text = await converted(page, options);
  await changeFile(target, () => text);
}

/** A page that cannot be read or written does not stop the rest. */
async function convertAll(paths: string[], out: string, options: Options): Promise<void> {
  const { files, failures } = findPageFiles(paths);
  if (files.length + failures.length === 0) throw new Error(`no pages in ${paths.join(', ')}`);
  const plan = await planConversions(files, paths, out, options.to);
  for (const failure of [...failures, ...plan.failures]) fail(failure, failure.file);
  let count = 0;
  for (const conversion of plan.conversions) {
    try {
      await write(conversion, options);
      count++;
    } catch (error) {
      fail(error, conversion.source);
    }
  }
  print(printable(`${counted(count, 'page')} written to ${out}\n`));
}

export const command = new Command('convert')
  .summary('write pages in another format')
  .description('Print one page in another format, or write many to a folder.')
  .argument('<PATH...>', 'a page, or - for standard input; with --out, pages and folders')
  .addOption(new Option('--to <FORMAT>', 'what to write').choices(Object.keys(formats)).makeOptionMandatory())
  .option('-o, --out <DIR>', 'the folder for the converted pages')
  .addOption(widthOption())
  .action(async (paths: string[], options: Options) => {
    const { out } = options;
    if (out !== undefined && paths.includes('-')) throw new Error('standard input has no name to write under --out');
    if (out !== undefined) return convertAll(paths, out, options);
    if (paths.length > 1 || statSync(paths[0], { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error('to convert a folder or several pages, name a folder for them with --out');
    }
    process.stdout.write(await converted(await readThroughAliases(paths[0]), options));
  });
