import { printable } from '../../roff/index.js';
import { type Assessed, nameOf, type Problem, problemsOf, skipNote } from './report.js';

function oneLine(text: string): string {
  return text.replace(/[\\#]/g, '\\$&').replace(/\s+/g, ' ');
}

/** A JSON string is a YAML string. */
function yamlItem({ line, message, comparison }: Problem): string[] {
  const texts = comparison ? [comparison.wanted, comparison.found] : [];
  return [
    `    - line: ${line}`,
    `      message: ${JSON.stringify(message)}`,
    ...texts.map((text, index) => `      ${comparison?.labels[index]}: ${JSON.stringify(text)}`),
  ];
}

function testPoint(result: Assessed, index: number): string[] {
  const point = `${index + 1} - ${oneLine(nameOf(result))}`;
  const skip = skipNote(result);
  if (skip) return [`ok ${point} # SKIP ${oneLine(skip)}`];
  if (result.ok) return [`ok ${point}`];
  const hint = result.hint ? [`  hint: ${JSON.stringify(result.hint)}`] : [];
  return [`not ok ${point}`, '  ---', '  problems:', ...problemsOf(result).flatMap(yamlItem), ...hint, '  ...'];
}

export function tapReport(results: Assessed[]): string {
  return printable(['TAP version 13', `1..${results.length}`, ...results.flatMap(testPoint), ''].join('\n'));
}
