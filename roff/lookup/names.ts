// Pages by name, and the names that there are.
import { unqualified } from '../outline/names.js';
import { cards } from './catalogue.js';
import { inSection, type Library, type Listed, shelves } from './shelves.js';

/** The file of the page called `name`. A match in the wrong case counts only when there is no other. */
export async function findByName(library: Library, name: string, section?: string): Promise<string | undefined> {
  const wanted = unqualified(name);
  // A file name often stands `_` in for `::`.
  const fileNames = [wanted, wanted.replaceAll('::', '_')];
  const folded = fileNames.map((each) => each.toLowerCase());
  let inOtherCase: Listed | undefined;
  for (const shelf of shelves(library)) {
    const fits = (page: Listed): boolean => !page.section || inSection(page, section);
    const filed = shelf
      .pages(fileNames)
      .filter(fits)
      .filter((page) => folded.includes(page.name.toLowerCase()) && (page.section || !section));
    const exact = filed.find((page) => fileNames.includes(page.name));
    if (exact) return exact.path;
    inOtherCase ??= filed[0];
    if (shelf.foreign) continue;
    for await (const card of cards(shelf.pages().filter(fits), [wanted])) {
      // A Markdown page has its section in its front matter.
      if (!card.section && !inSection({ ...card, section: card.info.section }, section)) continue;
      const names = card.info.names.map(unqualified);
      if (names.includes(wanted)) return card.path;
      if (names.some((each) => each.toLowerCase() === folded[0])) inOtherCase ??= card;
    }
  }
  return inOtherCase?.path;
}

/**
 * Tcl's names, and then all others. An installed page has a file for each alias but those with a namespace, so it is
 * opened only when `qualified` ones are wanted.
 */
export async function knownNames(
  library: Library,
  section: string | undefined,
  qualified: boolean,
): Promise<[ofTcl: string[], others: string[]]> {
  const names: [string[], string[]] = [[], []];
  for (const [index, shelf] of [...shelves(library)].entries()) {
    const pages = shelf.pages().filter((page) => inSection(page, section));
    const list = names[Number(shelf.foreign)];
    const opened = index === 0 || (qualified && !shelf.foreign) ? pages : [];
    for await (const { info } of cards(opened, index === 0 ? [] : ['::'])) list.push(...info.names.map(unqualified));
    for (const page of pages) list.push(page.name);
  }
  return names;
}
