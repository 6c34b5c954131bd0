// Workflow commands, which GitHub Actions shows beside the lines of a pull request.
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import type { PageError } from '../../roff/index.js';
import { printable, withSlashes } from '../../roff/internal.js';
import { cut } from './cut.js';
import { type Assessed, briefProblemsOf, describe, type ReportOptions } from './report.js';
import { errorCount, summaryLines } from './summary.js';
import { uncheckedLines } from './unchecked.js';

export interface GithubAnnotation {
  level: 'error' | 'warning';
  file: string;
  line: number;
  column?: number;
  title: string;
  message: string;
}

function encode(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

/** GitHub takes a path from the top of the repository, whichever folder the step runs in. */
function pathInRepository(file: string, workspace: string | undefined): string {
  if (!workspace || !existsSync(workspace) || file === '-') return file;
  // The working folder is known by its real path, and the workspace may be given through a link.
  const paths = [workspace, realpathSync(workspace)].map((top) => withSlashes(relative(top, resolve(file))));
  return paths.find((path) => !path.startsWith('../') && !isAbsolute(path)) ?? file;
}

/** The message repeats the place, since a job's log shows nothing else and only ten annotations of a step are kept. */
export function githubAnnotation(annotation: GithubAnnotation, workspace: string | undefined): string {
  const { level, line, column, title, message } = annotation;
  const file = pathInRepository(annotation.file, workspace);
  const properties = Object.entries({ file, line, col: column, title }).flatMap(([name, value]) => {
    return value === undefined ? [] : `${name}=${encode(String(value), /[%\r\n:,]/g)}`;
  });
  return `::${level} ${properties.join(',')}::${encode(`${file}:${line}: ${message}`, /[%\r\n]/g)}`;
}

export function errorAnnotations(errors: PageError[], title: string, workspace: string | undefined): string[] {
  return errors.map(({ file, line, column, reason }) =>
    githubAnnotation({ level: 'error', file, line, column, title, message: cut(reason) }, workspace),
  );
}

function annotationsOf(result: Assessed, workspace: string | undefined): string[] {
  const { ok, hint } = result;
  return (ok ? [] : briefProblemsOf(result)).map((problem) => {
    const message = describe(problem) + (hint ? `\nhint: ${cut(hint)}` : '');
    const { file, line, column } = problem;
    return githubAnnotation({ level: 'error', file, line, column, title: 'tclman test', message }, workspace);
  });
}

export function githubReport(results: Assessed[], options: ReportOptions = {}): string {
  const { errors = [], workspace } = options;
  return [
    ...errorAnnotations(errors, 'tclman test', workspace),
    ...results.flatMap((result) => annotationsOf(result, workspace)),
    ...summaryLines(results),
    ...uncheckedLines(results, options),
    ...errorCount(errors),
    '',
  ].join('\n');
}
