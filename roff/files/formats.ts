// Which markup a file is in. Roff and doctools both use `.man`, so the text decides between them.

export type Format = 'roff' | 'markdown' | 'doctools';

/** Tcl puts a blank after a command's name, which `[comment]: x` and `[section](x)` in Markdown lack. */
const doctoolsStart =
  /^\s*\[\s*(?:(?:manpage_begin|comment|vset|include|keywords|see_also|category|(?:sub)?section|list_begin|call|def|example)\s|(?:para|example_begin)\](?![(:[]))/;
const roffHeading = /^[.'](TH|SH)\s/m;

export function isDoctools(source: string): boolean {
  return doctoolsStart.test(source) || (source.includes('[manpage_begin ') && !roffHeading.test(source));
}

/** False for what pages include, and for a table of contents or an index, which may all be named `.man` too. */
export function isWholeDoctoolsPage(source: string): boolean {
  if (/\[(manpage_begin\s|manpage_end\]|description\])/.test(source)) return true;
  // A page that is made from a template only sets its variables and includes the rest.
  return (
    /\[include\s/.test(source) && !/\[(para|(sub)?section|list_begin|call|def|example|(toc|index)_begin)\b/.test(source)
  );
}

export function formatOf(path: string, source: string): Format {
  if (/\.(md|markdown)(\.gz)?$/i.test(path)) return 'markdown';
  if (doctoolsStart.test(source)) return 'doctools';
  const isMan = /\.(n|[1-9]\w*|man)(\.gz)?$/i.test(path) || /^[.'](TH|SH|Dd|so) /m.test(source);
  if (!isMan && /^(#{1,6} |```|---\r?$)/m.test(source)) return 'markdown';
  return isDoctools(source) ? 'doctools' : 'roff';
}
