// What a page declares, read once for `test`, `check`, the site and `view`. Each part is read when it is first used.
import type { Page } from '../page.js';
import type { StandardOptions } from '../tree.js';
import { type Commands, commandsOf, featuredNamesOf, headedNamesOf } from './commands.js';
import { type CInterface, cInterfaceOf } from './declarations.js';
import { type Entry, entriesOf } from './entries.js';
import { type Form, formsOf } from './forms.js';
import { type Option, optionsOf, standardOptionsOf } from './options.js';
import { type Reference, referencesOf } from './references.js';
import { type Requirement, requirementsOf } from './requirements.js';

export class PageOutline {
  private readonly parts: Partial<{ -readonly [Part in keyof PageOutline]: PageOutline[Part] }> = {};

  constructor(private readonly page: Page) {}

  private part<Part extends keyof PageOutline>(name: Part, read: (page: Page) => PageOutline[Part]): PageOutline[Part] {
    const value = this.parts[name] ?? read(this.page);
    this.parts[name] = value;
    return value;
  }

  /** The packages that SYNOPSIS requires. */
  get requirements(): Requirement[] {
    return this.part('requirements', requirementsOf);
  }

  /** The names of the commands that the page documents. */
  get commands(): Commands {
    return this.part('commands', (page) => {
      const packages = this.requirements.map(({ name }) => name);
      return commandsOf(page, packages);
    });
  }

  /** The qualified names that headings and prose set off. */
  get featuredNames(): Set<string> {
    return this.part('featuredNames', featuredNamesOf);
  }

  /** The first words of the headings that are set as code. */
  get headedNames(): string[] {
    return this.part('headedNames', headedNamesOf);
  }

  /** The calls that the page shows, in its order. `grammarOf` reads their arguments. */
  get forms(): Form[] {
    return this.part('forms', formsOf);
  }

  /** Its headings and the items of its tagged lists. */
  get entries(): Entry[] {
    return this.part('entries', ({ tree }) => entriesOf(tree));
  }

  /** The entries that describe an option. */
  get options(): Option[] {
    return this.part('options', () => optionsOf(this.forms));
  }

  /** The lists of options that another page describes. */
  get standardOptions(): StandardOptions[] {
    return this.part('standardOptions', standardOptionsOf);
  }

  /** The headers that it includes, and the C functions and types that it declares. */
  get c(): CInterface {
    return this.part('c', (page) => cInterfaceOf(page, this.entries));
  }

  /** The words of SEE ALSO that may name a page. */
  get references(): Reference[] {
    return this.part('references', referencesOf);
  }
}

const outlines = new WeakMap<Page, PageOutline>();

export function outlineOf(page: Page): PageOutline {
  const outline = outlines.get(page) ?? new PageOutline(page);
  outlines.set(page, outline);
  return outline;
}
