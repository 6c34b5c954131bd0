// What a widget has from other pages: its standard options, and the options and methods of the classes it builds on.
import type { Page } from '../../../roff/index.js';
import { fileStem, outlineOf } from '../../../roff/internal.js';
import { listOf, mentionedOn, type OptionList, pageOptions, widened } from './options.js';
import { methodsOn, type Product } from './products.js';
import { admitsOtherOptions, mayNameBase, passagesOf } from './prose.js';

/** `ttk::widget(n)` is the page in the file `ttk_widget.n`. */
function keyOf(name: string): string {
  return name.replace(/^::|\(\w+\)$/g, '').replaceAll('::', '_');
}

export class Inheritance {
  private byName: Map<string, Page> | undefined;
  private readonly ownOptions = new Map<Page, OptionList>();

  constructor(private readonly pages: Page[]) {}

  pageNamed(name: string): Page | undefined {
    this.byName ??= new Map(
      this.pages.flatMap((page) => [fileStem(page.path), ...page.info.names].map((one) => [keyOf(one), page] as const)),
    );
    return this.byName.get(keyOf(name));
  }

  /** The pages of the classes that a product's page says that it builds on, the nearest first. */
  basesOf({ page, standIn }: Product): Page[] {
    const found = new Set([page]);
    for (const one of found) {
      const named = passagesOf(one).flatMap(({ text, phrases }) => (mayNameBase(text) ? phrases : []));
      const listed = outlineOf(one).standardOptions.map((list) => list.page);
      for (const name of new Set([...named.filter((phrase) => phrase.includes('::')), ...listed.toReversed()])) {
        const base = this.pageNamed(name);
        if (base && methodsOn(base, standIn).length > 0) found.add(base);
      }
    }
    return [...found].slice(1);
  }

  /** Whether a page says that there is more than it lists, and does not point to a page that has the rest. */
  admits(product: Product, isAdmission: (text: string) => boolean): boolean {
    const bases = new Set<Page | undefined>(this.basesOf(product));
    return passagesOf(product.page).some(
      ({ text, phrases }) => isAdmission(text) && !phrases.some((phrase) => bases.has(this.pageNamed(phrase))),
    );
  }

  /** Those of `.OP` and `.SO`. The page that describes a standard option gives its synonyms and its role. */
  private readOwnOptions(page: Page): OptionList {
    const { options, standardOptions } = outlineOf(page);
    const entries = options.filter(({ isWidgetOption }) => isWidgetOption);
    const own = listOf(page, entries).options;
    const homes = standardOptions.map((list) => this.pageNamed(list.page));
    const standard = standardOptions.flatMap((list) => list.options);
    const isTaken = (name: string): boolean => own.has(name) || standard.includes(name);
    const described = homes.flatMap((home) => {
      const taken = home ? outlineOf(home).options.filter(({ names }) => names.some(isTaken)) : [];
      return home ? listOf(home, taken).options : [];
    });
    const list = { options: own, isOpen: homes.includes(undefined) };
    return widened(list, ...described, new Map(standard.map((name) => [name, { takesValue: true }])));
  }

  private ownOptionsOf(page: Page): OptionList {
    const list = this.ownOptions.get(page) ?? this.readOwnOptions(page);
    this.ownOptions.set(page, list);
    return list;
  }

  optionsOf(product: Product): OptionList {
    const { page, isWidget } = product;
    // A widget that lists no standard options most likely passes them on to the widget that it wraps.
    if (outlineOf(page).standardOptions.length === 0) return pageOptions(page, !isWidget);
    const bases = new Set<Page | undefined>(this.basesOf(product));
    // The widgets of one base class share options that only some of their pages list.
    const kin = this.pages.filter(
      (other) =>
        bases.has(other) || outlineOf(other).standardOptions.some((one) => bases.has(this.pageNamed(one.page))),
    );
    const shared = kin.map((other) => this.ownOptionsOf(other).options);
    const list = widened(this.ownOptionsOf(page), ...shared, mentionedOn(page));
    return { ...list, isOpen: list.isOpen || this.admits(product, admitsOtherOptions) };
  }
}
