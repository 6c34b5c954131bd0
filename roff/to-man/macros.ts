// Tcl's macros carry a page's meaning, but its man.macros is not there when the page is shown. So the page defines
// those that it uses, in plain man macros.

const definitions = {
  CS: ['.RS 4', '.EX'],
  CE: ['.EE', '.RE'],
  DS: ['.RS 4', '.nf'],
  DE: ['.fi', '.RE'],
  VS: ['.mc \\(br'],
  VE: ['.mc'],
  AP: ['.TP', '\\&\\\\$1 \\fI\\\\$2\\fR (\\\\$3)'],
  OP: [
    '.PP',
    '.nf',
    '.ta 22n',
    '.ie \\\\n(.$>3 \\&\\\\$4\t\\fB\\\\$1\\fR',
    '.el Command-Line Name:\t\\fB\\\\$1\\fR',
    'Database Name:\t\\fB\\\\$2\\fR',
    'Database Class:\t\\fB\\\\$3\\fR',
    '.DT',
    '.fi',
    '.IP',
  ],
  SO: ['.ds So \\\\$1', '.SH "STANDARD OPTIONS"', '.nf', '.ta 24n 48n', '.ft B'],
  SE: ['.ft R', '.DT', '.fi', '.PP', 'See the \\fB\\\\*(So\\fR manual entry for details on the standard options.'],
  BS: [],
  BE: [],
} satisfies Record<string, string[]>;

/** Other pages define these names for other ends. Only beside `.BS` and `.BE` does tclman take them for Tcl's. */
const commonNames = ['AP', 'OP', 'SO'];

export function definitionsFor(lines: string[]): string[] {
  const used = new Set(lines.flatMap((line) => /^\.([A-Z]{2})\b/.exec(line)?.[1] ?? []));
  if (commonNames.some((name) => used.has(name))) used.add('BS').add('BE');
  return Object.entries(definitions).flatMap(([name, body]) => (used.has(name) ? [`.de ${name}`, ...body, '..'] : []));
}
