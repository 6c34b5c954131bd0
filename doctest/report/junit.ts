import type { PageError } from '../../roff/index.js';
import { printable } from '../../roff/internal.js';
import { groupBy } from '../groups.js';
import { cut } from './cut.js';
import { type Assessed, briefProblemsOf, describeAll, nameOf, type ReportOptions, skipNote } from './report.js';

interface TestCase {
  name: string;
  file: string;
  line: number;
  seconds: number;
  outcome?: 'failure' | 'error' | 'skipped';
  /** As XML. */
  children: string[];
}

/** Of output, and of all the problems of one example. libxml2 refuses a text of 10 MB. */
const MOST_TEXT = 64_000;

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

function element(name: string, content: string, values: Record<string, string> = {}): string {
  return `<${name}${attributes(values)}>${text(cut(content, MOST_TEXT))}</${name}>`;
}

function exampleCase(result: Assessed, seconds = 0): TestCase {
  const { file, line, ok, stdout, stderr } = result;
  const skip = skipNote(result);
  const children = [
    ok ? '' : element('failure', describeAll(result), { message: briefProblemsOf(result)[0].message }),
    skip ? `<skipped${attributes({ message: skip })}/>` : '',
    stdout && element('system-out', stdout),
    stderr && element('system-err', stderr),
  ].filter(Boolean);
  const outcome = !ok ? 'failure' : skip ? 'skipped' : undefined;
  return { name: nameOf(result), file, line, seconds, outcome, children };
}

function errorCase({ file, line, reason, message }: PageError): TestCase {
  const children = [element('error', message, { message: cut(reason) })];
  return { name: file, file, line, seconds: 0, outcome: 'error', children };
}

function totals(cases: TestCase[]): Record<string, string | number> {
  const count = (wanted: TestCase['outcome']): number => cases.filter(({ outcome }) => outcome === wanted).length;
  const time = cases.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped'), time };
}

function caseLines({ name, file, line, seconds, children }: TestCase): string[] {
  const open = `    <testcase${attributes({ name, classname: file, file, line, time: seconds.toFixed(3) })}`;
  return children.length === 0
    ? [`${open}/>`]
    : [`${open}>`, ...children.map((child) => `      ${child}`), '    </testcase>'];
}

export function junitReport(results: Assessed[], { errors = [], seconds }: ReportOptions = {}): string {
  const all = [...results.map((result) => exampleCase(result, seconds?.get(result.node))), ...errors.map(errorCase)];
  const suites = [...groupBy(all, ({ file }) => file)].flatMap(([name, cases]) => [
    `  <testsuite${attributes({ name, ...totals(cases) })}>`,
    ...cases.flatMap(caseLines),
    '  </testsuite>',
  ]);
  const root = `<testsuites${attributes({ name: 'tclman', ...totals(all) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>\n'].join('\n');
}
