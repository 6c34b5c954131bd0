// A name in bold or italics that stands nowhere else, and is one slip away from a name that is declared.
import type { Nodes } from 'mdast';
import { withoutRoot } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { didYouMean, linesOf, outlineOf, plainText, type Word } from '../../../roff/internal.js';
import { nearMiss, slipBetween } from '../../analysis/spelling.js';
import { groupBy } from '../../groups.js';
import { paragraphsOf } from './places.js';
import type { Reporter, Rule } from './rule.js';
import { describedPage, doctoolsProject } from './samples.js';

const namePattern = /(?<![\w:-])-?[A-Za-z_](?:[\w:-]*\w)?/g;
/** Among shorter names, too many are one letter apart. */
const SHORTEST = 6;

/** In lower case, since a name may start a sentence. */
function namesIn(text: string): string[] {
  return (text.replace(/(?<![\w:])::/g, ' ').match(namePattern) ?? []).map((name) => name.toLowerCase());
}

function textsOf(node: Nodes): string[] {
  const isLeaf = !('children' in node) || ['paragraph', 'heading', 'definitionTerm', 'display'].includes(node.type);
  return isLeaf ? [plainText(node)] : node.children.flatMap(textsOf);
}

/** The words of its calls and tags, by their lower case. */
function declaredOn(page: Page): Map<string, string> {
  const { forms, entries, c } = outlineOf(page);
  const texts = [
    ...forms.flatMap(({ kind, words }) => (kind === 'mention' ? [] : words.map(({ text }) => text))),
    ...entries.flatMap(({ terms }) => terms.flatMap(({ argument }) => argument ?? [])),
    ...c.declarations.map(({ name }) => name),
  ];
  const names = texts.flatMap((text) => withoutRoot(text).match(namePattern) ?? []);
  return new Map(names.map((name) => [name.toLowerCase(), name]));
}

function setOffWords(page: Page, isWanted: (name: string) => boolean): Word[] {
  const paragraphs = paragraphsOf(page.tree).filter((node) => namesIn(plainText(node)).some(isWanted));
  return paragraphs.flatMap((node) => linesOf(page, node).flat()).filter(({ font }) => font !== 'plain');
}

/** The name with its `::` whole, and with the namespace that the page is about if its own is one slip from that. */
function mended(name: string, spaces: string[]): string {
  const [first, ...rest] = withoutRoot(name).split(/::?/);
  const isSlip = !spaces.includes(first) && first.length >= SHORTEST;
  return [(isSlip && spaces.find((one) => slipBetween(first, one) === 'sure')) || first, ...rest].join('::');
}

/** A slip in a namespace is copied from call to call, so it need not be rare. */
function checkNamespaces(page: Page, report: Reporter): void {
  const { forms, requirements } = outlineOf(page);
  const own = [page.info.title, ...page.info.names, ...requirements.map(({ name }) => name)];
  const spaces = [...new Set(own.map((name) => withoutRoot(name).split('::')[0]))];
  for (const {
    words: [head],
  } of forms) {
    if (!/^(::)?\w+(::?\w+)+$/.test(head.text) || !head.text.includes('::')) continue;
    const meant = mended(head.text, spaces);
    if (meant !== withoutRoot(head.text)) report.fault(head, `nothing is called "${head.text}"`, didYouMean([meant]));
  }
}

export const misspeltName: Rule = {
  name: 'misspelt-name',
  level: 'warning',
  hint: 'nothing else in the manual has this name',
  check({ pages, manual }, report) {
    const uses = new Map<string, Page[]>();
    for (const page of manual) {
      for (const name of textsOf(page.tree).flatMap(namesIn)) uses.get(name)?.push(page) ?? uses.set(name, [page]);
    }
    // Only a name with a prefix or a namespace is the same thing on another page.
    const shared = manual.flatMap((page) => [...declaredOn(page)].filter(([name]) => /._|::/.test(name)));
    const sharedByStart = groupBy(new Map(shared), ([name]) => name.slice(0, 3));
    for (const page of pages) {
      checkNamespaces(page, report);
      const own = declaredOn(page);
      const isRare = (name: string): boolean => {
        const where = uses.get(name) ?? [];
        return name.length >= SHORTEST && where.length <= 2 && where.every((one) => one === page) && !own.has(name);
      };
      const slips = new Map<string, string[]>();
      for (const name of new Set(textsOf(page.tree).flatMap(namesIn).filter(isRare))) {
        const declared = /._|::/.test(name) ? new Map([...(sharedByStart.get(name.slice(0, 3)) ?? []), ...own]) : own;
        const near = nearMiss(name, declared.keys());
        if (near?.slip === 'sure')
          slips.set(
            name,
            near.meant.map((one) => declared.get(one) ?? one),
          );
      }
      for (const word of setOffWords(page, (name) => slips.has(name))) {
        const [written = ''] = word.text.replace(/^\W*::/, '').match(namePattern) ?? [];
        // A name in other capitals is another name, as `TCL_SERVICE_ALL` is beside `Tcl_ServiceAll`.
        const meant = slips.get(written.toLowerCase())?.filter((one) => slipBetween(written.slice(1), one.slice(1)));
        const isFileOrPage = /\w\.\w|\(\w+\)/.test(word.text);
        if (meant?.length && !isFileOrPage) report.fault(word, `nothing is called "${written}"`, didYouMean(meant));
      }
    }
  },
  good: [
    '.TP\n\\fBsimmer\\fR\nLike \\fBshimmer\\fR(3), in \\fIsimer.c\\fR.',
    '.TP\n\\fBpour \\fIamount\\fR\n\\fIAmount\\fR is one of several \\fIamounts\\fR, or an \\fIaccount\\fR.',
    '.TP\n\\fB\\-scroll1\\fR\nLike \\fB\\-scroll2\\fR.',
  ],
  bad: [
    { sample: '.TP\n\\fBdemo::pot:fill\\fR\nFills it.', at: 'pot:fill' },
    { sample: { files: { 'a.n': describedPage('.TP\n\\fBkitchhen::fill\\fR\nFills it.', 'kitchen') } }, at: 'hhen' },
    { sample: '.TP\n\\fBpour \\fIbowlVariable\\fR\nIf \\fIbowlVarable\\fR is unset, it spills.', at: 'Varable' },
    { sample: '.TP\n\\fB\\-overflow\\fR\nSpills.\n.PP\nWithout \\fB\\-overlfow\\fR it stops.', at: 'lfow' },
    {
      sample: {
        files: {
          'a.n': describedPage('.SH SYNOPSIS\n\\fB::pot::simmer\\fR', 'a'),
          'b.n': describedPage('First call \\fB::pot::simer\\fR.', 'b'),
        },
      },
      at: 'simer',
    },
    {
      sample: doctoolsProject(
        '[list_begin definitions]\n[call [cmd pour] [arg amount]]\nPours [arg amuont].\n[list_end]',
      ),
      at: 'amuont',
    },
    { sample: { files: { 'a.md': '# A\n\n## `pour -overflow`\n\nWith `-overlfow` it spills.\n' } }, at: 'lfow' },
  ],
};
