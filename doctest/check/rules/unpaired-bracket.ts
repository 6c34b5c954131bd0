import { type Form, grammarOf, outlineOf, textOf } from '../../../roff/internal.js';
import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';

/** The first kind of mark that does not pair off. */
function unpairedIn(text: string): string | undefined {
  const count = (mark: string): number => text.split(mark).length - 1;
  const pair = ['[]', '{}', '()'].find(([open, close]) => count(open) !== count(close));
  if (pair) return count(pair[0]) > count(pair[1]) ? pair[0] : pair[1];
  return count('?') > 0 ? '?' : undefined;
}

/** A call has a literal word. Its names may end in `?`, and a tag that is all signs describes a pattern. */
function argumentsOf({ kind, words }: Form): Form['words'] {
  const isName = ({ text, font }: Form['words'][number]): boolean =>
    font === 'bold' && /^[\w:$-][^?([]*\??$/.test(text);
  const name = words.findIndex(isName);
  if (kind === 'mention' || name < 0 || name > 1 || !/\w/.test(words[name].text) || /^[?[]/.test(words[0].text))
    return [];
  const first = words.findIndex((word, index) => index > name && !isName(word));
  return first < 0 ? [] : words.slice(first);
}

export const unpairedBracket: Rule = {
  name: 'unpaired-bracket',
  level: 'warning',
  hint: 'a reader cannot tell what is optional, and the call is not compared with the code',
  check({ pages }, report) {
    for (const form of pages.flatMap((page) => outlineOf(page).forms)) {
      const words = argumentsOf(form);
      const mark = unpairedIn(textOf(words));
      // A brace or a parenthesis at the end opens what is shown on the next lines.
      if (mark && !/[{(]$/.test(textOf(words)) && grammarOf(words).problem === 'unpaired')
        report.fault(form.words[0], `a ${mark} has no partner in "${textOf(form.words)}"`);
    }
  },
  good: [
    { files: { 'a.md': '# A\n\n## `pour(bowl[, amount])`\n' } },
    '.SH SYNOPSIS\n.nf\n\\fBrinse \\fItap\\fR ?\\fItap \\fR?...\n\\fBrecipe \\fIname\\fB {\n  \\fBserves \\fIcount\\fR\n}\n.fi',
    '.TP\n\\fBpour\\fR \\fIbowl\\fR ?\\fIamount\\fR ?\\fIunit ...\\fR?? [\\fB\\-slow\\fR] {\\fIa b\\fR}\nPours.',
    '.TP\n\\fBladle empty?\\fR \\fIbowl\\fR\nAsks.\n.TP\n\\fB?\\fR\nMatches one.\n.TP\n\\fB(?:\\fIre\\fB)\\fR\nGroups.',
  ],
  bad: [
    { sample: '.SH SYNOPSIS\n\\fBladle::pour\\fR \\fIbowl\\fR ?\\fIamount\\fR', at: 'pour' },
    { sample: '.SH SYNOPSIS\n\\fBladle::rinse\\fR \\fItap\\fR?', at: 'rinse' },
    { sample: '.TP\n\\fIladle \\fBpour\\fR [\\fIamount\\fR [\\fIunit\\fR]\nPours.', at: 'pour' },
    {
      sample: doctoolsProject('[list_begin definitions]\n[call [cmd pour] ?[arg amount]]\nPours.\n[list_end]'),
      at: 'pour',
    },
    { sample: { files: { 'a.md': '# A\n\n## `pour bowl ?amount`\n\nPours.\n' } }, at: 'pour' },
  ],
};
