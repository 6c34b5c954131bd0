// Objects, classes and methods, as data.
import type { Command } from '../core/command.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { ResolvedName } from '../core/resolved-name.js';
import type { Outcome } from '../core/task.js';
import type { Value } from '../values/value.js';
import type { MethodCall } from './call.js';
import type { Chains, ClassChains } from './chain.js';
import type { ObjectSystem } from './system.js';
import type { DeclaredSlots } from './variables.js';

/** What a method does. It knows neither its name nor its class, so copies share it. */
export interface Implementation {
  /** What `info class methodtype` says. */
  readonly type: string;
  /** The method's arguments follow the first `call.skip` words. */
  run(interp: Interp, call: MethodCall, args: readonly Value[]): Outcome;
}

/** Only Tcl 9 has private methods. */
export type Visibility = 'exported' | 'unexported' | 'private';

export class Method {
  slots: DeclaredSlots | undefined = undefined;

  /** With no `implementation`, it only sets the visibility of an inherited method. */
  constructor(
    public name: string,
    readonly declarer: Declarations,
    readonly implementation: Implementation | undefined,
    public visibility: Visibility,
  ) {}
}

export const CONSTRUCTOR = '<constructor>';
export const DESTRUCTOR = '<destructor>';

/** What `oo::define` declares for a class's instances, or `oo::objdefine` for one object. */
export class Declarations {
  readonly methods = new Map<string, Method>();
  // These are replaced, never changed.
  mixins: readonly OoClass[] = [];
  filters: readonly string[] = [];
  publicVariables: readonly string[] = [];
  privateVariables: readonly string[] = [];
  /** Both kinds. */
  variables: readonly string[] = [];
  properties: Readonly<Partial<Record<'readable' | 'writable', readonly string[]>>> | undefined = undefined;

  constructor(readonly owner: OoObject) {}

  get kind(): 'object' | 'class' {
    return 'object';
  }

  /** Must follow any change that bears on which methods a call runs. */
  changed(): void {
    this.owner.chains = undefined;
  }

  addMethod(name: string, implementation: Implementation, visibility = defaultVisibility(name)): void {
    this.methods.set(name, new Method(name, this, implementation, visibility));
    if (visibility === 'private') this.owner.system.hasPrivateMethods = true;
    this.changed();
  }

  /** The method of that name, as all but the declarer's own methods see it. */
  shared(name: string): Method | undefined {
    const method = this.methods.get(name);
    return method?.visibility === 'private' ? undefined : method;
  }

  setVariables(list: 'publicVariables' | 'privateVariables', names: readonly string[]): void {
    this[list] = names;
    this.variables = [...new Set([...this.publicVariables, ...this.privateVariables])];
  }

  /** A variable's name in the object's namespace, where a private one is kept apart from those of other classes. */
  storedName(name: string): string {
    const { privateVariables } = this;
    return privateVariables.length > 0 && privateVariables.includes(name) ? `${this.owner.creationId} : ${name}` : name;
  }

  setVisibility(name: string, visibility: Visibility): void {
    const method = this.methods.get(name);
    if (method === undefined) this.methods.set(name, new Method(name, this, undefined, visibility));
    else method.visibility = visibility;
    this.changed();
  }

  setMixins(mixins: readonly OoClass[]): void {
    for (const mixin of this.mixins) this.leave(mixin);
    this.mixins = mixins;
    for (const mixin of mixins) this.join(mixin);
    this.changed();
  }

  protected join(mixin: OoClass): void {
    mixin.instances.add(this.owner);
  }

  protected leave(mixin: OoClass): void {
    if (mixin !== this.owner.class) mixin.instances.delete(this.owner);
  }
}

function defaultVisibility(name: string): Visibility {
  return /^[a-z]/.test(name) ? 'exported' : 'unexported';
}

/** The part of an object that makes it a class. */
export class OoClass extends Declarations {
  superclasses: readonly OoClass[] = [];
  readonly subclasses = new Set<OoClass>();
  /** The classes that mix it in. */
  readonly mixers = new Set<OoClass>();
  /** With the objects that mix it in. */
  readonly instances = new Set<OoObject>();
  readonly special = new Map<typeof CONSTRUCTOR | typeof DESTRUCTOR, Method>();
  /** Tcl 9's class methods: those of the class itself, which its subclasses inherit. */
  classSide: OoClass | undefined = undefined;
  /** Where the commands of definition scripts are, for the classes and for the objects that it makes. */
  definitionNamespaces: Readonly<Partial<Record<'-class' | '-instance', string>>> | undefined = undefined;
  /** Shared by the instances that declare nothing of their own. */
  chains: ClassChains | undefined = undefined;

  override get kind(): 'class' {
    return 'class';
  }

  override changed(): void {
    const isInherited = this.subclasses.size + this.mixers.size + this.instances.size > 0;
    if (isInherited) this.owner.system.epoch++;
    // Its superclasses decide which class methods it has.
    this.owner.chains = undefined;
    this.chains = undefined;
  }

  setSuperclasses(superclasses: readonly OoClass[]): void {
    for (const superclass of this.superclasses) superclass.subclasses.delete(this);
    this.superclasses = superclasses;
    for (const superclass of superclasses) superclass.subclasses.add(this);
    this.changed();
  }

  /** Whether it is `other`, or gets to it through superclasses and mixins. */
  reaches(other: OoClass): boolean {
    if (other.subclasses.size + other.mixers.size === 0) return this === other;
    const seen = new Set<OoClass>([this]);
    for (const next of seen) for (const parent of [...next.superclasses, ...next.mixins]) seen.add(parent);
    this.owner.system.interp.budget.charge(seen.size);
    return seen.has(other);
  }

  protected override join(mixin: OoClass): void {
    mixin.mixers.add(this);
  }

  protected override leave(mixin: OoClass): void {
    mixin.mixers.delete(this);
  }
}

export class OoObject {
  // Set as it is created: the two root objects exist before their class.
  class!: OoClass;
  command!: Command;
  my!: Command;
  /** Only in Tcl 9. */
  myclass: Command | undefined = undefined;
  asClass: OoClass | undefined = undefined;
  own: Declarations | undefined = undefined;
  chains: Chains | undefined = undefined;
  state: 'alive' | 'dying' | 'dead' = 'alive';
  destructorCalled = false;
  /** A filter is running, so calls on the object bypass the filters. */
  filtering = false;
  readonly creationId: number;
  private lastHandle: ResolvedName | undefined = undefined;

  constructor(
    readonly system: ObjectSystem,
    readonly namespace: Namespace,
  ) {
    this.creationId = ++system.created;
  }

  /** Its name, in the form that is quickest to call it by. */
  get handle(): ResolvedName {
    const { namespace, name } = this.command;
    if (this.lastHandle?.namespace !== namespace || this.lastHandle.tail !== name) {
      this.lastHandle = new ResolvedName(this.system.interp, namespace, name);
    }
    return this.lastHandle;
  }

  get name(): string {
    return this.handle.toString();
  }

  ensureOwn(): Declarations {
    this.own ??= new Declarations(this);
    return this.own;
  }

  setClass(newClass: OoClass): void {
    if (!this.own?.mixins.includes(this.class)) this.class?.instances.delete(this);
    this.class = newClass;
    newClass.instances.add(this);
    this.chains = undefined;
  }
}

export function namesOf(classes: Iterable<OoClass>): string[] {
  return Array.from(classes, ({ owner }) => owner.name);
}
