// The signatures of widgets and objects, and of the calls that create them.
import type { Pattern, Signature } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { outlineOf } from '../../../roff/internal.js';
import { type Call, standInKey } from './calls.js';
import { anyWords } from './forms.js';
import { Inheritance } from './inheritance.js';
import type { OptionList } from './options.js';
import { impliedProduct, methodsOn, type Product, productOf } from './products.js';
import { admitsOtherMethods } from './prose.js';
import { type Surroundings, signatureOf } from './tree.js';

/** Snit, Itcl or TclOO give every object these, and pages seldom list them. */
export const COMMON_METHODS = ['destroy', 'configure', 'configurelist', 'cget', 'info', 'isa'];

function withNewCommand(pattern: Pattern, nameWord: string | undefined): Pattern {
  if (pattern.kind === 'optional') {
    return { ...pattern, items: pattern.items.map((one) => withNewCommand(one, nameWord)) };
  }
  const isName = pattern.kind === 'placeholder' && standInKey(pattern.name) === nameWord;
  return isName ? { ...pattern, role: 'newCommand', excludes: /^-[a-z]/i } : pattern;
}

/** A class that is called with its object's name may also take `create name`, and have methods of its own. */
function classForms(forms: Pattern[][]): Pattern[][] {
  // These are no keywords, which a call would be told that it had misspelt.
  const create: Pattern = { kind: 'placeholder', name: 'create', excludes: /^(?!create$)/ };
  const other: Pattern = { kind: 'placeholder', name: 'method', excludes: /^(?!(new|info|destroy)?$)/ };
  return [...forms.map((form) => [create, ...form]), ...forms, [other, anyWords]];
}

/** An object that has options takes them when it is created, though its page may not show that. */
function withOptions(signature: Signature, { options }: OptionList): Signature {
  const { forms } = signature;
  if (!forms || options.size === 0 || forms.flat().some(({ kind }) => kind === 'options')) return signature;
  return { ...signature, forms: forms.map((form) => [...form, { kind: 'options' }]), options, hasOtherOptions: true };
}

export class ManualObjects implements Surroundings {
  private readonly inheritance: Inheritance;
  private readonly instances = new Map<string, Signature>();

  constructor(pages: Page[]) {
    this.inheritance = new Inheritance(pages);
  }

  private readInstance(product: Product): Signature {
    const { page, standIn, isWidget } = product;
    const calls = [page, ...this.inheritance.basesOf(product)].flatMap((one) => methodsOn(one, standIn));
    const options = this.inheritance.optionsOf(product);
    const signature = signatureOf(calls, {
      objectOptions: ({ path }) => (/^(configure|cget)$/.test(path.join(' ')) ? options : undefined),
      complete: (method) => (isWidget ? { ...method, effect: 'contained' } : method),
    });
    const subcommands = signature.subcommands ?? new Map<string, Signature>();
    // Every widget has `configure` and standard options. A page that shows none leaves more to some other page.
    const isPartial = isWidget && (outlineOf(page).standardOptions.length === 0 || !subcommands.has('configure'));
    const isOpen = signature.hasOtherSubcommands !== false || isPartial;
    for (const name of isWidget ? [] : COMMON_METHODS) {
      if (!subcommands.has(name)) subcommands.set(name, { isFromManual: true });
    }
    const hasOtherSubcommands = isOpen || this.inheritance.admits(product, admitsOtherMethods);
    return { ...signature, subcommands, hasOtherSubcommands };
  }

  /** The signature of a command that creates objects, and that its page shows no call of. */
  impliedBy(name: string, page: Page): Signature | undefined {
    const product = impliedProduct(name, page);
    if (!product) return undefined;
    const named = withNewCommand({ kind: 'placeholder', name: product.standIn }, product.nameWord);
    return {
      forms: classForms([[named, anyWords], [anyWords]]),
      instance: this.readInstance(product),
      isFromManual: true,
    };
  }

  objectOptions(call: Call): OptionList | undefined {
    const product = productOf(call);
    return product && this.inheritance.optionsOf(product);
  }

  complete(shown: Signature, calls: Call[]): Signature {
    const [product] = calls.flatMap((call) => productOf(call) ?? []);
    if (!product) return shown;
    const signature = withOptions(shown, this.inheritance.optionsOf(product));
    const { page, standIn, nameWord, isWidget } = product;
    const key = `${page.path} ${standIn}`;
    const instance = this.instances.get(key) ?? this.readInstance(product);
    this.instances.set(key, instance);
    const forms = signature.forms?.map((form) => form.map((one) => withNewCommand(one, nameWord)));
    if (isWidget) return { ...signature, forms, instance, effect: 'contained' };
    const isClass = calls[0].path.length === 0 && nameWord !== undefined;
    return { ...signature, forms: forms && isClass ? classForms(forms) : forms, instance };
  }
}
