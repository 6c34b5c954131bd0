// What is wrong with the make-up of a page.
import { dirname } from 'node:path';
import { type Page, PageError } from '../../../roff/index.js';
import { plainText, readThroughAliases, suggestions } from '../../../roff/internal.js';
import { directiveNames } from '../../example/directives.js';
import { groupBy } from '../../groups.js';
import { directiveProblems } from '../../run/examples.js';
import { type Finding, finding, type Place, type Rule } from '../rules.js';

/** The parser's warnings say what it met. */
const parserHints: Partial<Record<Rule, string>> = {
  'unbalanced-block': 'add the macro that is missing, or remove its partner',
  'unknown-macro': 'man drops the whole line: define the macro, or mend the line',
  'unknown-escape': 'man shows something other than what is written',
  'missing-include': 'add the file, or mend the path',
  'bad-front-matter': 'front matter must be a YAML mapping',
  'ignored-request': 'remove it: a page should not run programs or write files',
  'control-character': 'remove it, or write it as an escape',
  'mixed-encoding': 'save the page as UTF-8',
};

function top({ path }: Page): Place {
  return { file: path, line: 1, column: 1 };
}

function nameHeading(page: Page): Place | undefined {
  const node = page.tree.children.find((one) => one.type === 'heading' && /^NAME$/i.test(plainText(one).trim()));
  return node && { ...top(page), line: node.position?.start.line ?? 1 };
}

function parserFindings({ path: file, messages }: Page): Finding[] {
  return messages.map(({ ruleId, line = 1, column = 1, reason }) => {
    return finding(ruleId as Rule, { file, line, column }, reason, parserHints[ruleId as Rule] ?? '');
  });
}

/** A Markdown guide needs neither a title line nor NAME. */
function headerFindings(page: Page): Finding[] {
  const { format, info, source } = page;
  const findings: Finding[] = [];
  const heading = nameHeading(page);
  if (format === 'roff' && info.section === '') {
    const message = /^[.']\s*TH\b/m.test(source) ? '.TH gives no section' : 'the page has no .TH';
    findings.push(finding('missing-title', top(page), message, `start it with: .TH ${info.title} n`));
  }
  const hint = `man -k and the index need a line like: ${info.title} ${format === 'roff' ? '\\-' : '-'} what it does`;
  if (info.names.length === 0 && (format === 'roff' || info.section !== '')) {
    findings.push(
      finding('missing-name', heading ?? top(page), heading ? 'NAME is empty' : 'the page has no NAME section', hint),
    );
  } else if (heading && format === 'roff' && info.summary === '') {
    findings.push(finding('missing-name', heading, 'NAME has no dash and summary after the name', hint));
  }
  return findings;
}

/** With its first word mistyped, a directive is just a comment. */
function mistypedMarks(page: Page): Finding[] {
  const directives = new Set(page.tree.data?.directives?.map(({ line }) => line));
  return page.source.split('\n').flatMap((text, index) => {
    const [, word, colon, rest] = /^\s*(?:[.']\s*\\"|<!--)\s*([\w-]+)\s*(:?)\s*(\w*)/.exec(text) ?? [];
    const isMeant =
      word && suggestions(word, ['doctest']).length > 0 && (colon || [...directiveNames, 'page'].includes(rest));
    if (!isMeant || directives.has(index + 1) || (word === 'doctest' && colon)) return [];
    const place = { ...top(page), line: index + 1 };
    return finding(
      'bad-directive',
      place,
      `"${word}${colon}" makes this a comment, not a directive`,
      'write "doctest:"',
    );
  });
}

function directiveFindings(page: Page): Finding[] {
  const hint = 'a directive stands above its example: see "tclman view doctests"';
  const problems = directiveProblems(page).map(({ line = 1, reason }) =>
    finding('bad-directive', { ...top(page), line }, reason, hint),
  );
  return [...problems, ...mistypedMarks(page)];
}

async function aliasFindings(page: Page): Promise<Finding[]> {
  try {
    await readThroughAliases(page.path);
    return [];
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    return [finding('broken-reference', top(page), error.reason, 'an alias must lead to a page')];
  }
}

export async function pageFindings(page: Page): Promise<Finding[]> {
  if (page.info.aliasOf !== undefined) return page.path === '-' ? [] : aliasFindings(page);
  return [...parserFindings(page), ...headerFindings(page), ...directiveFindings(page)];
}

/** Pages in other folders may be other manuals, and one in Markdown may be the source of one in roff. */
export function duplicateNames(pages: Page[]): Finding[] {
  const claims = pages.flatMap((page) => page.info.names.map((name) => ({ name, page })));
  const groups = groupBy(claims, ({ name, page }) =>
    [dirname(page.path), page.format, page.info.section, name].join('\0'),
  );
  return [...groups.values()].flatMap(([first, ...others]) =>
    others.map(({ name, page }) => {
      const message = `"${name}" is also a name of ${first.page.path}`;
      return finding(
        'duplicate-name',
        nameHeading(page) ?? top(page),
        message,
        'man can show only one page for a name',
      );
    }),
  );
}
