import { type Form, outlineOf, textOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';

/** A tag in plain type may be a number or a bullet, which lists repeat. */
function isNamed({ kind, words }: Form): boolean {
  return (kind === 'entry' || kind === 'heading') && words.some(({ text, font }) => font === 'bold' && /\w/.test(text));
}

/** A method's tag is a whole call, so it means the same in each list below a heading. */
function scopeOf({ words, list, heading, parent }: Form): unknown {
  return parent && words[0].font === 'italic' && words[1]?.font === 'bold' ? heading : list;
}

/** Fonts count: `\m` with the letter in italics is not the literal `\m`. Tags from two included files are no copies. */
function keyOf({ words }: Form): string {
  return JSON.stringify(words.map(({ text, font, hasItalicPart, file }) => [text, font, hasItalicPart, file]));
}

export const duplicateEntry: Rule = {
  name: 'duplicate-entry',
  level: 'warning',
  hint: 'one of the two may be a copy that was meant to get another name',
  check({ pages }, report) {
    for (const page of pages) {
      for (const list of groupBy(outlineOf(page).forms.filter(isNamed), scopeOf).values()) {
        for (const [first, ...others] of groupBy(list, keyOf).values()) {
          const tag = textOf(first.words);
          for (const { words } of others)
            report.fault(words[0], `"${tag}" already has an entry, on line ${first.words[0].line}`);
        }
      }
    }
  },
  good: [
    '.TP\n\\fBsift\\fR\nSifts.\n.TP\n\\fBsift \\fImesh\\fR\nSifts finely.',
    '.TP\n\\fBfine\\fR\nA mesh.\n.SH GRINDS\n.TP\n\\fBfine\\fR\nA grind.',
  ],
  bad: [
    {
      sample: ['fill\\fR', 'pour\\fR']
        .map(
          (name, at) =>
            `.TP\n\\fIpot \\fB${name}\nForms:\n.RS\n.TP\n\\fIpot \\fBfill up\\f${'RP'[at]}\nTo the brim.\n.RE`,
        )
        .join('\n'),
      at: 'up\\fP',
    },
    { sample: '.TP\n\\fBfine\\fR\nLets dust through.\n.TP\n\\fBfine\\fP\nLets nothing through.', at: 'fine\\fP' },
    {
      sample: doctoolsProject('[list_begin options]\n[opt_def -raw]\nOn.\n[opt_def {-raw}]\nOff.\n[list_end]'),
      at: '{-raw}',
    },
    { sample: { files: { 'a.md': '# A\n\n## `fill`\n\nFills.\n\n## `fill` ##\n\nEmpties.\n' } }, at: '` ##' },
  ],
};
