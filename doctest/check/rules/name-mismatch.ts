// Each name in NAME is installed as a link to the page, so a function that is misspelt or missing there has no page.
import type { Page } from '../../../roff/index.js';
import { didYouMean, fileStem, linesOf, outlineOf, plainText, suggestions } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Place } from '../finding.js';
import { atLine, atText } from './places.js';
import type { Rule } from './rule.js';
import { describedPage } from './samples.js';

/** Where NAME has `name`, unless the rest of the page has it too. */
function onlyInName(page: Page, name: string, body: Set<string>): Place | undefined {
  if (body.has(name) || name === page.info.title || !/^\w+_\w+$/.test(name)) return undefined;
  const words = page.tree.children.slice(0, 2).flatMap((node) => linesOf(page, node).flat());
  return words.find(({ text }) => text.replace(/,$/, '') === name) ?? atLine(page);
}

const page = (names: string, second = 'Pot_Empty') => ({
  files: {
    'Pot.3': `.TH Pot_Fill 3\n.SH NAME\n${names} \\- pots\n.SH SYNOPSIS\n.nf\n#include <pot.h>\n.sp
\\fBPot_Fill\\fR(\\fIpot\\fR)\n.sp\n\\fB${second}\\fR(\\fIpot\\fR)\n.SH DESCRIPTION\nA \\fBPot_Lid\\fR covers it.\n`,
  },
});

export const nameMismatch: Rule = {
  name: 'name-mismatch',
  level: 'warning',
  hint: 'man finds a page only by the names in NAME',
  check({ pages, manual }, report) {
    const named = new Set(manual.flatMap(({ info }) => info.names));
    const owners = new Set(manual.flatMap(({ info, path }) => (info.title === fileStem(path) ? info.title : [])));
    for (const page of pages) {
      const { title, names } = page.info;
      const isOwn = [fileStem(page.path), ...names].some((name) => name.toLowerCase().includes(title.toLowerCase()));
      if (page.format === 'roff' && !isOwn && owners.has(title))
        report.fault(atText(page, '.TH'), `the title "${title}" is that of another page`, 'give the page its own');
      const functions = outlineOf(page).c.declarations.filter(({ kind }) => kind === 'function');
      // Some pages are named for a library, and list few of its functions or none.
      const listed = functions.filter(({ name }) => page.info.names.includes(name));
      if (listed.length === 0 || 2 * listed.length < functions.length) continue;
      const lacking = names.filter((name) => !functions.some((one) => one.name === name));
      for (const [name, [first, second]] of groupBy(functions, (one) => one.name)) {
        const near = second ? suggestions(name, lacking) : [];
        if (second && lacking.length > 0)
          report.fault(
            first.place,
            `"${name}" is in SYNOPSIS twice`,
            didYouMean((near.length > 0 ? near : lacking).slice(0, 3)),
          );
      }
      const unnamed = new Map(functions.filter(({ name }) => !named.has(name)).map((one) => [one.name, one.place]));
      const body = new Set(page.tree.children.slice(2).flatMap((node) => plainText(node).split(/\W+/)));
      for (const { name } of functions) body.add(name);
      for (const name of page.info.names) {
        const place = onlyInName(page, name, body);
        if (!place) continue;
        const near = suggestions(name, [...unnamed.keys()]).slice(0, 1);
        report.fault(place, `"${name}" is in NAME, and nowhere else`, near[0] && didYouMean(near));
        unnamed.delete(near[0]);
      }
      for (const [name, place] of unnamed) report.fault(place, `"${name}" is in SYNOPSIS, but not in NAME`);
    }
  },
  good: [page('Pot_Fill, Pot_Empty, Pot_Lid'), page('pots')],
  bad: [
    { sample: page('Pot_Fill, Pot_Emtpy'), at: 'Pot_Emtpy' },
    { sample: page('Pot_Fill'), at: 'fBPot_Empty' },
    { sample: page('Pot_Fill, Pot_Lid', 'Pot_Fill'), at: 'fBPot_Fill' },
    {
      sample: { files: { 'pot.n': describedPage('', 'pot'), 'pan.n': describedPage('', 'pan').replace('pan', 'pot') } },
      at: '.TH',
    },
  ],
};
