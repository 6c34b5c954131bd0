import { Mount } from '../../interp/index.js';
import { parsePage } from '../../roff/index.js';
import type { Config } from '../config/config.js';
import { embeddedEngine } from '../engine/embedded.js';
import { type CheckResult, checkOn } from './check.js';

export { roffPage } from './rules/samples.js';

/** Checks pages, given by file name, against the package `demo`, on this thread. */
export async function checkDemo(
  code: string,
  files: Record<string, string>,
  config: Config = {},
): Promise<CheckResult> {
  const library = Mount.snapshot([['demo-1.0.tm', code]]);
  const engine = embeddedEngine({ sandbox: { mounts: { '/lib': library } }, libraries: ['/lib'] });
  const pages = await Promise.all(Object.entries(files).map(([path, source]) => parsePage(source, path)));
  return checkOn(engine, pages, config);
}

/** Each finding as its line, its rule and the name that it is about. */
export function brief({ findings }: CheckResult): string[] {
  return findings.map(({ line, rule, message }) => [line, rule, /"(.*?)"/.exec(message)?.[1] ?? []].flat().join(' '));
}
