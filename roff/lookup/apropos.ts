// `tclman view -k`.
import { displayWidth, printable } from '../text/characters.js';
import { cards } from './catalogue.js';
import { type Library, shelves } from './shelves.js';

const nameColumn = 28;

/**
 * A line for each page whose names, summary and keywords hold all of `words`, as `apropos` has it. Tcl's come first,
 * and at once: the system's other manuals may take seconds.
 */
export async function* apropos(words: string[], library: Library): AsyncGenerator<string> {
  const wanted = words.flatMap((word) => word.toLowerCase().split(/\s+/));
  const listed = new Set<string>();
  for (const shelf of shelves(library)) {
    const found: [key: string, line: string][] = [];
    for await (const { info, name, section } of cards(shelf.pages(), wanted)) {
      const names = info.names.length > 0 ? info.names : [name];
      const text = [...names, info.summary, ...info.keywords].join('\n').toLowerCase();
      if (!wanted.every((word) => text.includes(word))) continue;
      const matching = names.filter((each) => wanted.every((word) => each.toLowerCase().includes(word)));
      for (const each of matching.length > 0 ? matching : names.slice(0, 1)) {
        found.push([`${each} ${info.summary}`, describe(each, section || info.section, info.summary)]);
      }
    }
    // The project's page hides its installed copy.
    for (const [key, line] of found.sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (!listed.has(key)) yield line;
      listed.add(key);
    }
  }
  if (listed.size === 0) throw new Error(`no page mentions "${words.join(' ')}" in its names, summary or keywords`);
}

function describe(name: string, section: string, summary: string): string {
  const label = section ? `${name} (${section})` : name;
  const line = summary ? `${label}${' '.repeat(Math.max(0, nameColumn - displayWidth(label)))} - ${summary}` : label;
  return `${printable(line).replace(/[\t\n]/g, ' ')}\n`;
}
