// Holds the C declarations of a manual to the headers that its pages include.
import { existsSync } from 'node:fs';
import type { Page } from '../../../roff/index.js';
import { type Declaration, outlineOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Omission } from '../finding.js';
import { type Compiler, CompilerError, findCompiler, Questions } from './compiler.js';
import { compareFunction } from './functions.js';
import { Headers } from './headers.js';
import { type CComparison, judgePage, type Subject } from './judge.js';
import { compareAlias, compareStructure } from './typedefs.js';
import { isSafeName } from './types.js';
import type { Inquiry, Verdict } from './verdict.js';

const standardHeader = /^(assert|ctype|errno|float|inttypes|limits|math|signal|std\w+|string|time|unistd|sys\/\w+)\.h$/;

function declarationsOf(page: Page): Declaration[] {
  return outlineOf(page).c.declarations.filter(({ name }) => isSafeName(name));
}

function leftOutOf(pages: Page[], reason: string, remedy: string): Omission[] {
  return pages.map(({ path: file }) => ({ file, what: 'the C declarations', reason, remedy }));
}

function inquire(declaration: Declaration, ask: Questions): Inquiry {
  if (declaration.kind === 'structure') return compareStructure(declaration, ask);
  return declaration.kind === 'alias' ? compareAlias(declaration, ask) : compareFunction(declaration, ask);
}

/** The compiler runs once for each round of questions, of which there are at most three. */
async function verdictsOn(declarations: Declaration[], ask: Questions): Promise<Map<Declaration, Verdict>> {
  const verdicts = new Map<Declaration, Verdict>();
  const open = new Map(declarations.map((one) => [one, inquire(one, ask)]));
  while (open.size > 0) {
    for (const [declaration, inquiry] of open) {
      const step = inquiry.next();
      if (!step.done) continue;
      verdicts.set(declaration, step.value);
      open.delete(declaration);
    }
    await ask.settle();
  }
  return verdicts;
}

/** A header such as tkPlatDecls.h compiles only after the main one of its library. */
async function settleGroup(
  subjects: Subject[],
  main: string | undefined,
  compiler: Compiler,
): Promise<Map<Declaration, Verdict>> {
  const [{ includes }] = subjects;
  const declarations = subjects.flatMap(({ page }) => declarationsOf(page));
  try {
    return await verdictsOn(declarations, new Questions(compiler, includes));
  } catch (error) {
    if (!(error instanceof CompilerError) || main === undefined || includes.includes(main)) throw error;
    return verdictsOn(declarations, new Questions(compiler, [main, ...includes]));
  }
}

function commonestHeader(manual: Page[], headers: Headers): string | undefined {
  const uses = groupBy(
    manual.flatMap((page) => outlineOf(page).c.includes),
    (name) => name,
  );
  return [...uses].sort(([, a], [, b]) => b.length - a.length).find(([name]) => headers.has(name))?.[0];
}

export async function compareHeaders(pages: Page[], manual: Page[], folders: string[]): Promise<CComparison> {
  const headers = new Headers(folders);
  const result: CComparison = { differences: [], leftOut: [], compared: [] };
  const declaring = pages.filter((page) => declarationsOf(page).length + outlineOf(page).c.unreadable.length > 0);
  const remedy = 'name the folder of the headers with --include DIR';
  if (declaring.length === 0) return result;
  if (folders.length === 0) return { ...result, leftOut: leftOutOf(declaring, 'no headers were given', remedy) };
  const compiler = await findCompiler(folders);
  if (!compiler) {
    return { ...result, leftOut: leftOutOf(declaring, 'no C compiler was found', 'install gcc or clang, or set CC') };
  }
  const absent = folders.find((folder) => !existsSync(folder));
  const main = commonestHeader(manual, headers);
  const subjects = declaring.flatMap((page): Subject[] => {
    const written = outlineOf(page).c.includes;
    const includes = (written.length === 0 && main ? [main] : written).filter((name) => headers.has(name));
    const lacking = written.filter((name) => !includes.includes(name) && !standardHeader.test(name));
    if (includes.length > 0) return [{ page, includes, isPartial: written.length === 0 || lacking.length > 0 }];
    const reason = absent ? `there is no folder ${absent}` : `${lacking[0] ?? 'its header'} was not found`;
    result.leftOut.push(...leftOutOf([page], reason, remedy));
    return [];
  });
  for (const group of groupBy(subjects, ({ includes }) => includes.join(' ')).values()) {
    try {
      const verdicts = await settleGroup(group, main, compiler);
      for (const { differences, leftOut, compared } of group.map((one) => judgePage(one, verdicts, headers))) {
        result.differences.push(...differences);
        result.leftOut.push(...leftOut);
        result.compared.push(...compared);
      }
    } catch (error) {
      if (!(error instanceof CompilerError)) throw error;
      const reason = `${group[0].includes.join(' and ')} cannot be compiled (${error.message})`;
      const advice = 'name the folders of the headers that it needs with --include DIR';
      result.leftOut.push(
        ...leftOutOf(
          group.map(({ page }) => page),
          reason,
          advice,
        ),
      );
    }
  }
  return result;
}
