// The examples of a manual, each with its context.
import { existsSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import type { Code } from 'mdast';
import type { TclVersion } from '../../interp/index.js';
import { namespaceOf, type Span, tailOf, withoutRoot } from '../../interp/internal.js';
import type { Diagnostic, Page } from '../../roff/index.js';
import { fileOf, includedPaths, outlineOf } from '../../roff/internal.js';
import type { ExampleRule } from '../config/config.js';
import { readText } from '../config/json-file.js';
import { DEFAULT_SECONDS } from '../engine/engine.js';
import { calledNames, definedCommands, definedNames, readCode } from '../example/code.js';
import { applyDirective, type Directives, isPageWide } from '../example/directives.js';
import { hintsOf } from '../example/hints.js';
import { italicsOf, placeholdersIn } from '../example/italics.js';
import { readSteps } from '../example/read.js';
import type { Step } from '../example/steps.js';
import { groupBy } from '../groups.js';
import type { Documented, ExampleContext, Placeholder } from '../verdict/context.js';
import { exampleNodes, isImplied } from './blocks.js';

export interface ContextOptions {
  /** A Tcl file to run before every example. */
  setup?: string;
  tcl?: TclVersion;
  strict?: boolean;
  /** Seconds for each example. */
  timeout?: number;
  examples?: ExampleRule[];
}

export interface Example {
  page: Page;
  node: Code;
  line: number;
  steps: Step[];
  /** The parts of each step that the reader is to supply. */
  placeholders: Map<Step, Span[]>;
  context: ExampleContext;
  /** Those of its setup scripts that no directive gives: they load what a reader would take for granted. */
  assumed?: string[];
}

/** Who documents each name, by the name's last part. */
type Index = Map<string, { name: string; page: Page }[]>;

export function lineOf(node: Code): number {
  return node.position?.start.line ?? 1;
}

/** Whether that line of that file is part of the example. Without a line, whether any of the file is. */
export function coversLine(page: Page, node: Code, file: string, line: number | undefined): boolean {
  if (fileOf(page, node) === file)
    return line === undefined || (lineOf(node) <= line && line <= (node.position?.end.line ?? 0));
  return node.data?.spans?.some((span) => span.file === file && (line ?? span.line) === span.line) ?? false;
}

export function isWithin(path: string, fileOrFolder: string): boolean {
  const route = relative(fileOrFolder, path);
  // No relative path leads from one of Windows's drives to another.
  return !/^\.\.([\\/]|$)/.test(route) && !isAbsolute(route);
}

/** A rule may name the page, a folder that holds it, or a file that it includes. */
function ruleApplies({ page: path, contains, line }: ExampleRule, page: Page, node: Code): boolean {
  if (contains !== undefined && !node.value.includes(contains)) return false;
  if (isWithin(page.path, path) && (line === undefined || coversLine(page, node, page.path, line))) return true;
  return includedPaths([page]).some((file) => relative(path, file) === '' && coversLine(page, node, file, line));
}

/** Directives that are mistyped, or that no example follows. */
export function directiveProblems(page: Page): Diagnostic[] {
  const directives = page.tree.data?.directives ?? [];
  const used = new Set(directives.length > 0 ? exampleNodes(page).flatMap(({ data }) => data?.directives ?? []) : []);
  return directives.flatMap((directive) => {
    const { text, body, line, file = page.path } = directive;
    const reason =
      applyDirective({ setup: [] }, text, body) ?? (!used.has(directive) && 'no example follows this directive');
    return reason ? [{ file, line, column: 1, reason }] : [];
  });
}

/** Rules of the config whose page is among `pages`, but whose example is not. */
export function idleRules(pages: Page[], rules: ExampleRule[] = []): Diagnostic[] {
  return rules.flatMap((rule) => {
    const named = pages.filter((page) =>
      [page.path, ...includedPaths([page])].some((path) => relative(rule.page, path) === ''),
    );
    const applies = (page: Page): boolean => exampleNodes(page).some((node) => ruleApplies(rule, page, node));
    const isIdle = named.length > 0 ? !named.some(applies) : !existsSync(rule.page);
    const reason = `the config's directives (${rule.directives.join(', ')}) match no example here`;
    return isIdle ? [{ file: rule.page, line: rule.line, reason }] : [];
  });
}

function placeholdersOf(spans: Map<Step, Span[]>, italics: Span[]): Placeholder[] {
  return [...spans].flatMap(([{ code, claims }, [first]]) => {
    const isVague = claims.some(({ lines }) =>
      italics.some((run) => run.start < lines[0].end && lines[0].start < run.end),
    );
    return first ? [{ code, word: code.slice(first.start, first.end), isVague }] : [];
  });
}

/** The names that the steps call, read, or give to a command as a plain word. */
function namesIn(steps: Step[]): string[] {
  const names = steps.flatMap(({ code }) => {
    const { calls, variables } = readCode(code);
    const words = calls.flatMap((call) => call.words.filter(({ quoting }) => quoting === 'none'));
    return [...words.map(({ text }) => text), ...variables.map(({ name }) => name)];
  });
  return [...new Set(names.flatMap((name) => (name ? withoutRoot(name) : [])))];
}

function documentedIn(names: string[], page: Page, index: Index): Documented[] {
  const entries = [...new Set(names.map(tailOf))].flatMap((tail) => index.get(tail) ?? []);
  const listed = entries
    .filter((entry) => entry.page === page || names.includes(entry.name))
    .map(({ name, page: home }) => {
      const { requirements, commands } = outlineOf(home);
      const packages = requirements.map((one) => one.name);
      return { name, packages, isOnThisPage: home === page, isDoubtful: commands.doubtful.includes(name) };
    });
  // A name that a page only features belongs to the package that is named like its namespace.
  const featured = names.filter((name) => name.includes('::') && outlineOf(page).featuredNames.has(name));
  return [...listed, ...featured.map((name) => ({ name, packages: [namespaceOf(name)], isOnThisPage: false }))];
}

function indexOf(pages: Page[]): Index {
  const entries = pages.flatMap((page) => outlineOf(page).commands.names.map((name) => ({ name, page })));
  return groupBy(entries, ({ name }) => tailOf(name));
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

interface Block {
  node: Code;
  hints: ReturnType<typeof hintsOf>;
  steps: Step[];
}

/** They depend on nothing but the page, and a run asks for them several times. */
const blocksByPage = new WeakMap<Page, Block[]>();

function readBlocks(page: Page): Block[] {
  const blocks =
    blocksByPage.get(page) ??
    exampleNodes(page).map((node) => {
      const hints = hintsOf(page, node);
      return { node, hints, steps: readSteps(node.value, hints) };
    });
  blocksByPage.set(page, blocks);
  return blocks;
}

/** Reads what all the pages document at once, and a page's examples when they are asked for. */
export function readManual(pages: Page[], options: ContextOptions): (page: Page) => Example[] {
  const index = indexOf(pages);
  const setup = options.setup === undefined ? undefined : readText(options.setup, 'the setup file');
  const { tcl, strict = false, timeout = DEFAULT_SECONDS } = options;
  return (page) => {
    const rules =
      options.examples?.filter((rule) =>
        [page.path, ...includedPaths([page])].some((path) => isWithin(path, rule.page)),
      ) ?? [];
    const pageWide: Directives = { setup: [] };
    const defined = new Set<string>();
    const requirements = outlineOf(page).requirements.map(({ name, words }) => ({ name, words }));
    const blocks = readBlocks(page);
    const commands = new Set(blocks.flatMap(({ steps }) => steps.flatMap(({ code }) => definedCommands(code))));
    return blocks.map(({ node, hints, steps }) => {
      for (const name of steps.flatMap(({ code }) => definedNames(code))) defined.add(name);
      const italics = italicsOf(node);
      const placeholders = new Map(steps.map((step) => [step, placeholdersIn(step, italics, defined)]));
      const called = steps.flatMap(({ code }) => calledNames(code));
      const own = node.data?.directives ?? [];
      for (const { text, body } of own) if (isPageWide(text)) applyDirective(pageWide, text, body);
      const directives = { ...pageWide };
      for (const rule of rules.filter((one) => ruleApplies(one, page, node))) {
        for (const text of rule.directives) applyDirective(directives, text, []);
      }
      for (const { text, body } of own) if (!isPageWide(text)) applyDirective(directives, text, body);
      const context: ExampleContext = {
        setup,
        requirements,
        earlier: [],
        directives,
        placeholders: placeholdersOf(placeholders, italics),
        documented: documentedIn(namesIn(steps), page, index),
        defined: unlessEmpty([...new Set(called.filter((name) => commands.has(name)))]),
        ...hints,
        isImplied: isImplied(node) || undefined,
        tcl,
        strict,
        seconds: directives.timeout ?? timeout,
      };
      return { page, node, line: lineOf(node), steps, placeholders, context };
    });
  };
}

/** For running examples that have not been tested: none of these contexts has earlier examples. */
export function exampleContexts(pages: Page[], options: ContextOptions = {}): Map<Code, ExampleContext> {
  return new Map(pages.flatMap(readManual(pages, options)).map(({ node, context }) => [node, context]));
}
