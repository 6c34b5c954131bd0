// Shorthand for the good and bad examples of rules.
import type { Project } from './rule.js';

/** A page that requires `demo`. `*bold*` and `_italic_` stand for the font changes, and SYNOPSIS starts on line 7. */
export function roffPage(synopsis: string, rest = '', name = 'demo'): string {
  const text = `.TH ${name} n\n.SH NAME\n${name} \\- a page\n.SH SYNOPSIS\n.nf\npackage require demo\n${synopsis}\n.fi\n${rest}\n`;
  return text.replace(/\*([^*\n]+)\*/g, '\\fB$1\\fR').replace(/\b_([^_\n]+)_\b/g, '\\fI$1\\fR');
}

/** A page with `body` as its DESCRIPTION, from line 5. */
export function describedPage(body: string, name = 'demo'): string {
  return `.TH ${name} n\n.SH NAME\n${name} \\- a page\n.SH DESCRIPTION\n${body}\n`;
}

/** The package `demo`, and a `roffPage` that documents it. */
export function demoPackage(code: string, synopsis: string, rest = ''): Project {
  return { files: { 'demo-1.0.tm': code, 'demo.n': roffPage(synopsis, rest) } };
}

/** A doctools page whose description is `body`, which is in a file that it includes. */
export function doctoolsProject(body: string): Project {
  const page = '[manpage_begin demo n 1.0]\n[titledesc {A page}]\n[description]\n[include body.inc]\n[manpage_end]\n';
  return { files: { 'demo.man': page, 'body.inc': `${body}\n` } };
}
