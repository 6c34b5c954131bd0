import { relative } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { configFileName } from '../doctest/internal.js';
import { serveSite } from '../site/index.js';
import { counted } from '../site/internal.js';
import { pathsOrDefault } from './project.js';
import { type SiteFlags, siteCommand, siteOptions } from './site-command.js';
import { clearProgress, complain, note } from './terminal.js';

export const command = siteCommand('serve')
  .summary('preview the site, and reload it on change')
  .description('Serve the site on 127.0.0.1, and reload the browser when a page changes. Nothing is written to disk.')
  .option('-p, --port <N>', 'the port; 0 is any free one (default: 8000 if it is free)', parsePort)
  .action(async (paths: string[], { port, ...flags }: SiteFlags & { port?: number }) => {
    const options = siteOptions(flags);
    const { url } = await serveSite(pathsOrDefault(paths), {
      ...options,
      port,
      config: { file: flags.config ?? configFileName, reload: () => siteOptions(flags) },
      onRebuild: reportRebuild,
      onError: complain,
    }).finally(clearProgress);
    process.stdout.write(`Serving ${url} (Ctrl+C stops)\n`);
  });

function reportRebuild(files: string[], milliseconds: number): void {
  const what = files.length === 1 ? relative('.', files[0]) : counted(files.length, 'file');
  note(`${what} changed: rebuilt in ${Math.round(milliseconds)} ms`);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}
