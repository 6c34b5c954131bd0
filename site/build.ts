import type { ExampleResult } from '../doctest/index.js';
import type { PageError } from '../roff/index.js';
import type { SiteFiles } from './files.js';
import type { SiteOptions } from './options.js';
import { checkOut } from './output/ownership.js';
import { writeSite } from './output/write.js';
import { Sources } from './sources.js';

export interface BuildResult {
  /** How many pages the site has. */
  pages: number;
  /** Empty with `test: false`. */
  examples: ExampleResult[];
  /** The pages that could not be read. While there are any, the old site's files are all kept. */
  failures: PageError[];
}

async function preparedFiles(sources: Sources, paths: readonly string[]): Promise<SiteFiles> {
  await sources.update();
  if (sources.pageCount === 0) throw new Error(`no pages found in ${paths.join(', ')}`);
  const files = sources.files();
  for (const file of files.values()) if (file.prepare) await file.prepare();
  return files;
}

/** Writes the site of the pages in these files and folders to the folder `out`. */
export async function buildSite(
  paths: readonly string[],
  out: string,
  options: SiteOptions = {},
): Promise<BuildResult> {
  const sources = new Sources(paths, options);
  checkOut(out, paths, sources.roots);
  const files = await preparedFiles(sources, paths).finally(() => sources.close());
  const { pageCount, verdicts, failures } = sources;
  await writeSite(out, files, {
    roots: sources.roots,
    keepStale: failures.length > 0,
    onLeft: (file) =>
      options.onDiagnostic?.({
        file,
        reason: "tclman did not write this file, so it stays in place of the site's own",
      }),
    onProgress: (done, total) => options.onProgress?.('writing', done, total),
  });
  return { pages: pageCount, examples: verdicts, failures };
}
