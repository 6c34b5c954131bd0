// Widgets and objects: which call creates one, and what its methods and options are.
import type { Pattern, Signature } from '../../interp/index.js';
import { fileStem, outlineOf, type Page } from '../../roff/index.js';
import { type Call, callsOf, standInKey } from './manual-calls.js';
import { anyWords } from './manual-forms.js';
import { listOf, mentionedOn, type OptionList, pageOptions, widened } from './manual-options.js';
import {
  admitsOtherMethods,
  admitsOtherOptions,
  descriptionOf,
  mayNameBase,
  passagesOf,
  saysItCreates,
} from './manual-prose.js';
import { type Surroundings, signatureOf } from './manual-tree.js';

/** What a call creates. */
interface Product {
  page: Page;
  standIn: string;
  /** The placeholder that names it, if the caller does. */
  nameWord: string | undefined;
  isWidget: boolean;
}

/** The object systems give every object these, and pages seldom list them. */
const COMMON_METHODS = ['destroy', 'configure', 'configurelist', 'cget', 'info', 'isa'];

function methodsOn(page: Page, standIn: string): Call[] {
  return callsOf(page).filter(({ isMethod, head }) => isMethod && head === standIn);
}

function productOf(call: Call): Product | undefined {
  const { page, head, path, args = [], form } = call;
  if (call.isMethod) return undefined;
  const calls = callsOf(page);
  const { standardOptions, options } = outlineOf(page);
  const standIns = [...new Set(calls.flatMap((one) => (one.isMethod && one.path.length > 0 ? one.head : [])))];
  const first = standInKey(args[0]?.text ?? '');
  const same = calls.filter((one) => one.head === head && one.path.join() === path.join());
  const isNamedToCreate = [head.replace(/.*::/, ''), ...path].some((word) => /^(new|create)$/i.test(word));
  const isFirst = same.includes(calls.find(({ isMethod }) => !isMethod) ?? call) && form.kind !== 'heading';
  const saysSo = same.some((one) => saysItCreates(descriptionOf(one.form)));
  const isPath = /^(pathname|path|w|win|widget)$/.test(first);
  const hasOptions = standardOptions.length > 0 || options.some(({ isWidgetOption }) => isWidgetOption);
  if (standIns.includes(first) || (isPath && hasOptions)) {
    if (!isFirst && !isNamedToCreate && !saysSo) return undefined;
    const isWidget = isPath && (hasOptions || first === 'pathname');
    return { page, standIn: first, nameWord: first, isWidget };
  }
  if (!isNamedToCreate || standIns.length !== 1) return undefined;
  return { page, standIn: standIns[0], nameWord: first.endsWith('name') ? first : undefined, isWidget: false };
}

function withNewCommand(pattern: Pattern, nameWord: string | undefined): Pattern {
  if (pattern.kind === 'optional')
    return { ...pattern, items: pattern.items.map((one) => withNewCommand(one, nameWord)) };
  const isName = pattern.kind === 'placeholder' && standInKey(pattern.name) === nameWord;
  return isName ? { ...pattern, role: 'newCommand', excludes: /^-[a-z]/i } : pattern;
}

/** A class that is called with its object's name also takes `create name`, and has methods of its own. */
function classForms(forms: Pattern[][]): Pattern[][] {
  const keyword = (text: string): Pattern => ({ kind: 'literal', text });
  return [
    ...forms.map((form) => [keyword('create'), ...form]),
    ...forms,
    ...['new', 'info', 'destroy'].map((name) => [keyword(name), anyWords]),
  ];
}

export class ManualObjects implements Surroundings {
  private readonly instances = new Map<string, Signature>();

  constructor(private readonly pages: Page[]) {}

  private pageNamed(name: string): Page | undefined {
    const wanted = name.replace(/^::|\(\w+\)$/g, '').replaceAll('::', '_');
    const isNamed = (one: string): boolean => one.replaceAll('::', '_') === wanted;
    return this.pages.find(({ path, info }) => isNamed(fileStem(path)) || info.names.some(isNamed));
  }

