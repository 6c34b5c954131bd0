// A program written against tclman 0.1.0. It uses each export, and runs in a copy of project/.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as mdast from 'mdast';
import type * as doctest from 'tclman/doctest';
import { loadConfig, runExample, Tester, testPages } from 'tclman/doctest';
import type * as interp from 'tclman/interp';
import { ExitSignal, LimitError, Mount, SANDBOX_LIMITS, sandboxHost, Tcl, TclError, WaitsForever } from 'tclman/interp';
import { type NodeHostOptions, nodeFiles, nodeHost } from 'tclman/interp/node';
import type * as roff from 'tclman/roff';
import { findPages, PageError, parsePage, readPage, readPages, roffParse, toMarkdown, toText } from 'tclman/roff';
import type * as site from 'tclman/site';
import { buildSite, pageToHtml, serveSite } from 'tclman/site';
import defaultPlugin, { type TclmanPlugin, tclman } from 'tclman/vitest';
import { unified } from 'unified';

/** `true` if `Now` has every member of `Then`, the optional ones too, and each can be read as it could be then. */
type Keeps<Now, Then> = [Exclude<keyof Then, keyof Now>] extends [never]
  ? [Now] extends [Then]
    ? true
    : { changed: Now }
  : { missing: Exclude<keyof Then, keyof Now> };

/** These two are for the type checker alone. A union may gain members, so `keeps` reads one as `string`. */
function keeps<Now, Then>(_proof: Keeps<Now, Then>): void {}
function accepts<Type>(..._values: Type[]): void {}

type Range = { start: number; end: number };
type Parent<Type, Child> = { type: Type; children: Child[] };

function treeTypes(): void {
  type Names = Record<'title' | 'section' | 'version' | 'source' | 'manual' | 'summary', string>;
  keeps<roff.PageInfo, Names & { names: string[]; keywords: string[]; aliasOf?: string }>(true);
  keeps<roff.FontRun, Range & { bold: boolean; italic: boolean }>(true);
  keeps<roff.SourceSpan, Range & { sourceStart: number; sourceEnd: number; line: number }>(true);
  keeps<roff.Directive, { text: string; body: string[]; line: number }>(true);
  keeps<roff.DefinitionList, Parent<'definitionList', roff.DefinitionItem>>(true);
  keeps<roff.DefinitionItem, Parent<'definitionItem', roff.DefinitionTerm | roff.DefinitionDescription>>(true);
  keeps<roff.DefinitionTerm, Parent<'definitionTerm', mdast.PhrasingContent>>(true);
  type Option = NonNullable<roff.DefinitionTerm['option']>;
  keeps<Option, { databaseName: string; databaseClass: string; label?: string }>(true);
  keeps<NonNullable<roff.DefinitionTerm['argument']>, { type: string; name: string; direction: string }>(true);
  keeps<roff.DefinitionDescription, Parent<'definitionDescription', mdast.BlockContent>>(true);
  keeps<roff.Synopsis, Parent<'synopsis', mdast.BlockContent>>(true);
  keeps<roff.Display, Parent<'display', mdast.PhrasingContent>>(true);
  keeps<roff.Indent, Parent<'indent', mdast.BlockContent>>(true);
  keeps<roff.StandardOptions, { type: 'standardOptions'; page: string; options: string[] }>(true);
  keeps<roff.VersionMark, Parent<'versionMark', mdast.PhrasingContent> & { version: string }>(true);
  keeps<roff.Underline, Parent<'underline', mdast.PhrasingContent>>(true);
  accepts<mdast.BlockContent['type']>('definitionList', 'synopsis', 'display', 'indent', 'standardOptions');
  accepts<mdast.PhrasingContent['type']>('versionMark', 'underline');
  accepts<mdast.RootContent['type']>(
    'definitionItem',
    'definitionTerm',
    'definitionDescription',
    'indent',
    'underline',
  );
  keeps<mdast.Data, { since?: string; tabStops?: number[]; indented?: boolean }>(true);
  keeps<mdast.TableData, { header?: boolean }>(true);
  keeps<mdast.ListItemData, { label?: string }>(true);
  keeps<mdast.RootData, { page?: roff.PageInfo; directives?: roff.Directive[] }>(true);
  keeps<mdast.CodeData, { example?: boolean; fonts?: roff.FontRun[]; spans?: roff.SourceSpan[] }>(true);
  keeps<mdast.CodeData, { directives?: roff.Directive[] }>(true);
}

