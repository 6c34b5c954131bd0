import type { PageError } from '../../roff/index.js';
import { printable } from '../../roff/internal.js';
import { cut } from './cut.js';
import { type Assessed, briefProblemsOf, nameOf, type Problem, type ReportOptions, skipNote } from './report.js';

function oneLine(text: string): string {
  return text.replace(/[\\#]/g, '\\$&').replace(/\s+/g, ' ');
}

/** A JSON string is a YAML string. */
function yamlItem({ file, line, message, comparison }: Problem, pointFile: string): string[] {
  const texts = comparison ? [comparison.wanted, comparison.found] : [];
  return [
    `    - line: ${line}`,
    ...(file === pointFile ? [] : [`      file: ${JSON.stringify(file)}`]),
    `      message: ${JSON.stringify(message)}`,
    ...texts.map((text, index) => `      ${comparison?.labels[index]}: ${JSON.stringify(text)}`),
  ];
}

function failedPoint(point: string, file: string, problems: Problem[], hint?: string): string[] {
  const hints = hint ? [`  hint: ${JSON.stringify(cut(hint))}`] : [];
  return [
    `not ok ${point}`,
    '  ---',
    '  problems:',
    ...problems.flatMap((problem) => yamlItem(problem, file)),
    ...hints,
    '  ...',
  ];
}

function examplePoint(result: Assessed, number: number): string[] {
  const point = `${number} - ${oneLine(nameOf(result))}`;
  const skip = skipNote(result);
  if (skip) return [`ok ${point} # SKIP ${oneLine(skip)}`];
  return result.ok ? [`ok ${point}`] : failedPoint(point, result.file, briefProblemsOf(result), result.hint);
}

function errorPoint({ file, line, column, reason }: PageError, number: number): string[] {
  return failedPoint(`${number} - ${oneLine(file)}`, file, [{ file, line, column, message: cut(reason) }]);
}

export function tapReport(results: Assessed[], { errors = [] }: ReportOptions = {}): string {
  const points = [
    ...results.map((result, index) => examplePoint(result, index + 1)),
    ...errors.map((error, index) => errorPoint(error, results.length + index + 1)),
  ];
  return printable(['TAP version 13', `1..${points.length}`, ...points.flat(), ''].join('\n'));
}
