// Workflow commands, which GitHub Actions shows beside the lines of a pull request.
import { printable } from '../../roff/index.js';
import { type Assessed, describe, problemsOf } from './report.js';
import { summaryLines } from './summary.js';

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

export function githubAnnotation({ level, file, line, column, title, message }: GithubAnnotation): string {
  const properties = Object.entries({ file, line, col: column, title }).flatMap(([name, value]) => {
    return value === undefined ? [] : `${name}=${encode(String(value), /[%\r\n:,]/g)}`;
  });
  return `::${level} ${properties.join(',')}::${encode(message, /[%\r\n]/g)}`;
}

function annotationsOf(result: Assessed): string[] {
  const { file, ok, hint } = result;
  return (ok ? [] : problemsOf(result)).map((problem) => {
    const message = describe(problem) + (hint ? `\nhint: ${hint}` : '');
    const { line, column } = problem;
    return githubAnnotation({ level: 'error', file, line, column, title: 'tclman test', message });
  });
}

export function githubReport(results: Assessed[]): string {
  return [...results.flatMap(annotationsOf), ...summaryLines(results), ''].join('\n');
}
