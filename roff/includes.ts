import { basename, resolve } from 'node:path';
import type { Page } from './page.js';

/** Whether a change to this file, given by its absolute path, may change the page. */
export function mayInclude({ source, includes, messages }: Page, file: string): boolean {
  if (includes) {
    return (
      includes.some(({ path }) => resolve(path) === file) || messages.some(({ ruleId }) => ruleId === 'missing-include')
    );
  }
  const name = basename(file).replace(/\.gz$/, '');
  return (source.match(/^[.'] *so .*/gm) ?? []).some((request) => request.includes(name));
}
