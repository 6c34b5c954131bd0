// The examples of a manual, each with its context.
import { existsSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import type { Code, Nodes } from 'mdast';
import type { TclVersion } from '../../interp/index.js';
import type { Diagnostic, Page } from '../../roff/index.js';
import type { ExampleRule } from '../config/config.js';
import { readText } from '../config/json-file.js';
import { DEFAULT_SECONDS } from '../engine/engine.js';
import { applyDirective, type Directives, isPageWide } from '../example/directives.js';
import { definedNames, placeholderIn } from '../example/shape.js';
import { readBlock } from '../example/steps.js';
import { featuredNames, type Subject, subjectOf } from '../example/synopsis.js';
import { tailOf } from '../example/vocabulary.js';
import { groupBy } from '../groups.js';
import type { Documented, ExampleContext, Placeholder } from '../verdict/context.js';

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
  context: ExampleContext;
}

/** Who documents each name, by the name's last part. */
type Index = Map<string, { name: string; page: Page; subject: Subject }[]>;

/** Most nodes of a page are inside these, and no example is. */
const holdsOnlyText = new Set(['paragraph', 'heading', 'definitionTerm', 'display', 'table']);

export function exampleNodes(node: Nodes, found: Code[] = []): Code[] {
  if (node.type === 'code' && node.data?.example) found.push(node);
  else if (!holdsOnlyText.has(node.type) && 'children' in node)
    for (const child of node.children) exampleNodes(child, found);
  return found;
}

export function lineOf(node: Code): number {
  return node.position?.start.line ?? 1;
}

export function coversLine(node: Code, line: number): boolean {
  return lineOf(node) <= line && line <= (node.position?.end.line ?? 0);
}

export function isWithin(path: string, fileOrFolder: string): boolean {
  const route = relative(fileOrFolder, path);
  // No relative path leads from one of Windows's drives to another.
  return !/^\.\.([\\/]|$)/.test(route) && !isAbsolute(route);
}

function ruleApplies({ contains, line }: ExampleRule, node: Code): boolean {
  return (contains === undefined || node.value.includes(contains)) && (line === undefined || coversLine(node, line));
}

/** Directives that are mistyped, or that no example follows. @internal */
export function directiveProblems(page: Page): Diagnostic[] {
  const directives = page.tree.data?.directives ?? [];
  const last = directives.length > 0 ? exampleNodes(page.tree).at(-1) : undefined;
  return directives.flatMap(({ text, body, line }) => {
    const isIdle = !last || line > (last.position?.end.line ?? 0);
    const reason = applyDirective({ setup: [] }, text, body) ?? (isIdle && 'no example follows this directive');
    return reason ? [{ file: page.path, line, column: 1, reason }] : [];
  });
}

/** Rules of the config whose page is among `pages`, but whose example is not. @internal */
export function idleRules(pages: Page[], rules: ExampleRule[] = []): Diagnostic[] {
  return rules.flatMap((rule) => {
    const page = pages.find(({ path }) => relative(rule.page, path) === '');
    const isIdle = page ? !exampleNodes(page.tree).some((node) => ruleApplies(rule, node)) : !existsSync(rule.page);
    const reason = `the config's directives (${rule.directives.join(', ')}) match no example here`;
    return isIdle ? [{ file: rule.page, line: rule.line, reason }] : [];
  });
}

function placeholdersOf(node: Code, defined: Set<string>): Placeholder[] {
  for (const name of definedNames(node.value)) defined.add(name);
  const italics = node.data?.fonts?.filter(({ italic }) => italic) ?? [];
  return (italics.length > 0 ? readBlock(node.value).steps : []).flatMap((step) => {
    const word = placeholderIn(node.value, step, italics, defined);
    const isVague = step.claims.some(({ lines }) =>
      italics.some((run) => run.start < lines[0].end && lines[0].start < run.end),
    );
    return word === undefined ? [] : [{ code: step.code, word, isVague }];
  });
}

function documentedIn(code: string, page: Page, index: Index): Documented[] {
  const entries = [...new Set(code.match(/[^\s:;$[\]{}"()]+/g))].flatMap((word) => index.get(word) ?? []);
  return entries
    .filter((entry) => entry.page === page || code.includes(entry.name))
    .map((entry) => ({
      name: entry.name,
      packages: entry.subject.requirements.map(({ name }) => name),
      isOnThisPage: entry.page === page,
      isDoubtful: entry.subject.doubtful.includes(entry.name),
    }));
}

/** A name that a page only features belongs to the package that is named like its namespace. */
function featuredIn(code: string, featured: () => Set<string>): Documented[] {
  const names = [...new Set(code.match(/\b(\w+::)+[\w-]+/g))].filter((name) => featured().has(name));
  return names.map((name) => ({ name, packages: [name.replace(/::[\w-]+$/, '')], isOnThisPage: false }));
}

/** A server tests one page again and again beside others that have not changed. */
const knownSubjects = new WeakMap<Page, Subject>();

function knownSubject(page: Page): Subject {
  const subject = knownSubjects.get(page) ?? subjectOf(page);
  knownSubjects.set(page, subject);
  return subject;
}

function indexOf(subjects: Map<Page, Subject>): Index {
  const entries = [...subjects].flatMap(([page, subject]) => subject.commands.map((name) => ({ name, page, subject })));
  return groupBy(entries, ({ name }) => tailOf(name));
}

/** Reads what all the pages document at once, and a page's examples when they are asked for. */
export function readManual(pages: Page[], options: ContextOptions): (page: Page) => Example[] {
  const subjects = new Map(pages.map((page) => [page, knownSubject(page)]));
  const index = indexOf(subjects);
  const setup = options.setup === undefined ? undefined : readText(options.setup, 'the setup file');
  const { tcl, strict = false, timeout = DEFAULT_SECONDS } = options;
  return (page) => {
    const rules = options.examples?.filter((rule) => isWithin(page.path, rule.page)) ?? [];
    const pageWide: Directives = { setup: [] };
    const defined = new Set<string>();
    let featured: Set<string> | undefined;
    const features = (): Set<string> => {
      featured ??= featuredNames(page);
      return featured;
    };
    return exampleNodes(page.tree).map((node) => {
      const own = node.data?.directives ?? [];
      for (const { text, body } of own) if (isPageWide(text)) applyDirective(pageWide, text, body);
      const directives = { ...pageWide };
      for (const rule of rules.filter((one) => ruleApplies(one, node))) {
        for (const text of rule.directives) applyDirective(directives, text, []);
      }
      for (const { text, body } of own) if (!isPageWide(text)) applyDirective(directives, text, body);
      const context: ExampleContext = {
        setup,
        requirements: subjects.get(page)?.requirements ?? [],
        earlier: [],
        directives,
        placeholders: placeholdersOf(node, defined),
        documented: [...documentedIn(node.value, page, index), ...featuredIn(node.value, features)],
        tcl,
        strict,
        seconds: directives.timeout ?? timeout,
      };
      return { page, node, line: lineOf(node), context };
    });
  };
}

/** For running examples that have not been tested: none of these contexts has earlier examples. */
export function exampleContexts(pages: Page[], options: ContextOptions = {}): Map<Code, ExampleContext> {
  return new Map(pages.flatMap(readManual(pages, options)).map(({ node, context }) => [node, context]));
}
