// The status page: what failed, what `check` finds, and what nobody has checked.
import type { ExampleResult, SkipReason } from '../../doctest/index.js';
import { type CheckResult, passedOverIn, passReasons, unreadNote } from '../../doctest/internal.js';
import type { PageError } from '../../roff/index.js';
import { codePlace } from '../../roff/internal.js';
import { urlOf } from '../content/state.js';
import { outcomeLabels } from '../content/verdict.js';
import { type Content, html, lines, separated } from '../html.js';
import type { Catalogue } from '../links/catalogue.js';
import type { Plan } from '../model/plan.js';
import { counted, groupBy } from '../model/text.js';
import type { Sheet } from '../pages/layout.js';
import { clipped, folded, type Group, groups, listing, type Row } from './lists.js';
import { Spots } from './spots.js';

export interface Health {
  examples: readonly ExampleResult[];
  /** The pages that could not be read. */
  failures: readonly PageError[];
  /** Or what stopped `check`. */
  check: CheckResult | Error;
}

interface Part {
  id: string;
  title: string;
  content: Content;
}

const skipTitles: Record<SkipReason, string> = {
  needs: 'Examples that need something that is not there',
  fragment: 'Examples that are fragments',
  template: 'Examples that are templates',
  'not-tcl': 'Examples that are not Tcl',
  'waits-forever': 'Examples that wait forever',
  directive: 'Examples that a directive skips',
};

/** A longer list starts folded, so that it does not bury the next. */
const MOST_OPEN = 10;
const LONGEST_VALUE = 100;

function failureRow(example: ExampleResult, spots: Spots): Row {
  const claim = example.claims.find(({ ok }) => !ok);
  const stop = example.at && codePlace(example.page, example.node, example.at.start);
  const text = claim
    ? `The page says “${clipped(claim.expected, LONGEST_VALUE)}”. ${outcomeLabels[claim.from]} “${clipped(claim.actual, LONGEST_VALUE)}”.`
    : (example.message ?? '');
  return { spot: spots.ofExample(example, claim ?? stop), text, hint: example.hint };
}

function failuresPart({ examples, failures }: Health, spots: Spots): Part {
  const rows = [
    ...failures.map(({ file, line, reason }) => ({
      spot: spots.ofLine(file, line),
      text: `The page cannot be read: ${reason}`,
    })),
    ...examples.filter(({ status }) => status === 'failed').map((example) => failureRow(example, spots)),
  ];
  const none = examples.length > 0 ? 'No example failed.' : 'The pages have no examples.';
  return { id: 'failures', title: 'Failures', content: rows.length > 0 ? listing(rows, spots) : html`<p>${none}</p>` };
}

function findingsPart({ check }: Health, spots: Spots): Part {
  const part = { id: 'findings', title: 'Findings' };
  if (check instanceof Error)
    return { ...part, content: html`<p>The pages could not be checked: ${spots.withoutFolders(check.message)}</p>` };
  const byRule = [...groupBy(check.findings, ({ level, rule }) => `${level} ${rule}`)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, all]) => ({
      title: html`<span class="${all[0].level}">${all[0].level}</span> <code>${all[0].rule}</code>`,
      rows: all.map(({ file, line, message, hint }) => ({ spot: spots.ofLine(file, line), text: message, hint })),
      isOpen: all[0].level === 'error' && all.length <= MOST_OPEN,
    }));
  const compared = `${check.compared} of ${counted(check.pages, 'page')} could be compared with the implementation`;
  const lead = html`<p><code>tclman check</code> finds ${byRule.length > 0 ? 'these' : 'nothing'}. ${compared}.</p>`;
  return { ...part, content: lines([lead, ...groups(byRule, spots)]) };
}

function skipRow(example: ExampleResult, spots: Spots): Row {
  const text = `${example.message ?? ''}${example.analysed ? ' (analysed without running)' : ''}`;
  return { spot: spots.ofExample(example), text, hint: example.hint };
}

function uncomparedGroups({ uncompared, leftOut }: CheckResult, spots: Spots): Group[] {
  return [
    {
      title: 'Pages not compared with the implementation',
      rows: uncompared.map(({ file, reason, remedy }) => ({ spot: spots.ofLine(file), text: reason, hint: remedy })),
    },
    {
      title: 'Parts of pages not compared',
      rows: leftOut.map(({ file, what, reason, remedy }) => ({
        spot: file === undefined ? { source: '' } : spots.ofLine(file),
        text: `${what}: ${reason}`,
        hint: remedy,
      })),
    },
  ];
}

