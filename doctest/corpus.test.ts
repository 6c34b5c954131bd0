import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { parsePage, readPages, toMarkdown } from '../roff/index.js';
import { codePlace } from '../roff/internal.js';
import { corpus, tcllib, tclsh } from '../scripts/needs.js';
import { tclWord } from './engine/engine.js';
import { runnableCode } from './example/annotations.js';
import { blockAt } from './example/shown/sequel.js';
import { type ExampleResult, Tester, testPages } from './index.js';
import { fate } from './testing.js';

const nameOf = ({ file, line }) => `${basename(file)}:${line}`;
const verdictOf = ({ status, reason, stdout, claims }) => {
  return { status, reason, stdout, claims: claims.map(({ expected, actual, ok }) => [expected, actual, ok]) };
};

/** What each script prints in a safe interpreter of its own, or null if it raises an error. */
function outputsInSafeTclsh(scripts) {
  const driver = `
    proc capture {args} {
      set end [expr {[lindex $args 0] eq "-nonewline" ? "" : "\\n"}]
      set channel [lindex [lrange $args [expr {$end eq ""}] end-1] 0]
      if {$channel ni {{} stdout stderr}} {error "no such channel"}
      if {$channel ne "stderr"} {append ::printed [lindex $args end] $end}
    }
    foreach script [list ${scripts.map(tclWord).join(' ')}] {
      set printed ""
      set child [interp create -safe]
      $child alias puts capture
      $child limit time -seconds [expr {[clock seconds] + 5}]
      puts [expr {[catch {$child eval $script}] ? "-" : "=[binary encode hex [encoding convertto utf-8 $printed]]"}]
      interp delete $child
    }`;
  const lines = execFileSync(tclsh, { input: driver, encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => (line === '-' ? null : Buffer.from(line.slice(1), 'hex').toString()));
}

describe.skipIf(!corpus)('real pages', () => {
  let tester: Tester;
  let results: ExampleResult[];
  const testFolder = async (name) => tester.test((await readPages([join(corpus, name)])).pages);
  beforeAll(async () => {
    tester = new Tester();
    results = await testFolder('tcl8.6');
    return () => tester.close();
  });

  test("four pages from Tcl's history", async () => {
    const history = await testFolder('tcl-history');
    expect(
      history.map((result) => `${nameOf(result)} ${fate(result)} ${result.stdout.split('\n').at(-2) ?? ''}`.trim()),
    ).toEqual([
      'coroutine.n:50 ran received 18',
      'coroutine.n:68 ran 9 -> 45',
      'coroutine.n:83 ran prime#20 = 71',
      'regexp.n:101 passed',
      ...[45, 50, 55, 63].map((line) => `set.n:${line} ran`),
      'vwait.n:51 waits-forever',
      'vwait.n:58 ran no connection on port 12345',
      'vwait.n:90 ran',
      'vwait.n:109 ran',
    ]);
  });

  test("Tcl's manual has these faults and no others", () => {
    expect(results.flatMap(({ claims }) => claims).length).toBeGreaterThanOrEqual(220);
    expect(results.filter(({ status }) => status === 'failed').map(nameOf)).toEqual(
      'lmap.n:71 lset.n:101 lsort.n:236 msgcat.n:620 namespace.n:422'.split(' '),
    );
  });

  test('a false result that its sentence makes conditional is reported as differing', () => {
    const { unread } = results.find((result) => nameOf(result) === 'binary.n:787');
    expect(unread.filter(({ agrees }) => !agrees)).toMatchObject([{ reason: 'conditional', actual: '-429492192.0' }]);
  });

  test("Tk's manual needs Tk, and has two faults that need no Tk to be found", async () => {
    const tk = await testFolder('tk8.6');
    // A button has no -disabledimage, and a procedure reads a variable that it never sets.
    expect(tk.filter(({ status }) => status === 'failed').map(nameOf)).toEqual(['photo.n:530', 'tk_mac.n:179']);
    expect(tk.filter(({ message }) => message === 'needs Tk').length).toBeGreaterThan(70);
  });

  test.skipIf(!tclsh)('what runs alone in a safe tclsh runs here, with the same output', () => {
    const timeless = results.filter(
      ({ node }) => !/\b(after|vwait|rand|time|timerate|clock seconds)\b/.test(node.value),
    );
    const outputs = outputsInSafeTclsh(timeless.map(({ node }) => runnableCode(node.value)));
    const clean = timeless
      .map((result, index) => ({ ...result, real: outputs[index] }))
      .filter(({ real }) => real !== null);
    const isExempt = ({ reason, claims }) => reason === 'template' || claims.some(({ ok }) => !ok);
    const agrees = ({ status, stdout, real }) => /passed|ran/.test(status) && stdout === real;
    expect(clean.length).toBeGreaterThan(200);
    expect(clean.filter((result) => !isExempt(result) && !agrees(result)).map(nameOf)).toEqual([]);
  });

  test.skipIf(!tcllib)("Tcllib's pages run on its packages, which find Tcl's own beside them", async () => {
    const { pages } = await readPages(['crc/crc32.n', 'dns/tcllib_ip.n'].map((name) => join(corpus, 'tcllib', name)));
    const unsound = (await testPages(pages, { lib: [tcllib] })).filter(({ status }) => !/passed|ran/.test(status));
    expect(
      unsound.filter(({ reason }) => reason !== 'not-tcl').map((result) => [nameOf(result), fate(result)]),
    ).toEqual([
      ['crc32.n:377', 'needs'],
      ['tcllib_ip.n:389', 'failed'],
    ]);
  });

  /** The page's source with one claim made false, by a digit before or after its text. */
  function falsified({ page, node }, claim, atEnd) {
    const offsetOf = (at) => codePlace(page, blockAt(page, node, claim.start), at).offset;
    const splice = (from, length, text) => page.source.slice(0, from) + text + page.source.slice(from + length);
    const start = offsetOf(claim.start);
    // The wording of an error is free, so that claim is made false by no longer expecting one.
    if (claim.expectsError && claim.isImplied) return splice(start, offsetOf(claim.end) - start, 'returns 9');
    if (claim.expectsError) return splice(page.source.lastIndexOf('error', start), 5, 'prints');
    if (claim.expected === '' && claim.end > claim.start) return splice(start, 0, 'Returns "9" ');
    const isPlainEnd = /[\w]$/.test(claim.expected) && page.source[offsetOf(claim.end - 1)] === claim.expected.at(-1);
    return splice(atEnd && isPlainEnd ? offsetOf(claim.end - 1) + 1 : start, 0, '9');
  }

  test.each([false, true])('each true claim is caught once it is made false (at its end: %s)', async (atEnd) => {
    const missed = [];
    let count = 0;
    for (const result of results) {
      const { page, line } = result;
      const isFalse = ({ ok }) => !ok;
      for (const claim of result.claims.filter(({ ok }) => ok)) {
        const select = (_, other) => other.position.start.line === line;
        const [mutant] = await tester.test([await parsePage(falsified(result, claim, atEnd), page.path)], { select });
        const isCaught = mutant.claims.filter(isFalse).length > result.claims.filter(isFalse).length;
        if (mutant.status !== 'failed' || !(isCaught || (claim.expectsError && mutant.trace)))
          missed.push(`${page.path}:${claim.line}`);
        count++;
      }
    }
    expect([count >= 220, missed]).toEqual([true, []]);
  });

  test('the verdicts are the same in Markdown', async () => {
    const pages = [...new Set(results.map(({ page }) => page))].filter(
      (page) => /\\\(->|^% /m.test(page.source) && page.path.endsWith('.n'),
    );
    const converted = await Promise.all(
      pages.map(async ({ tree, path }) => parsePage(await toMarkdown(tree), `${path}.md`)),
    );
    expect((await tester.test(converted)).map(verdictOf)).toEqual(
      results.filter(({ page }) => pages.includes(page)).map(verdictOf),
    );
  });

  test.each([
    ['gzip', (text) => gzipSync(text)],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['a BOM', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text.replace('Copyright', '© Copyright'), 'latin1')],
    ['no final newline', (text) => Buffer.from(text.trimEnd())],
  ])('the report is the same with %s', async (_, store) => {
    const reportOf = (result) => [result.line, result.after, result.claims.map(({ line }) => line), verdictOf(result)];
    for (const name of ['lsort.n', 'lset.n', 'array.n']) {
      const path = join(corpus, 'tcl8.6', name);
      const stored = await tester.test([await parsePage(store(readFileSync(path, 'utf8')), path)]);
      expect(stored.map(reportOf)).toEqual(results.filter(({ file }) => file === path).map(reportOf));
    }
  });
});
