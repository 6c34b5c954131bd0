// Signatures from a manual's own pages, so that its examples can be held to them with nothing loaded.
import { type Signature, tailOf, withoutRoot } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { outlineOf } from '../../roff/internal.js';
import { groupBy } from '../groups.js';
import { callsOf, isHome } from './manual/calls.js';
import { ManualObjects } from './manual/objects.js';
import { mayHaveProducts } from './manual/products.js';
import { signatureOf } from './manual/tree.js';

export interface ManualSignature {
  signature: Signature;
  /** The page that shows the most of its calls. */
  page: Page;
}

export interface ManualSignatures {
  /** Every command that the manual documents, without a leading `::`. */
  names: ReadonlySet<string>;
  /** The same, by their last part. */
  byTail: ReadonlyMap<string, string[]>;
  /** The pages that document one of `names`. */
  pagesOf(name: string): Page[];
  /** Of the objects and widgets that the commands of a page create. */
  objectsOf(page: Page): Signature[];
  /** Undefined also for a name of which the manual shows neither a call nor what it creates. */
  get(name: string): ManualSignature | undefined;
}

function packagesOf(page: Page): string[] {
  return outlineOf(page).requirements.map(({ name }) => name);
}

function namesOn(page: Page): string[] {
  const { commands, headedNames } = outlineOf(page);
  const isOwn = (name: string): boolean => name.includes('::') || name === page.info.title;
  return [...commands.names, ...headedNames.filter(isOwn)];
}

/** A bare word in SYNOPSIS may belong to some little language, or be a command that the reader has to write. */
function isGlobalCommand(name: string, page: Page): boolean {
  const { names, title } = page.info;
  return [...(names.length > 0 ? names : [title]), ...packagesOf(page)].some((one) => one.replace(/^::/, '') === name);
}

function instancesIn({ instance, subcommands }: Signature = {}): Signature[] {
  return [...(instance ? [instance] : []), ...[...(subcommands?.values() ?? [])].flatMap((one) => instancesIn(one))];
}

export function manualSignatures(pages: Page[]): ManualSignatures {
  const documented = pages.flatMap((page) => namesOn(page).map((name) => ({ name, page })));
  const homes = groupBy(documented, ({ name }) => name);
  const objects = new ManualObjects(pages);
  const known = new Map<string, ManualSignature | undefined>();

  const titled = new Map(pages.flatMap((page) => page.info.names.map((name) => [name.replace(/^::/, ''), page])));

  function implied(name: string): ManualSignature | undefined {
    const page = titled.get(name);
    const signature = page && objects.impliedBy(name, page);
    return signature && { signature, page };
  }

  const pagesOf = (name: string): Page[] => [...new Set(homes.get(name)?.map(({ page }) => page))];

  function read(name: string): ManualSignature | undefined {
    const own = pagesOf(name);
    if (!name.includes('::') && !own.some((page) => isGlobalCommand(name, page))) return undefined;
    const byPage = own.map((page) => callsOf(page).filter(({ head, isMethod }) => head === name && !isMethod));
    // An entry for another package's command only says how this package uses it.
    if (!byPage.flat().some((call) => call.form.kind !== 'entry' || isHome(call))) return undefined;
    const [most] = byPage.toSorted((a, b) => b.length - a.length);
    return { signature: signatureOf(byPage.flat(), objects), page: most[0].page };
  }

  function get(written: string): ManualSignature | undefined {
    const name = withoutRoot(written);
    if (!known.has(name)) known.set(name, read(name) ?? implied(name));
    return known.get(name);
  }

  const objectsByPage = new Map<Page, Signature[]>();

  function objectsOf(page: Page): Signature[] {
    const mayCreate = (name: string): boolean => [...pagesOf(name), titled.get(name) ?? page].some(mayHaveProducts);
    const made = (name: string): Signature[] => (mayCreate(name) ? instancesIn(get(name)?.signature) : []);
    const found = objectsByPage.get(page) ?? [...new Set(outlineOf(page).commands.names.flatMap(made))];
    objectsByPage.set(page, found);
    return found;
  }

  const names = new Set(homes.keys());
  return { names, byTail: groupBy(names, tailOf), pagesOf, objectsOf, get };
}
