// The order in which an object and its classes have their say about a method.
import { ambient } from '../values/ambient.js';
import type { Declarations, Method, OoClass } from './model.js';

/** An object, or what any new instance of a class would be. */
export interface Receiver {
  readonly class: OoClass;
  readonly own?: Declarations | undefined;
  readonly asClass?: OoClass | undefined;
}

interface Source {
  declarations: Declarations;
  viaMixin: boolean;
}

/**
 * Depth first, with repeats: a class's mixins, the class, its superclasses. With `exportedName`, the first class on
 * each path to mention that method decides for the rest of the path whether it can be called from outside.
 */
function visit(sources: Source[], current: OoClass, viaMixin: boolean, exportedName?: string): void {
  ambient.settings.budget.step();
  for (const mixin of current.mixins) visit(sources, mixin, true, exportedName);
  const mention = exportedName === undefined ? undefined : current.shared(exportedName);
  if (mention !== undefined && mention.visibility !== 'exported') return;
  sources.push({ declarations: current, viaMixin });
  for (const superclass of current.superclasses)
    visit(sources, superclass, viaMixin, mention ? undefined : exportedName);
}

/** The class methods that a class has and inherits. */
function classSides(ofClass: OoClass | undefined): OoClass[] {
  if (ofClass === undefined) return [];
  ambient.settings.budget.step();
  return [...(ofClass.classSide ? [ofClass.classSide] : []), ...ofClass.superclasses.flatMap(classSides)];
}

function sourcesOf({ class: ofClass, own, asClass }: Receiver, exportedName?: string): Source[] {
  const mention = exportedName === undefined ? undefined : own?.shared(exportedName);
  if (mention !== undefined && mention.visibility !== 'exported') return [];
  const undecided = mention ? undefined : exportedName;
  const sources: Source[] = [];
  for (const side of classSides(asClass)) visit(sources, side, true, undecided);
  if (own !== undefined) {
    for (const mixin of own.mixins) visit(sources, mixin, true, undecided);
    sources.push({ declarations: own, viaMixin: false });
  }
  visit(sources, ofClass, false, undecided);
  return sources;
}

function mixinsFirst(sources: Source[]): Declarations[] {
  const ordered = [...sources.filter(({ viaMixin }) => viaMixin), ...sources.filter(({ viaMixin }) => !viaMixin)];
  return ordered.map(({ declarations }) => declarations);
}

/** Of repeats, the last stays: a method comes as late as it can. */
function keepLast<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items.toReversed())].reverse();
}

/** Most specific first. With `exportedName`, only those that may serve a call of that method from outside. */
export function precedence(receiver: Receiver, exportedName?: string): Declarations[] {
  return keepLast(mixinsFirst(sourcesOf(receiver, exportedName)));
}

export function implementationsOf(receiver: Receiver, name: string, fromOutside: boolean): Method[] {
  return precedence(receiver, fromOutside ? name : undefined)
    .map((declarations) => declarations.shared(name))
    .filter((method): method is Method => method?.implementation !== undefined);
}

/**
 * The names of the filters in the order that they run, each with the first to declare it. Among classes the first
 * mention of a name sets its turn; a name that the object shares with one of them has the later of the two turns.
 */
export function filtersOf({ class: ofClass, own }: Receiver): Map<string, Declarations> {
  const filters = new Map<string, Declarations>();
  const namedByClass = new Set<string>();
  const mixedIn = (own?.mixins ?? []).flatMap((mixin) =>
    sourcesOf({ class: mixin }).map(({ declarations }) => declarations),
  );
  for (const declarations of [...mixedIn, ...(own ? [own] : []), ...mixinsFirst(sourcesOf({ class: ofClass }))]) {
    for (const name of declarations.filters) {
      if (declarations !== own) {
        if (namedByClass.has(name)) continue;
        namedByClass.add(name);
      }
      const declarer = filters.get(name) ?? declarations;
      filters.delete(name);
      filters.set(name, declarer);
    }
  }
  return filters;
}

/** Sorted. The first to mention a method decides whether it is listed as exported; here the object's mixins come last. */
export function methodNames({ class: ofClass, own, asClass }: Receiver, exportedOnly: boolean): string[] {
  const exported = new Map<string, boolean>();
  const implemented = new Set<string>();
  const sources = [ofClass, ...(own?.mixins ?? []), ...classSides(asClass)].flatMap((start) =>
    sourcesOf({ class: start }),
  );
  for (const declarations of [own, ...sources.map((source) => source.declarations)]) {
    for (const [name, { visibility, implementation }] of declarations?.methods ?? []) {
      if (visibility === 'private') continue;
      if (!exported.has(name)) exported.set(name, visibility === 'exported');
      if (implementation !== undefined) implemented.add(name);
    }
  }
  return [...implemented].filter((name) => !exportedOnly || exported.get(name)).sort();
}
