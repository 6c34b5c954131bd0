// Interpreters that load the same code translate it once between them. Each has its own unit, which starts out blank.
import { Layout } from '../core/frame.js';
import { unlessFailed } from '../core/halts.js';
import type { Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { toExpression } from '../expr/evaluate.js';
import { Memo } from '../values/memo.js';
import { PerDialect } from '../values/per-dialect.js';
import { TclObject } from '../values/value.js';
import { Assumptions } from './builtins.js';
import type { Translation } from './translation.js';
import type { Translator } from './translator.js';
import { CompiledUnit } from './unit.js';

const MAX_TEXTS = 1000;
/** One text is translated anew for other parameters, and for namespaces that hide other built-in commands. */
const MAX_VARIANTS = 8;
/** Holds the place of a unit's own assumptions among the constants. */
const ASSUMPTIONS = Symbol('assumptions');

/** A constant that remembers things of one interpreter. */
interface Remembering {
  blank(): Remembering;
}

function remembers(constant: unknown): constant is Remembering {
  return typeof constant === 'object' && constant !== null && 'blank' in constant;
}

/** An object of any other class may hold on to an interpreter, so its translation is not shared. */
function isData(constant: unknown): boolean {
  if (typeof constant !== 'object' || constant === null || constant instanceof TclObject) return true;
  return [Object, Array, Map].some((kind) => constant.constructor === kind);
}

class Template {
  private readonly constants: unknown[];
  private readonly asked: Assumptions['asked'];
  private readonly parsed: Translator['parsed'];

  constructor(
    readonly variant: string,
    private readonly translation: Translation,
    { out, assumptions, parsed }: Translator,
    private readonly slots: readonly string[] | undefined,
  ) {
    this.constants = out.constants.map((one) =>
      one === assumptions ? ASSUMPTIONS : remembers(one) ? one.blank() : one,
    );
    // The second word matters only where it is a subcommand, or might have been one.
    const distinct = new Map(
      assumptions.asked.map((one) => [one.found?.length === 1 ? one.first : `${one.first} ${one.second}`, one]),
    );
    this.asked = [...distinct.values()];
    this.parsed = parsed;
  }

  get isShareable(): boolean {
    return this.constants.every((one) => remembers(one) || isData(one));
  }

  /** Undefined if translating here would give other code. */
  unitFor(interp: Interp, namespace: Namespace, layout: Layout | undefined): Unit | undefined {
    const assumptions = new Assumptions(interp, namespace);
    for (const { first, second, found } of this.asked) {
      const here = assumptions.builtin(interp, first, second);
      if (here?.definition !== found?.definition || here?.length !== found?.length) return undefined;
    }
    // The interpreter is left as translating would leave it, so that it goes on to take the same steps.
    for (const text of this.parsed.scripts) interp.scripts.get(text);
    for (const text of this.parsed.expressions) unlessFailed(() => toExpression(interp, text));
    const constants = this.constants.map((one) =>
      one === ASSUMPTIONS ? assumptions : remembers(one) ? one.blank() : one,
    );
    return new CompiledUnit(
      this.translation,
      constants,
      assumptions,
      this.slots && new Layout(this.slots, layout?.site),
    );
  }
}

const templates = new PerDialect(() => new Memo((): Template[] => [], MAX_TEXTS));

/** What is to be translated: the longest text in it, and all else that the translation depends on. */
export interface Subject {
  text: string;
  variant: string;
}

export function sharedUnit(
  interp: Interp,
  namespace: Namespace,
  { text, variant }: Subject,
  layout: Layout | undefined,
): Unit | undefined {
  for (const template of templates.current.get(text)) {
    const unit = template.variant === variant ? template.unitFor(interp, namespace, layout) : undefined;
    if (unit !== undefined) return unit;
  }
  return undefined;
}

export function share(
  { text, variant }: Subject,
  translation: Translation,
  to: Translator,
  layout: Layout | undefined,
): void {
  const known = templates.current.get(text);
  const template = new Template(variant, translation, to, layout?.names.slice());
  if (template.isShareable && known.length < MAX_VARIANTS) known.push(template);
}
