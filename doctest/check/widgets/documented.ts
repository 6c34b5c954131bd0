// What a page says of the widgets that it is about.
import type { Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { type Form, type Option, outlineOf, plainText } from '../../../roff/internal.js';
import { type Call, callsOf, isWidgetPath, standInKey } from '../../signatures/manual/calls.js';
import type { Inheritance } from '../../signatures/manual/inheritance.js';
import { hasWidgets } from '../../signatures/manual/options.js';
import { methodsOn, type Product, productOf } from '../../signatures/manual/products.js';
import { admitsOtherMethods, admitsOtherOptions, descriptionOf, saysItCreates } from '../../signatures/manual/prose.js';
import { ownPackagesOf } from '../../signatures/own-packages.js';
import type { Place } from '../finding.js';
import type { Recipe } from './live.js';

export interface ListedOption {
  name: string;
  place: Place;
}

export interface DocumentedWidget {
  /** The command that creates it. */
  label: string;
  page: Page;
  place: Place;
  /** What stands for it in its methods, as `standInKey` gives it. */
  standIn: string;
  recipe: Recipe;
  /** The entries of its own options. */
  entries: Option[];
  /** Those that it lists only by name. */
  standard: ListedOption[];
  methods: Call[];
  /** The pages that have the rest of its options and methods. */
  bases: Page[];
  /** The pages that describe its standard options. */
  homes: Page[];
  /** It lists its standard options. One that does not may take those of any widget that it wraps. */
  isSelfContained: boolean;
  /** The page says that there are more than it lists, or leaves them to a page that is not at hand. */
  hasOtherOptions: boolean;
  hasOtherMethods: boolean;
}

const ownHeading = /^((widget|specific|standard|configuration|additional|new|and|the)[ -]+)*options:?$/i;

/** Tabs, panes and items have options too, under headings of their own or below the method that takes them. */
function isOwnOption({ form, isWidgetOption }: Option, creators: Form[]): boolean {
  if (form.parent) return creators.includes(form.parent) && isCreatorsOwn(form, form.parent);
  if (ownHeading.test(form.heading)) return isWidgetOption || !/\b(item|tag|entr|column|method)/i.test(form.lead);
  return isWidgetOption && !/options/i.test(form.heading);
}

function isCreatorsOwn(option: Form, creator: Form): boolean {
  return creator.description.some((block) => contains(block, option.list));
}

function contains(node: Nodes, inner: unknown): boolean {
  return node === inner || (node.type === 'indent' && node.children.some((child) => contains(child, inner)));
}

function placeIn({ path: file, source }: Page, { position }: Nodes, word: string): Place {
  const lines = source.slice(position?.start.offset, position?.end.offset).split('\n');
  const wordsOf = (line: string): string[] => line.replace(/\\f./g, ' ').split(/\W+/);
  const at = Math.max(
    0,
    lines.findIndex((line) => wordsOf(line).includes(word)),
  );
  return { file, line: (position?.start.line ?? 1) + at, column: 1 + Math.max(0, lines[at].indexOf(word) - 1) };
}

/** Pages from before `.SO` have a display of database names below the same heading. */
function standardOptionsOn(page: Page): ListedOption[] {
  let heading = '';
  return page.tree.children.flatMap((node) => {
    if (node.type === 'heading') heading = plainText(node).trim();
    const isOldList = node.type === 'display' && /^(standard|inherited) options$/i.test(heading);
    const words = node.type === 'standardOptions' ? node.options : isOldList ? plainText(node).trim().split(/\s+/) : [];
    if (!words.every((word) => /^-?[a-z]\w*,?$/i.test(word))) return [];
    return words.map((written) => {
      const word = written.replace(/^-|,$/g, '');
      return { name: `-${written.startsWith('-') ? word : word.toLowerCase()}`, place: placeIn(page, node, word) };
    });
  });
}

/** A generated page marks no option with `.OP`, and may call the widget by another name in its methods. */
function widgetOf(call: Call): Product | undefined {
  const product = productOf(call);
  if (product?.isWidget) return product;
  const { page, form, isMethod, args = [] } = call;
  const standIn = standInKey(args[0]?.text ?? '');
  const text = descriptionOf(form);
  const isSaid =
    saysItCreates(text) &&
    /^\W*(\w+ ){0,3}(creat|construct)\w+ ((and \w+|an?|new|the|\S+) ){1,4}(mega)?widget/i.test(text);
  if (isMethod || !isWidgetPath(standIn) || !hasWidgets(page) || !(product || isSaid)) return undefined;
  return { page, standIn, nameWord: standIn, isWidget: true };
}

export function widgetsOn(page: Page, inheritance: Inheritance): DocumentedWidget[] {
  const { options, standardOptions, requirements } = outlineOf(page);
  const labelOf = ({ head, path }: Call): string => [head, ...path].join(' ');
  const calls = callsOf(page);
  const makers = new Map(calls.toReversed().flatMap((call) => (widgetOf(call) ? [[labelOf(call), call]] : [])));
  return [...makers].toReversed().flatMap(([label, call]) => {
    const product = widgetOf(call);
    if (!product) return [];
    const creators = calls.filter((one) => labelOf(one) === label).map(({ form }) => form);
    const homes = standardOptions.map((list) => inheritance.pageNamed(list.page));
    // Tk's `options` page adds nothing to the list of names.
    const lacksBase = standardOptions.some((list, index) => !homes[index] && list.page !== 'options');
    const required = requirements.map(({ name }) => name);
    return {
      label,
      page,
      place: creators[0].words[0],
      standIn: product.standIn,
      recipe: { creator: [call.head, ...call.path], required, guesses: ownPackagesOf(page) },
      entries: options.filter((option) => isOwnOption(option, creators)),
      standard: standardOptionsOn(page),
      methods: methodsOn(page, product.standIn).filter(({ path }) => path.length > 0),
      bases: inheritance.basesOf(product),
      homes: homes.filter((home) => home !== undefined),
      isSelfContained: standardOptions.length > 0,
      hasOtherOptions: lacksBase || inheritance.admits(product, admitsOtherOptions),
      hasOtherMethods: lacksBase || inheritance.admits(product, admitsOtherMethods),
    };
  });
}
