import { printable } from '../../roff/index.js';
import { groupBy } from '../groups.js';
import { type Assessed, describeAll, nameOf, problemsOf, skipNote } from './report.js';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write most control characters, or half a surrogate pair. */
function text(content: string): string {
  return printable(content)
    .replace(/[\ud800-\udfff\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (char) => entities[char]);
}

function attributes(values: Record<string, string | number>): string {
  const pairs = Object.entries(values).map(([name, value]) => ` ${name}="${text(String(value))}"`);
  return pairs.join('').replaceAll('\n', '&#10;');
}

function counts(results: Assessed[]): Record<string, number> {
  const failures = results.filter(({ ok }) => !ok).length;
  return { tests: results.length, failures, errors: 0, skipped: results.filter(skipNote).length };
}

function testCase(result: Assessed): string[] {
  const { file, line, ok, stdout, stderr } = result;
  const skip = skipNote(result);
  const children = [
    !ok && `<failure${attributes({ message: problemsOf(result)[0].message })}>${text(describeAll(result))}</failure>`,
    skip && `<skipped${attributes({ message: skip })}/>`,
    stdout && `<system-out>${text(stdout)}</system-out>`,
    stderr && `<system-err>${text(stderr)}</system-err>`,
  ].filter(Boolean);
  const open = `    <testcase${attributes({ name: nameOf(result), classname: file, file, line })}`;
  return children.length === 0
    ? [`${open}/>`]
    : [`${open}>`, ...children.map((child) => `      ${child}`), '    </testcase>'];
}

export function junitReport(results: Assessed[]): string {
  const suites = [...groupBy(results, ({ file }) => file)].flatMap(([name, cases]) => [
    `  <testsuite${attributes({ name, ...counts(cases) })}>`,
    ...cases.flatMap(testCase),
    '  </testsuite>',
  ]);
  const root = `<testsuites${attributes({ name: 'tclman', ...counts(results) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>\n'].join('\n');
}