async function pages(): Promise<void> {
  keeps<roff.Diagnostic, { file?: string; line?: number; column?: number; reason: string }>(true);
  keeps<roff.PageStorage, { encoding: string; bom: boolean; gzip: boolean }>(true);
  accepts<roff.PageStorage['encoding']>('utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'mixed');
  accepts<roff.Page['format']>('roff', 'markdown');

  const found: string[] = await findPages(['doc']);
  assert.equal(found.length, 3);
  const page: roff.Page = await readPage('doc/tally.n');
  const { path, source, tree, info, messages, format, storage, links } = page;
  assert.deepEqual([path, source.slice(0, 3), format, links, messages], ['doc/tally.n', '.TH', 'roff', [], []]);
  assert.deepEqual([storage.encoding, storage.bom, storage.gzip], ['utf-8', false, false]);
  assert.deepEqual([info.names, info.section, info.keywords], [['tally'], 'n', ['sum', 'average']]);
  assert.equal((await parsePage(new TextEncoder().encode('.so tally.n\n'), 'alias.n')).info.aliasOf, 'tally.n');
  const [warning] = (await parsePage('.TH a n\n.XYZ\n', 'a.n')).messages;
  assert.deepEqual([warning.ruleId, warning.line], ['unknown-macro', 2]);

  const read: { pages: roff.Page[]; failures: PageError[] } = await readPages(['doc', 'absent.n']);
  assert.deepEqual([read.pages.length, read.failures[0].file], [3, 'absent.n']);
  await assert.rejects(readPage('absent.n'), (error) => error instanceof PageError);
  const { name, file, reason, line, column } = new PageError('a.n', 'why', 2, 3);
  assert.deepEqual([name, file, reason, line, column], ['PageError', 'a.n', 'why', 2, 3]);

  const highlighted: string[] = [];
  const highlight = (code: string): roff.HighlightToken[] => {
    highlighted.push(code);
    return [{ start: 0, end: 1, kind: 'comment' }];
  };
  const options: roff.TextOptions = { width: 60, color: true, highlight };
  assert.ok(toText(tree, options).includes('\x1b[') && highlighted.includes('vwait forever'));
  assert.match(toText(tree), /Returns the total/);
  assert.match(await toMarkdown(tree), /```tcl/);
  const parsed: mdast.Root = unified().use(roffParse).parse(source);
  assert.equal(parsed.data?.page?.title, 'tally');
}

/** A file system of the program's own, which passes each call on. */
function wrapped(files: interp.FileSystem): interp.FileSystem {
  return {
    cwd: files.cwd,
    temp: files.temp,
    stat: (path) => files.stat(path),
    lstat(path) {
      const { type, size, mode, atime, mtime, ctime, dev, ino, nlink, uid, gid } = files.lstat(path);
      return { type, size, mode, atime, mtime, ctime, dev, ino, nlink, uid, gid };
    },
    allows: (path, access) => files.allows(path, access),
    list: (path) => files.list(path),
    read: (path) => files.read(path),
    open(path, { read, write, append, create, exclusive, truncate, nonblocking, mode }) {
      const file = files.open(path, { read, write, append, create, exclusive, truncate, nonblocking, mode });
      return {
        descriptor: file.descriptor,
        read: (count) => file.read(count),
        write: (bytes) => file.write(bytes),
        seek: (offset, origin) => file.seek(offset, origin),
        truncate: (size) => file.truncate(size),
        close: () => file.close(),
      };
    },
    makeFolder: (path) => files.makeFolder(path),
    remove: (path) => files.remove(path),
    rename: (from, to) => files.rename(from, to),
    link: (target, path, kind) => files.link(target, path, kind),
    readLink: (path) => files.readLink(path),
    realPath: (path) => files.realPath(path),
    change: (path, { mode, atime, mtime, uid, gid }) => files.change(path, { mode, atime, mtime, uid, gid }),
  };
}

function thrownBy<Thrown>(type: new (...args: never[]) => Thrown, action: () => unknown): Thrown {
  try {
    action();
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
  return assert.fail(`no ${type.name} was thrown`);
}

function interpreter(): void {
  accepts<interp.Need>('process', 'network', 'stdin');
  accepts<interp.TclVersion>('8.6', '9.0');
  keeps<interp.Host, { now(): number; seed: number; timeZone: string; pid: number; executable: string }>(true);
  keeps<interp.Host['platform'], Record<'os' | 'osVersion' | 'machine' | 'user' | 'hostname', string>>(true);

  const events: string[] = [];
  const sandbox: interp.SandboxOptions = {
    startTime: 86_400_000,
    mounts: {
      '/packages': Mount.of(wrapped(nodeFiles()), resolve('lib')),
      '/data': Mount.snapshot([
        ['a.txt', 'text'],
        ['b.bin', Uint8Array.of(1)],
      ]),
    },
    onOutput: (channel: 'stdout' | 'stderr', text: string) => events.push(`${channel} ${text}`),
    onRefusal: (need: interp.Need) => events.push(need),
  };
  const host: interp.Host = sandboxHost(sandbox);
  const { steps, memory, output, time } = SANDBOX_LIMITS;
  const limits: interp.Limits = { steps, memory, output, time };
  const options: interp.TclOptions = { host, limits, libraries: ['/packages'], version: '9.0' };
  const tcl = new Tcl(options);
  tcl.define('count', (...words: string[]) => words.length);
  assert.equal(tcl.eval('package require tally; tally::sum [list [count a b] [clock seconds]]'), '86402');
  assert.equal(tcl.call('info', 'tclversion'), '9.0');
  tcl.eval('puts [read [open /data/a.txt]]; flush stdout; catch {exec abacus}');
  assert.deepEqual(events, ['stdout text\n', 'process']);
  assert.deepEqual([host.isSandbox, host.files.list('/data').sort()], [true, ['a.txt', 'b.bin']]);

  const error = thrownBy(TclError, () => tcl.eval('\nerror oops trace {MY CODE}'));
  assert.deepEqual([error.name, error.message, error.errorCode, error.line], ['TclError', 'oops', ['MY', 'CODE'], 2]);
  assert.match(error.errorInfo, /^trace/);
  assert.equal(new TclError('oops', ['MY'], 'trace', 3).line, 3);
  assert.equal(thrownBy(ExitSignal, () => new Tcl().eval('exit 3')).status, new ExitSignal(3).status);
  assert.equal(thrownBy(WaitsForever, () => new Tcl().eval('vwait never')).name, 'WaitsForever');
  tcl.setLimits({ steps: 1000 });
  assert.equal(thrownBy(LimitError, () => tcl.eval('while 1 {}')).limit, new LimitError('steps').limit);

  const real: NodeHostOptions = { env: { COLOUR: 'teal' } };
  assert.equal(new Tcl({ host: nodeHost(real) }).eval('list $env(COLOUR) [file exists setup.tcl]'), 'teal 1');
  assert.deepEqual([nodeHost().isSandbox, nodeHost(real).env.COLOUR], [false, 'teal']);
}

function resultTypes(): void {
  accepts<doctest.Status>('passed', 'ran', 'failed', 'skipped');
  accepts<doctest.SkipReason>('template', 'not-tcl', 'fragment', 'needs', 'waits-forever', 'directive');
  accepts<doctest.CheckedClaim['from']>('result', 'output', 'error');
  accepts<doctest.Disagreement['about']>('status', 'output', 'claims', 'result');
  type Claim = Range & { expected: string; actual: string; ok: boolean; expectsError?: boolean; note?: string };
  keeps<doctest.CheckedClaim, Claim>(true);
  keeps<doctest.ClaimResult, Claim & { from: string; line: number }>(true);
  keeps<doctest.Disagreement, { embedded: string; tclsh: string; isFault: boolean }>(true);
  type Verdict = Record<'stdout' | 'stderr' | 'result', string> & {
    status: doctest.Status;
    reason: doctest.SkipReason | null;
    message: string | null;
    hint?: string;
    at?: Range;
    trace?: string;
    claims: doctest.CheckedClaim[];
  };
  keeps<doctest.Verdict, Verdict>(true);
  keeps<doctest.ExampleResult, Verdict & { file: string; line: number; after: number[]; page: roff.Page }>(true);
  keeps<doctest.ExampleResult, { claims: doctest.ClaimResult[]; disagreement?: doctest.Disagreement }>(true);

  type Context = doctest.ExampleContext;
  keeps<Context, { setup?: string; earlier: string[]; tcl?: string; strict: boolean; seconds: number }>(true);
  keeps<Context['requirements'][0], { name: string; words: string[] }>(true);
  keeps<Context['placeholders'][0], { code: string; word: string; isVague: boolean }>(true);
  keeps<Context['documented'][0], { name: string; packages: string[]; isOnThisPage: boolean }>(true);
  keeps<Context['documented'][0], { isDoubtful?: boolean }>(true);
  keeps<Context['directives'], { skip?: string; error?: string; state?: string; isolate?: boolean }>(true);
  keeps<Context['directives'], { timeout?: number; setup: string[] }>(true);
}

function config(): doctest.Config {
  const rule: doctest.ExampleRule = { page: 'doc', contains: 'a', line: 1, directives: [] };
  const { title, logo, css, editUrl, baseUrl, out, runLibraries }: doctest.SiteConfig = loadConfig().site ?? {};
  const loaded: doctest.Config = loadConfig('tclman.config.json');
  const { folder, paths, lib, setup, tcl, engine, tclsh, allow, strict, timeout, baseline, examples } = loaded;
  const { rules, minCoverage, ignoreCommands } = loaded;
  accepts<doctest.Config>({ engine: 'embedded' }, { engine: 'tclsh' }, { engine: 'both' }, { examples: [rule] });
  accepts<doctest.Config>({
    allow: ['exec', 'write', 'network', 'env'],
    rules: { a: 'error', b: 'warning', c: 'off' },
  });
  assert.deepEqual(
    [folder, paths?.[0], lib?.[0], setup, baseline, logo, css?.[0], out].map((path) => resolve(path ?? 'absent')),
    ['.', 'doc', 'lib', 'setup.tcl', 'tclman.baseline.json', 'logo.svg', 'extra.css', 'public'].map((p) => resolve(p)),
  );
  assert.deepEqual([tcl, engine, tclsh, allow?.length, strict, timeout], ['8.6', 'embedded', 'tclsh8.6', 4, false, 5]);
  assert.deepEqual([examples?.[0].contains, examples?.[1].line], ['tally::mean {}', 32]);
  assert.deepEqual([rules?.['unknown-escape'], minCoverage, ignoreCommands], ['off', 90, ['tally::debug*']]);
  assert.deepEqual([title, runLibraries], ['Tally manual', true]);
  assert.deepEqual([editUrl, baseUrl], ['https://example.org/edit/{path}', 'https://example.org/tally/']);
  return loaded;
}

async function doctests(loaded: doctest.Config): Promise<void> {
  const { folder, lib, setup, tcl, engine, tclsh, allow, strict, timeout, examples } = loaded;
  const options: doctest.TesterOptions = { folder, lib, setup, tcl, engine, tclsh, allow, strict, timeout, examples };
  const page = await readPage('doc/tally.n');
  const progress: [string, number, number][] = [];
  const first: doctest.RunOptions = {
    select: (from: roff.Page, node: mdast.Code) => from === page && node.value.includes('{1 2 3}'),
    onResult: (result, done, total) => progress.push([result.status, done, total]),
  };
  const both: doctest.TestOptions = { ...options, select: first.select, onResult: first.onResult };
  const [{ file, line, node, claims, context }] = await testPages([page], both);
  assert.deepEqual([file, line, node.type, progress], ['doc/tally.n', 18, 'code', [['passed', 1, 1]]]);
  assert.deepEqual(
    [claims[0].line, claims[0].from, node.value.slice(claims[0].start, claims[0].end)],
    [20, 'result', '6'],
  );

  async function* arriving(): AsyncIterable<roff.Page> {
    yield page;
  }
  const tester = new Tester(options);
  const all: doctest.ExampleResult[] = await tester.test([page]);
  assert.deepEqual([all[1].result, all[1].stdout, all[1].stderr, all[2].after], ['2', '3\n', 'done\n', [24]]);
  assert.deepEqual([all[3].claims[0].expectsError, all[5].at?.start], [true, 0]);
  assert.match(all[5].trace ?? '', /out of beads/);
  assert.equal((await tester.test(arriving(), first)).length, 1);
  await tester.close();

  let printed = '';
  const embedded: doctest.EmbeddedOptions = {
    sandbox: { mounts: { '/packages': Mount.of(nodeFiles(), resolve('lib')) } },
    libraries: ['/packages'],
    limits: { steps: 1_000_000 },
    onOutput: (text: string, channel: 'stdout' | 'stderr') => {
      if (channel === 'stdout') printed += text;
    },
  };
  const verdict = await runExample('puts [twice [tally::sum {1 2}]]', JSON.parse(JSON.stringify(context)), embedded);
  assert.deepEqual([verdict.status, printed], ['ran', '6\n']);
}

async function sites(loaded: doctest.Config): Promise<void> {
  const stages = new Set<string>();
  const problems: roff.Diagnostic[] = [];
  const options: site.SiteOptions = {
    ...loaded,
    test: true,
    onDiagnostic: (diagnostic) => problems.push(diagnostic),
    onProgress: (stage, done: number, total: number) => done <= total && stages.add(stage),
  };
  writeFileSync('cut.n.gz', Uint8Array.of(0x1f, 0x8b, 8));
  const { pages, examples, failures }: site.BuildResult = await buildSite(['doc', 'cut.n.gz'], 'built', options);
  assert.deepEqual([pages, examples.length, failures[0].file], [3, 14, 'cut.n.gz']);
  assert.ok(existsSync('built/index.html') && problems.some(({ file }) => file === 'cut.n.gz'));
  for (const stage of ['reading', 'testing', 'writing']) assert.ok(stages.has(stage), stage);
  assert.match(pageToHtml(await readPage('doc/tally.n')), /<html.*Returns the total/s);

  const serving: site.ServeOptions = {
    site: { title: 'Served' },
    test: false,
    port: 0,
    onRebuild: (files: string[], milliseconds: number) => console.log(files, milliseconds),
    onError: (error: unknown) => assert.ifError(error),
  };
  const preview: site.Preview = await serveSite(['doc'], serving);
  assert.match(await (await fetch(preview.url)).text(), /Served/);
  await preview.close();
}

function vitestPlugin(): void {
  const plugin: TclmanPlugin = tclman({ paths: ['doc'] });
  assert.deepEqual([defaultPlugin, plugin.name, plugin.enforce], [tclman, 'tclman', 'pre']);
  assert.match(JSON.stringify(plugin.config({ root: process.cwd(), test: { include: [] } })), /"doc\//);
  assert.equal(plugin.load(resolve('setup.tcl')), undefined);
}

treeTypes();
resultTypes();
await pages();
interpreter();
await doctests(config());
await sites(config());
vitestPlugin();
assert.equal(createRequire(import.meta.url)('tclman/package.json').name, 'tclman');
console.log('done');
