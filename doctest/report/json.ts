import type { PageError } from '../../roff/index.js';
import { codePlace } from '../../roff/internal.js';
import { type Assessed, type ReportOptions, summarize } from './report.js';

/** Offsets, traces and the like stay out: whatever is printed here is a promise. */
function exampleJson(result: Assessed): object {
  const { file, line, status, reason, stdout, stderr, message, hint, after, ok, baseline, change, disagreement } =
    result;
  const claims = result.claims.map(({ file, line, expected, actual, ok, note, isImplied }) => ({
    file,
    line,
    expected,
    actual,
    ok,
    note,
    implied: isImplied,
  }));
  return {
    file,
    line,
    page: result.page.path === file ? undefined : result.page.path,
    status,
    reason,
    stdout,
    claims,
    stderr,
    message,
    hint,
    after,
    ok,
    baseline,
    change,
    disagreement,
    unread: result.unread?.map(({ file, line, reason, expected, actual, agrees }) => ({
      file,
      line,
      reason,
      expected,
      actual,
      agrees,
    })),
    analysed: result.analysed,
    faults: result.faults?.map(({ start, message, hint }) => {
      const { file: own, line, column } = codePlace(result.page, result.node, start);
      return { file: own === file ? undefined : own, line, column, message, hint };
    }),
  };
}

/** JSON leaves some control characters raw, and a terminal would obey them. */
export function printableJson(value: object): string {
  return JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);
}

export function errorJson({ file, line, column, reason }: PageError): object {
  return { file, line, column, message: reason };
}

export function jsonReport(results: Assessed[], { errors = [], passedOver = [] }: ReportOptions = {}): string {
  const [examples, summary] = [results.map(exampleJson), summarize(results)];
  return `${printableJson({ version: 1, examples, errors: errors.map(errorJson), passedOver, summary })}\n`;
}
