// Scripts, commands and words to JavaScript. The code sees `interp`, `frame`, `activation` and `inputs`.
import { SUBSTITUTION } from '../core/error-info.js';
import type { Layout } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { isTask } from '../core/task.js';
import type { Part, Script, Word } from '../syntax/tree.js';
import { elements } from '../values/collections.js';
import { type Role, tclError } from '../values/completion.js';
import { checked, joinParts } from '../values/text.js';
import { str, type Value } from '../values/value.js';
import type { CommandSite } from './activation.js';
import { Assumptions, type Builtin, isLeaf } from './builtins.js';
import { CallSite } from './call-site.js';
import { asString, asValue, asWords, boxed } from './conversions.js';
import { NameSite } from './name-site.js';
import { CALL, FAIL, IN_GENERATOR, type Operand, Output, WAIT } from './output.js';
import { Places } from './places.js';

/**
 * Writes a built-in command inline, given the words after its name. It may decline by giving undefined, before it
 * has emitted anything; so it leaves malformed words to the command, which raises the error when it runs.
 * Unless the result is `wanted`, any operand will do.
 */
export type Inliner = (
  to: Translator,
  words: readonly Word[],
  builtin: Builtin,
  wanted: boolean,
) => Operand | undefined;

/** The ways out of the script being written that need no throw. */
export interface Jumps {
  /** Labels. */
  break?: string;
  continue?: string;
  /** JavaScript's `return` will do for Tcl's. */
  return?: boolean;
  /** The statement that hands a `Completion` to whoever would catch it, loops aside. */
  exit: (completion: string) => string;
}

/** Deeper bodies are left to their commands. */
const MAX_DEPTH = 40;

export class Translator {
  readonly out = new Output();
  readonly places: Places;
  readonly assumptions: Assumptions;
  readonly sites: CommandSite[] = [];
  /** Words whose value is passed in at each run. */
  readonly inputs: Word[] = [];
  /** What it had the interpreter parse. */
  readonly parsed = { scripts: [] as string[], expressions: [] as Value[] };
  readonly nothing = this.out.literal('');
  jumps: Jumps;
  /** How many calls that may run any script were written so far. */
  calls = 0;
  private depth = 0;

  constructor(
    readonly interp: Interp,
    namespace: Namespace,
    private readonly inliners: ReadonlyMap<string, Inliner>,
    layout?: Layout,
  ) {
    this.places = new Places(this.out, layout);
    this.assumptions = new Assumptions(interp, namespace);
    this.jumps = { return: layout !== undefined, exit: (completion) => `${FAIL} ${completion};` };
  }

  /** JavaScript that runs the body of a control structure, and puts its result in `target`. */
  body(source: Value, role: Role, target?: string, jumps: Jumps = this.jumps): string {
    const outer = this.jumps;
    this.jumps = jumps;
    this.parsed.scripts.push(str(source));
    const code = this.script(this.interp.scripts.get(str(source)), role, target, jumps !== outer);
    this.jumps = outer;
    return code;
  }

  /** After any call, what is inline may have changed its meaning. A script that `repeats` checks at its start too. */
  script(script: Script, role: Role | undefined, target?: string, repeats = false): string {
    const { out, calls } = this;
    const [whole, compiled] = [out.label(), out.label()];
    const first = this.addSites(script, role);
    let isGuarded = false;
    const guard = (index: number): string => {
      isGuarded = true;
      const isStale = `interp.inlineEpoch !== epoch && (epoch = ${out.constant(this.assumptions)}.renew(interp)) < 0`;
      return `if (${isStale}) { activation.at = ${first + index}; break ${compiled}; }\n`;
    };
    const statements = script.commands.map((_, index) => {
      const isLast = index === script.commands.length - 1;
      const before = this.calls;
      const code = out.capture(() => {
        const result = this.commandAt(first + index, isLast && target !== undefined);
        if (isLast && target !== undefined) out.emit(`${target} = ${asValue(out, result)};`);
      });
      return `${code}\n${this.calls > before && !isLast ? guard(index + 1) : ''}`;
    });
    if (statements.length === 0) return target === undefined ? '' : `${target} = '';`;
    if (repeats && this.calls > calls) statements.unshift(guard(0));
    if (!isGuarded) return statements.join('');
    const walkOn = `${target === undefined ? '' : `${target} = `}${WAIT}(activation.walkOn(interp));`;
    return `${whole}: { ${compiled}: {\n${statements.join('')}break ${whole}; }\n${walkOn} }`;
  }

  command(words: readonly Word[], wanted: boolean): Operand {
    if (words.some(({ expand }) => expand)) return this.expandedCall(words);
    const [first, second] = words.slice(0, 2).map(({ literal }) => literal?.toString());
    const builtin = first === undefined ? undefined : this.assumptions.builtin(this.interp, first, second);
    const rest = words.slice(builtin?.length);
    if (builtin === undefined || rest.length < builtin.definition.min || rest.length > builtin.definition.max) {
      return this.call(this.words(words));
    }
    const inliner = this.depth < MAX_DEPTH ? this.inliners.get(builtin.name) : undefined;
    return inliner?.(this, rest, builtin, wanted) ?? this.callBuiltin(builtin, this.words(rest));
  }

