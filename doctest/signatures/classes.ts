// Signatures from the TclOO classes that a page's examples define.
import {
  type Definition,
  type ScriptOutline,
  type Signature,
  signatureOfClass,
  signatureOfDefinition,
  tailOf,
} from '../../interp/internal.js';

/** A definition, with the script that it stands in. */
export interface Defined {
  definition: Definition;
  outline: ScriptOutline;
}

/** Only these commands of a class's definition leave its methods as they are written. */
const plainDefinitions = new Set([
  'method',
  'constructor',
  'destructor',
  'variable',
  'superclass',
  'export',
  'unexport',
]);
const inherited: Signature = { effect: 'contained', forms: [[]], usage: '' };

/** A call of a command that is defined twice may mean either. */
export function eitherOf(signatures: Signature[]): Signature {
  if (signatures.length === 1) return signatures[0];
  const isPlain = signatures.every(({ forms, subcommands }) => forms && !subcommands);
  const isContained = signatures.every(({ effect }) => effect === 'contained');
  const forms = isPlain ? signatures.flatMap((one) => one.forms ?? []) : undefined;
  return { forms, usage: signatures.at(-1)?.usage, effect: isContained ? 'contained' : 'variables' };
}

export class Classes {
  /** Any object may have been given methods of its own. */
  private readonly areChanged: boolean;

  constructor(private readonly defined: Defined[]) {
    this.areChanged = defined.some(({ definition: { kind, name, call } }) => {
      return kind === 'class' && (name === undefined || !!call.name?.endsWith('objdefine') || name.startsWith('oo::'));
    });
  }

  /** `oo::class create`, and each `oo::define` of that class. */
  private partsOf(name: string): Definition[] {
    const all = this.defined.map(({ definition }) => definition);
    return all.filter((one) => one.kind !== 'method' && one.name !== undefined && tailOf(one.name) === tailOf(name));
  }

  isCreated(name: string): boolean {
    return this.partsOf(name).some(
      ({ call }) => call.signature !== undefined && /^(::)?oo::class$/.test(call.name ?? ''),
    );
  }

  /** The class and those that it inherits from. `isWhole` says that the page shows all of their methods. */
  private lineage(name: string, seen = new Set<string>()): { parts: Definition[]; isWhole: boolean } {
    if (seen.has(name)) return { parts: [], isWhole: true };
    seen.add(name);
    const parts = this.partsOf(name);
    const calls = parts.flatMap(({ scope }) => scope?.calls ?? []);
    const parents = calls.flatMap(({ name: head, words }) => (head === 'superclass' ? words.slice(1) : []));
    const above = parents.map(({ text }) => (text ? this.lineage(text, seen) : { parts: [], isWhole: false }));
    const isRead = parts.every(({ scope, call }) => !scope || call.words.every(({ text }) => text !== undefined));
    const isPlain = calls.every((call) => plainDefinitions.has(call.name ?? ''));
    return {
      parts: [...parts, ...above.flatMap((one) => one.parts)],
      isWhole: this.isCreated(name) && isRead && isPlain && above.every(({ isWhole }) => isWhole),
    };
  }

  private methodsOf(parts: Definition[]): Map<string, Signature> {
    const methods = new Map<string, Signature[]>();
    for (const { definition, outline } of this.defined) {
      const { kind, name, owner } = definition;
      if (kind !== 'method' || name === undefined || !owner || !parts.includes(owner)) continue;
      methods.set(name, [...(methods.get(name) ?? []), signatureOfDefinition(outline.source, definition)]);
    }
    return new Map([...methods].map(([name, all]) => [name, eitherOf(all)]));
  }

  /** Of a class that the page creates. */
  signatureOf(name: string): Signature {
    const { parts, isWhole } = this.lineage(name);
    const methods = this.methodsOf(parts);
    const construction = methods.get('constructor');
    const isClosed = isWhole && !this.areChanged && !methods.has('unknown');
    const exported = parts.flatMap(({ scope }) => scope?.calls.filter((call) => call.name === 'export') ?? []);
    const others = exported.flatMap(({ words }) =>
      words.slice(1).map(({ text = '' }): [string, Signature] => [text, {}]),
    );
    const own = [...methods].filter(([method]) => method !== 'constructor' && method !== 'destructor');
    const subcommands = new Map([['destroy', inherited], ...others, ...own]);
    // Where methods may have been replaced, only their names are known.
    if (!isClosed) for (const method of subcommands.keys()) subcommands.set(method, {});
    const instance: Signature = { subcommands, hasOtherSubcommands: !isClosed, isExact: true };
    return { ...signatureOfClass(isWhole ? construction : undefined, instance), hasOtherSubcommands: !isClosed };
  }
}
