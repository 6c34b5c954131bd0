// Follows objects and widgets from where they are made to where they are called, within a page.
import {
  type Call,
  type OutlineWord,
  type Scope,
  type ScriptOutline,
  type Signature,
  withoutRoot,
} from '../../interp/internal.js';
import type { Knowledge } from './knowledge.js';

/** What an object takes: by its code, and by its manual. */
export interface KnownObject {
  signatures: Signature[];
  /** It was made in an earlier example, and this one may mean another of the same name. */
  isBorrowed: boolean;
}

/** Empty for a name that is given to different things. */
type Bindings = Map<string, Signature[]>;

function isSame(a: Signature[], b: Signature[]): boolean {
  return a.length === b.length && a.every((one, index) => one === b[index] || namesOf(one) === namesOf(b[index]));
}

function namesOf({ subcommands }: Signature): string {
  return [...(subcommands?.keys() ?? [])].join(' ');
}

function bind(bindings: Bindings, key: string, signatures: Signature[]): void {
  const known = bindings.get(key);
  bindings.set(key, known && !isSame(known, signatures) ? [] : signatures);
}

function isLocal({ kind }: Scope): boolean {
  return kind !== 'global' && kind !== 'namespace';
}

export class Objects {
  private readonly shared: Bindings = new Map();
  private readonly locals = new Map<Scope, Bindings>();

  /** `earlier` are those of the example before. */
  constructor(
    private readonly knowledge: Knowledge,
    outlines: ScriptOutline[],
    private readonly earlier: Objects | undefined,
  ) {
    for (const outline of outlines) this.read(outline);
  }

  /** An object goes by the word that it is called with: `.list`, `$queue`, or `$w.text`. */
  private keyOf({ text, variable, start, end }: OutlineWord, { source }: ScriptOutline): string {
    return text !== undefined ? withoutRoot(text) : variable ? `$${withoutRoot(variable)}` : source.slice(start, end);
  }

  private bindingsFor(key: string, scope: Scope): Bindings {
    if (!key.includes('$') || !isLocal(scope)) return this.shared;
    const bindings = this.locals.get(scope) ?? new Map();
    this.locals.set(scope, bindings);
    return bindings;
  }

  private madeBy(call: Call | undefined): Signature[] {
    const matches = call ? this.knowledge.matchesOf(call) : [];
    return matches.flatMap(({ signature }) => signature.instance ?? []);
  }

  private read(outline: ScriptOutline): void {
    for (const call of outline.calls) {
      const made = this.madeBy(call);
      const named = this.knowledge.matchesOf(call).map(({ roles }) => roles.indexOf('newCommand'));
      const word = call.words[(named.find((index) => index >= 0) ?? -2) + 1];
      // An unknown command may make a widget of the same name.
      const other =
        call.signature || call.words[1]?.prefix[0] !== '.' || this.isKnownName(call) ? undefined : call.words[1];
      const name = word ?? other;
      const key = name && this.keyOf(name, outline);
      if (key) bind(this.bindingsFor(key, call.body.scope), key, made);
    }
    for (const { name, role, call, body } of outline.variables) {
      if (name === undefined || !['writtenVariable', 'updatedVariable', 'parameters'].includes(role)) continue;
      const value = call?.name === 'set' && call.words[1].text === name ? call.words[2] : undefined;
      const key = `$${withoutRoot(name)}`;
      const bindings = this.bindingsFor(key, body.scope);
      // `set w .top` only gives the name that a later call makes a widget of.
      if (value?.prefix[0] !== '.') bind(bindings, key, this.madeBy(value?.call));
    }
  }

  private isKnownName({ name, body }: Call): boolean {
    const source = name === undefined ? undefined : this.knowledge.meaningOf(name, body.scope)?.source;
    return name === undefined || source === 'manual' || source === 'tk';
  }

  private borrowed(key: string): Signature[] | undefined {
    let found: Signature[] | undefined;
    for (let objects = this.earlier; objects && !found; objects = objects.earlier) found = objects.shared.get(key);
    return found;
  }

  /** The object that a call is of. */
  calledBy(call: Call, outline: ScriptOutline): KnownObject | undefined {
    const [head] = call.words;
    if (head.call) return { signatures: this.madeBy(head.call), isBorrowed: false };
    const key = this.keyOf(head, outline);
    const bindings = this.bindingsFor(key, call.body.scope);
    const own = bindings.get(key);
    if (own) return { signatures: own, isBorrowed: false };
    if (bindings !== this.shared) return undefined;
    const fromSetup = head.variable ? this.knowledge.library?.objects.get(withoutRoot(head.variable)) : undefined;
    const borrowed = this.borrowed(key);
    if (borrowed) return { signatures: borrowed, isBorrowed: true };
    return fromSetup && { signatures: [fromSetup], isBorrowed: false };
  }
}