  /** Calls the command that the first operand names. */
  call(words: readonly Operand[]): Operand {
    return this.callWith(asWords(this.out, words));
  }

  private callWith(args: string): Operand {
    const site = this.out.constant(new CallSite(this.out.site));
    return this.awaited(`${site}.${CALL}(interp, activation, ${args})`, IN_GENERATOR);
  }

  callBuiltin(builtin: Builtin, args: readonly Operand[]): Operand {
    const { out } = this;
    const code = out.call(builtin.definition.run, 'interp', asWords(out, [out.literal(builtin.head), ...args]));
    return isLeaf(builtin) ? out.compute(code) : this.awaited(code);
  }

  /** Each as a Tcl value. */
  words(words: readonly Word[]): Operand[] {
    return words.map((word) => boxed(this.out, this.word(word)));
  }

  word(word: Word): Operand {
    if (this.inputs.includes(word)) return this.out.compute(`inputs[${this.inputs.indexOf(word)}]`);
    return word.literal === undefined ? this.parts(word.parts) : this.out.literal(word.literal);
  }

  parts(parts: readonly Part[], isIndex = false): Operand {
    const { out } = this;
    if (parts.length <= 1) return this.part(parts[0] ?? '');
    return out.scoped(() => {
      const pieces = parts.map((part) => this.part(part));
      const name = isIndex || looksLikeName(parts) ? this.joinName(parts, pieces) : undefined;
      if (name !== undefined) return name;
      if (pieces.length === 2 && pieces.every(({ literal }) => !literal)) {
        return { code: out.call(joinParts, asValue(out, pieces[0]), asValue(out, pieces[1])), type: 'value' };
      }
      return { code: out.call(checked, pieces.map((piece) => asString(out, piece)).join(' + ')), type: 'string' };
    });
  }

  /** An array's index, as a string or an integer. */
  index(parts: readonly Part[]): Operand {
    const index = boxed(this.out, this.parts(parts, true));
    const { code, type } = index;
    const isPrimitive = `typeof ${code} === 'string' || typeof ${code} === 'number'`;
    return type === 'string' || type === 'integer'
      ? index
      : this.out.compute(`${isPrimitive} ? ${code} : ${code}.toString()`);
  }

  private joinName(parts: readonly Part[], pieces: readonly Operand[]): Operand | undefined {
    const { out } = this;
    const values = pieces.filter((_, index) => typeof parts[index] !== 'string').map((piece) => asValue(out, piece));
    if (values.length === 0 || values.length > 2) return undefined;
    const texts = ['', '', ''];
    let at = 0;
    for (const part of parts) {
      if (typeof part === 'string') texts[at] += part;
      else at++;
    }
    const site = out.constant(new NameSite(texts[0], texts[1], texts[2]));
    return { code: out.marked(`${site}.join(${values[0]}, ${values[1] ?? "''"})`), type: 'string', joinedBy: site };
  }

  private part(part: Part): Operand {
    if (typeof part === 'string') return this.out.literal(part);
    if (part.kind === 'variable')
      return this.places.read(this.places.of(part.name, part.index && this.index(part.index)));
    if (part.script.commands.length === 1) return this.commandAt(this.addSites(part.script, SUBSTITUTION), true);
    const result = this.out.temp();
    this.out.emit(this.script(part.script, SUBSTITUTION, result));
    return { code: result, type: 'value' };
  }

  private addSites(script: Script, role: Role | undefined): number {
    const first = this.sites.length;
    for (let index = 0; index < script.commands.length; index++)
      this.sites.push({ script, index, role, parent: this.out.site });
    return first;
  }

  private commandAt(site: number, wanted: boolean): Operand {
    const { out } = this;
    const { script, index, parent } = this.sites[site];
    const { words, problem } = script.commands[index];
    out.site = site;
    this.depth++;
    if (problem !== undefined) out.emit(`throw ${out.call(tclError, out.constant(problem.message))};`);
    const result = problem === undefined ? out.scoped(() => this.command(words, wanted)) : this.nothing;
    this.depth--;
    out.site = parent;
    return result;
  }

  private expandedCall(words: readonly Word[]): Operand {
    const { out } = this;
    const args = out.compute('[]').code;
    for (const word of words) {
      const value = asValue(out, this.word(word));
      out.emit(word.expand ? `${out.call(pushElements, args, value)};` : `${args}.push(${value});`);
    }
    return this.callWith(args);
  }

  private awaited(outcome: string, where = ''): Operand {
    const result = this.out.compute(outcome);
    const { code } = result;
    this.out.emit(
      `${where} if (typeof ${code} === 'object' && ${this.out.safeCall(isTask, code)}) ${code} = ${WAIT}(${code});`,
    );
    this.calls++;
    return result;
  }
}

/** As `${type}::info`, or a key such as `data-$level-$name`. */
function looksLikeName(parts: readonly Part[]): boolean {
  const texts = parts.filter((part) => typeof part === 'string');
  return texts.some((text) => /::|^\w+[-,.]$/.test(text)) && !texts.some((text) => text.includes(' '));
}

function pushElements(args: Value[], list: Value): void {
  for (const item of elements(list)) args.push(item);
}
