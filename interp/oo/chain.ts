// Call chains: the methods that one call runs, each reached from the one before by `next`.
import { TclList } from '../values/list.js';
import { CONSTRUCTOR, DESTRUCTOR, type Declarations, type Method, type OoClass, type OoObject } from './model.js';
import { filtersOf, implementationsOf, precedence, type Receiver } from './precedence.js';

export interface Chain {
  readonly kind: 'method' | 'unknown' | 'constructor' | 'destructor';
  /** The filters, and then the methods proper. Each has an implementation. */
  readonly methods: readonly Method[];
  /** For each of the filters, what declared it to be one. */
  readonly filters: readonly Declarations[];
  /** The call came from outside the object, rather than through `my`. */
  readonly fromOutside: boolean;
  /** The call came while a filter of the object was running. */
  readonly bypassesFilters: boolean;
}

/** Calls of `unknown` may bring any number of names. */
const MAX_REMEMBERED = 1024;

/**
 * With no `name`, or one that nothing implements, the chain is that of `unknown`; and if that is missing too, none.
 * The caller's `privateMethod` comes first, if the receiver has it.
 */
export function methodChain(
  receiver: Receiver,
  name: string | undefined,
  fromOutside: boolean,
  bypassesFilters = false,
  privateMethod?: Method,
): Chain | undefined {
  const known = name === undefined ? [] : implementationsOf(receiver, name, fromOutside);
  if (privateMethod && precedence(receiver).includes(privateMethod.declarer)) known.unshift(privateMethod);
  const targets = known.length > 0 ? known : implementationsOf(receiver, 'unknown', false);
  if (targets.length === 0) return undefined;
  const methods: Method[] = [];
  const filters: Declarations[] = [];
  for (const [filter, declarer] of bypassesFilters ? [] : filtersOf(receiver)) {
    for (const method of implementationsOf(receiver, filter, false)) {
      methods.push(method);
      filters.push(declarer);
    }
  }
  const kind = targets === known ? 'method' : 'unknown';
  return { kind, methods: methods.concat(targets), filters, fromOutside, bypassesFilters };
}

/** Only the class and what it inherits or mixes in take part, not the object's own mixins. */
function specialChain(ofClass: OoClass, name: typeof CONSTRUCTOR | typeof DESTRUCTOR): Chain {
  const methods = (precedence({ class: ofClass }) as OoClass[]).flatMap(({ special }) => special.get(name) ?? []);
  const kind = name === CONSTRUCTOR ? 'constructor' : 'destructor';
  return { kind, methods, filters: [], fromOutside: false, bypassesFilters: false };
}

/** The chains worked out so far for one receiver. */
export class Chains {
  /** By name or by private method, in one table for each way of calling. */
  private readonly tables: (Map<string | Method, Chain> | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(
    private readonly receiver: Receiver,
    readonly epoch: number,
  ) {}

  find(name: string, fromOutside: boolean, bypassesFilters: boolean, privateMethod?: Method): Chain | undefined {
    const way = (fromOutside ? 1 : 0) + (bypassesFilters ? 2 : 0);
    const remembered = this.tables[way]?.get(privateMethod ?? name);
    if (remembered !== undefined) return remembered;
    const chain = methodChain(this.receiver, name, fromOutside, bypassesFilters, privateMethod);
    this.tables[way] ??= new Map();
    if (this.tables[way].size >= MAX_REMEMBERED) this.tables[way].clear();
    if (chain !== undefined) this.tables[way].set(privateMethod ?? name, chain);
    return chain;
  }
}

export class ClassChains extends Chains {
  readonly construction: Chain;
  readonly destruction: Chain;
  /** Its instances are classes. */
  readonly makesClasses: boolean;

  constructor(ofClass: OoClass) {
    const { epoch, metaclass } = ofClass.owner.system;
    super({ class: ofClass }, epoch);
    this.construction = specialChain(ofClass, CONSTRUCTOR);
    this.destruction = specialChain(ofClass, DESTRUCTOR);
    this.makesClasses = ofClass.reaches(metaclass);
  }
}

export function chainsOfClass(ofClass: OoClass): ClassChains {
  if (ofClass.chains?.epoch !== ofClass.owner.system.epoch) ofClass.chains = new ClassChains(ofClass);
  return ofClass.chains;
}

export function chainsOf(object: OoObject): Chains {
  const { epoch } = object.system;
  if (object.chains?.epoch !== epoch) {
    object.chains =
      (object.own ?? object.asClass) === undefined ? chainsOfClass(object.class) : new Chains(object, epoch);
  }
  return object.chains;
}

/** As `self call` and `info object call` show it. */
export function describeChain(chain: Chain | undefined): TclList {
  const steps = chain?.methods.map(({ name, declarer, implementation, visibility }, index) => {
    const kind = visibility === 'private' ? 'private' : 'method';
    const role = index < chain.filters.length ? 'filter' : chain.kind === 'unknown' ? 'unknown' : kind;
    return new TclList([
      role,
      name,
      declarer.kind === 'class' ? declarer.owner.name : 'object',
      implementation?.type ?? '',
    ]);
  });
  return new TclList(steps ?? []);
}