  /** The pages of the classes that a widget says that it builds on, the nearest first. */
  private basesOf({ page, standIn }: Product): Page[] {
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

  /** Each `.SO` name has the synonyms and the role that the page which describes it gives. */
  private standardOptionsOf(page: Page): OptionList {
    const list: OptionList = { options: new Map(), isOpen: false };
    for (const { page: name, options: names } of outlineOf(page).standardOptions) {
      const home = this.pageNamed(name);
      const entries = home ? outlineOf(home).options.filter((one) => names.includes(one.names[0])) : [];
      for (const option of names) list.options.set(option, { takesValue: true });
      for (const [option, signature] of home ? listOf(home, entries).options : []) list.options.set(option, signature);
      // Without that page, the synonyms are not known.
      list.isOpen ||= !home;
    }
    return list;
  }

  private ownOptionsOf(page: Page): OptionList {
    const { options } = outlineOf(page);
    const own = listOf(
      page,
      options.some((one) => one.isWidgetOption) ? options.filter((one) => one.isWidgetOption) : [],
    );
    const standard = this.standardOptionsOf(page);
    const list = widened({ ...own, isOpen: standard.isOpen }, standard.options);
    // An option that the page describes anew keeps its synonyms.
    for (const { page: name } of outlineOf(page).standardOptions) {
      const home = this.pageNamed(name);
      for (const { names } of home ? outlineOf(home).options : []) {
        const option = list.options.get(names[0]);
        if (option) for (const synonym of names) list.options.set(synonym, option);
      }
    }
    return list;
  }

  private optionsOf(product: Product): OptionList {
    const { page } = product;
    if (outlineOf(page).standardOptions.length === 0) return pageOptions(page, !product.isWidget);
    const bases = this.basesOf(product);
    // The widgets of one base class share options that each page leaves to the others.
    const isKin = (other: Page): boolean =>
      outlineOf(other).standardOptions.some((list) => bases.includes(this.pageNamed(list.page) ?? page));
    const kin = bases.length > 0 ? [...bases, ...this.pages.filter(isKin)] : [];
    const list = widened(
      this.ownOptionsOf(page),
      ...kin.map((one) => this.ownOptionsOf(one).options),
      mentionedOn(page),
    );
    return { ...list, isOpen: list.isOpen || this.admits(product, admitsOtherOptions) };
  }

  /** Whether a page says that there is more than it lists, and does not point to a page that has the rest. */
  private admits(product: Product, isAdmission: (text: string) => boolean): boolean {
    const bases = this.basesOf(product);
    return passagesOf(product.page).some(
      ({ text, phrases }) =>
        isAdmission(text) && !phrases.some((phrase) => bases.some((base) => base === this.pageNamed(phrase))),
    );
  }

  private readInstance(product: Product): Signature {
    const { page, standIn, isWidget } = product;
    const calls = [page, ...this.basesOf(product)].flatMap((one) => methodsOn(one, standIn));
    const options = this.optionsOf(product);
    const signature = signatureOf(calls, {
      objectOptions: ({ path }) => (/^(configure|cget)$/.test(path.join(' ')) ? options : undefined),
      complete: (method) => (isWidget ? { ...method, effect: 'contained' } : method),
    });
    const subcommands = signature.subcommands ?? new Map<string, Signature>();
    const isListedInFull = isWidget ? outlineOf(page).standardOptions.length > 0 : true;
    const lacksBase = isWidget && !subcommands.has('configure');
    const isOpen = signature.hasOtherSubcommands !== false || !isListedInFull || lacksBase;
    for (const name of isWidget ? [] : COMMON_METHODS) {
      if (!subcommands.has(name)) subcommands.set(name, { isFromManual: true });
    }
    return { ...signature, subcommands, hasOtherSubcommands: isOpen || this.admits(product, admitsOtherMethods) };
  }

  objectOptions(call: Call): OptionList | undefined {
    const product = productOf(call);
    return product && this.optionsOf(product);
  }

  complete(signature: Signature, calls: Call[]): Signature {
    const [product] = calls.flatMap((call) => productOf(call) ?? []);
    if (!product) return signature;
    const key = `${product.page.path} ${product.standIn}`;
    const instance = this.instances.get(key) ?? this.readInstance(product);
    this.instances.set(key, instance);
    const forms = signature.forms?.map((form) =>
      form.map((one, at) => (at ? one : withNewCommand(one, product.nameWord))),
    );
    if (product.isWidget) return { ...signature, forms, instance, effect: 'contained' };
    const isClass = calls[0].path.length === 0 && product.nameWord !== undefined;
    return { ...signature, forms: forms && isClass ? classForms(forms) : forms, instance };
  }
}