function unreadGroups(examples: readonly ExampleResult[], { articles }: Plan, spots: Spots): Group[] {
  return [
    {
      title: 'Results that are shown but not read',
      rows: examples.flatMap((example) =>
        (example.unread ?? []).map((unread) => ({ spot: spots.ofExample(example, unread), text: unreadNote(unread) })),
      ),
    },
    {
      title: 'Blocks that are not taken for examples',
      rows: passedOverIn(
        articles.map(({ page }) => page),
        examples,
      ).map(({ file, line, reason }) => ({
        spot: spots.ofLine(file, line),
        text: passReasons[reason],
      })),
    },
  ];
}

function uncheckedPart({ examples, check }: Health, plan: Plan, spots: Spots): Part {
  const skipped = examples.filter(({ status }) => status === 'skipped');
  const byReason = [...groupBy(skipped, ({ reason }) => reason ?? 'needs')]
    .map(([reason, all]) => ({ title: skipTitles[reason], rows: all.map((example) => skipRow(example, spots)) }))
    .sort((a, b) => b.rows.length - a.rows.length);
  const content = groups(
    [
      ...byReason,
      ...unreadGroups(examples, plan, spots),
      ...(check instanceof Error ? [] : uncomparedGroups(check, spots)),
    ],
    spots,
  );
  const none = html`<p>No example was skipped.</p>`;
  return { id: 'not-checked', title: 'Not checked', content: content.length > 0 ? lines(content) : none };
}

function coveragePart({ check }: Health, plan: Plan, catalogue: Catalogue): Part {
  const part = { id: 'coverage', title: 'Coverage' };
  if (check instanceof Error || check.coverage.commands === 0)
    return { ...part, content: html`<p>Unknown, since no command of the implementation was found.</p>` };
  const { commands, documented, notCompared, unconfirmed, exercised, unexercised } = check.coverage;
  const from = { ...plan.articles[0], path: '' };
  const names = unexercised.map((name) => {
    const target = catalogue.longestCall(name.split(' '), from)?.target;
    return html`<li>${target?.article ? html`<a href="${urlOf(target, from)}">${name}</a>` : name}</li>`;
  });
  const caveat = [
    notCompared > 0 && ` The subcommands of ${notCompared} could not be compared.`,
    unconfirmed > 0 && ` The pages have ${unconfirmed} more that the code neither confirms nor denies.`,
  ];
  return {
    ...part,
    content: lines([
      html`<p>Of ${counted(commands, 'public command')}, the pages document ${documented}, and examples that run to their end call ${exercised}.${caveat}</p>`,
      names.length > 0 &&
        folded('Commands that no example calls', names.length, html`<ul class="names">${separated(names, ' ')}</ul>`),
    ]),
  };
}

function tiles({ examples, failures, check }: Health): Content {
  const count = (status: string): number => examples.filter((example) => example.status === status).length;
  const tile = (id: string, figure: Content, label: string, note: string, isBad = false): Content =>
    html`<li><a href="#${id}"><strong${isBad && html` class="error"`}>${figure}</strong> ${label} <small>${note}</small></a></li>`;
  const checked = check instanceof Error ? undefined : check;
  const errors = checked?.findings.filter(({ level }) => level === 'error').length ?? 0;
  const warnings = (checked?.findings.length ?? 0) - errors;
  const { commands = 0, documented = 0, notCompared = 0, exercised = 0 } = checked?.coverage ?? {};
  const failed = count('failed') + failures.length;
  const share = commands > 0 ? `${Math.floor((100 * (documented - notCompared)) / commands)}%` : '?';
  return html`<ul class="tiles">
    ${tile('failures', failed, 'failed', `${count('passed')} passed, ${count('ran')} ran`, failed > 0)}
    ${tile('findings', checked ? errors : '?', errors === 1 ? 'error' : 'errors', checked ? counted(warnings, 'warning') : 'not checked', errors > 0)}
    ${tile('not-checked', count('skipped'), 'not run', `of ${counted(examples.length, 'example')}`)}
    ${tile('coverage', share, 'documented', commands > 0 ? `${exercised} of ${commands} in an example` : 'no command found')}
  </ul>`;
}

export function statusSheet(health: Health, plan: Plan, catalogue: Catalogue, folder: string | undefined): Sheet {
  const spots = new Spots(plan, health.examples, folder);
  const parts = [
    failuresPart(health, spots),
    findingsPart(health, spots),
    uncheckedPart(health, plan, spots),
    coveragePart(health, plan, catalogue),
  ];
  const claims = health.examples.reduce((sum, example) => sum + example.claims.length, 0);
  const figures = [counted(plan.articles.length, 'page'), counted(health.examples.length, 'example')];
  return {
    path: plan.statusPath,
    title: 'Status',
    content: lines([
      html`<header class="title"><h1>Status</h1><p>${figures.join(' · ')} · ${counted(claims, 'claim')} checked</p></header>`,
      tiles(health),
      ...parts.flatMap(({ id, title, content }) => [html`<h2 id="${id}">${title}</h2>`, content]),
    ]),
  };
}
