// Fits the arguments of a call to a signature: which argument has which role, or why none of its forms can be meant.
import { arityOf, type OptionSignature, type Pattern, type Role, type Signature, spanOf } from './signature.js';

/** An argument, as far as it is known without running anything. */
export interface Argument {
  /** Undefined if it is computed. */
  text: string | undefined;
  /** It stands for any number of words, as one with `{*}` does. */
  isExpanded?: boolean;
  quoting?: 'braces' | 'quotes' | 'none';
}

/** The argument at `index`, which is none of the `choices` for its place. */
export interface UnknownWord {
  kind: 'subcommand' | 'option' | 'keyword';
  index: number;
  choices: string[];
}

/** Why a call must raise an error. */
export type Mismatch = UnknownWord | { kind: 'too-few' | 'too-many' | 'wrong-count' };

export interface Match {
  /** That of the innermost subcommand that the call names. */
  signature: Signature;
  /** The subcommands that lead to it, written out. */
  path: string[];
  /** By argument. */
  roles: (Role | undefined)[];
  /** Whether the roles are known: not if the subcommand is computed, or an expanded word hides the places. */
  hasRoles: boolean;
  mismatch?: Mismatch;
  /** Subcommands and options that pass only because the signature does not list them all. */
  unlisted?: UnknownWord[];
}

/** A longer call is data, and fitting it would take time and stack. */
const MOST_ARGUMENTS = 400;

/** The one of `names` that `text` is, or abbreviates. Tcl refuses an abbreviation of two. */
export function expandName(text: string, names: Iterable<string>, isExact = false): string | undefined {
  const longer = [];
  for (const name of names) {
    if (name === text) return name;
    if (!isExact && text !== '' && name.startsWith(text)) longer.push(name);
  }
  return longer.length === 1 ? longer[0] : undefined;
}

/** A manual may list more names than there are, so an abbreviation of two of them may still be a good one. */
function mayAbbreviate({ isFromManual }: Signature, text: string, names: Iterable<string>): boolean {
  return isFromManual === true && [...names].some((name) => name.startsWith(text));
}

/** Options start with a dash, and so do negative numbers. */
function looksLikeOption(text: string | undefined): text is string {
  return text !== undefined && /^-[a-z]\S*$/i.test(text);
}

/** Goes on from argument `at`, and says whether the rest of the call fits. */
type Continuation = (at: number) => boolean;

/** One attempt to fit a call, by backtracking. It may let one kind of word pass, to find out which word is at fault. */
class Fit {
  readonly roles: (Role | undefined)[] = [];
  readonly unlisted: UnknownWord[] = [];
  forgiven: UnknownWord | undefined;

  constructor(
    private readonly signature: Signature,
    private readonly args: Argument[],
    private readonly forgives?: 'option' | 'keyword',
  ) {}

  whole(form: Pattern[]): boolean {
    const isRestExpanded = (at: number): boolean => this.args.slice(at).every(({ isExpanded }) => isExpanded);
    return this.sequence(form, isRestExpanded)(0);
  }

  private sequence(items: Pattern[], next: Continuation): Continuation {
    return items.reduceRight((rest, item) => this.once(this.item(item, rest)), next);
  }

  /** The first success ends the search, so a place that is met again has failed before. */
  private once(step: Continuation): Continuation {
    const tried = new Set<number>();
    return (at) => {
      if (tried.has(at)) return false;
      tried.add(at);
      return step(at);
    };
  }

  private item(pattern: Pattern, next: Continuation): Continuation {
    switch (pattern.kind) {
      case 'placeholder':
        return (at) => !pattern.excludes?.test(this.args[at]?.text ?? '') && this.word(at, pattern.role, next);
      case 'literal':
        return this.keywords([pattern.text], next);
      case 'optional':
        return this.preferring(pattern.items, this.sequence(pattern.items, next), next);
      case 'repeated': {
        const again: Continuation = this.sequence(pattern.items, (at) => more(at));
        const more = this.preferring(pattern.items, again, next);
        return again;
      }
      case 'alternatives': {
        const keywords = pattern.choices.map(([one, ...rest]) => (one?.kind === 'literal' && !rest[0] ? one.text : ''));
        if (!keywords.includes('')) return this.keywords(keywords, next);
        const choices = pattern.choices.map((choice) => this.sequence(choice, next));
        return (at) => choices.some((choice) => choice(at));
      }
      case 'options':
        return this.options(next);
      case 'option':
        return this.option(next);
    }
  }

  /** A part is taken if it can be, unless that makes a keyword of a computed word. */
  private preferring([first]: Pattern[], take: Continuation, leave: Continuation): Continuation {
    return (at) => {
      const isGuess = first?.kind !== 'placeholder' && this.args[at]?.text === undefined;
      return isGuess ? leave(at) || take(at) : take(at) || leave(at);
    };
  }

  private word(at: number, role: Role | undefined, next: Continuation): boolean {
    const argument = this.args[at];
    if (argument === undefined) return false;
    if (argument.isExpanded) return next(at) || next(at + 1) || this.word(at + 1, role, next);
    if (!next(at + 1)) return false;
    this.roles[at] = role;
    return true;
  }

  private keywords(choices: string[], next: Continuation): Continuation {
    const step: Continuation = (at) => {
      const { text, isExpanded, quoting = 'none' } = this.args[at] ?? {};
      if (isExpanded) return next(at) || next(at + 1) || step(at + 1);
      if (text === undefined || expandName(text, choices, this.signature.isExact))
        return this.word(at, undefined, next);
      if (this.forgives !== 'keyword' || quoting !== 'none' || !/^-?[a-z]+$/i.test(text) || !next(at + 1)) return false;
      this.forgiven = { kind: 'keyword', index: at, choices };
      return true;
    };
    return step;
  }

  /** An option that is not listed is noted only once the rest of the call has fitted. */
  private optionAt(at: number, text: string, rest: (option: OptionSignature) => boolean): boolean {
    const { options = new Map<string, OptionSignature>(), hasOtherOptions, isExact } = this.signature;
    const known = options.get(expandName(text, options.keys(), isExact) ?? '');
    if (known || mayAbbreviate(this.signature, text, options.keys())) return rest(known ?? {});
    const isOpen = hasOtherOptions || options.size === 0;
    if ((!isOpen && this.forgives !== 'option') || !rest({})) return false;
    const unknown: UnknownWord = { kind: 'option', index: at, choices: [...options.keys()] };
    if (isOpen) this.unlisted.unshift(unknown);
    else this.forgiven = unknown;
    return true;
  }

  private option(next: Continuation): Continuation {
    return (at) => {
      const { text } = this.args[at] ?? {};
      if (text === undefined) return this.word(at, undefined, next);
      return looksLikeOption(text) && this.optionAt(at, text, () => next(at + 1));
    };
  }

  private options(next: Continuation): Continuation {
    const { options, hasOtherOptions } = this.signature;
    const mayEndWithDashes = hasOtherOptions || !options?.size || options.has('--');
    const withValue = (at: number, { takesValue, role }: OptionSignature): boolean =>
      (takesValue !== true && step(at + 1)) || (takesValue !== false && this.word(at + 1, role, step));
    const step = this.once((at) => {
      const { text, isExpanded } = this.args[at] ?? { text: '' };
      if (text === undefined) return next(at) || (isExpanded && step(at + 1)) || withValue(at, {});
      if (text === '--' && mayEndWithDashes && next(at + 1)) return true;
      if (!looksLikeOption(text)) return next(at);
      if (this.optionAt(at, text, (option) => withValue(at, option))) return true;
      return !this.signature.takesDashesForOptions && next(at);
    });
    return step;
  }
}

function firstFit(signature: Signature, args: Argument[], forgives?: 'option' | 'keyword'): Fit | undefined {
  for (const form of signature.forms ?? []) {
    const attempt = new Fit(signature, args, forgives);
    if (attempt.whole(form)) return attempt;
  }
  return undefined;
}

function countMismatch({ forms = [] }: Signature, args: Argument[]): Mismatch {
  const { min, max } = spanOf(forms.map(arityOf));
  const count = args.filter(({ isExpanded }) => !isExpanded).length;
  return { kind: count < min ? 'too-few' : count > max ? 'too-many' : 'wrong-count' };
}

function matchForms(signature: Signature, args: Argument[]): Match {
  const unknown = { signature, path: [], roles: [], hasRoles: false };
  if (!signature.forms?.length || args.length > MOST_ARGUMENTS) return unknown;
  // An expanded word more likely stands for some words than for none.
  const filled = args.some(({ isExpanded }) => isExpanded)
    ? args.map(({ text, quoting }) => ({ text, quoting }))
    : undefined;
  const found =
    (filled && firstFit(signature, filled)) ??
    firstFit(signature, args) ??
    firstFit(signature, args, 'option') ??
    firstFit(signature, args, 'keyword');
  if (!found) return { ...unknown, mismatch: countMismatch(signature, args) };
  // Past an expanded word, no argument's place is known.
  const expanded = args.findIndex(({ isExpanded }) => isExpanded);
  const roles = expanded < 0 ? found.roles : found.roles.slice(0, expanded);
  return { signature, path: [], roles, hasRoles: expanded < 0, mismatch: found.forgiven, unlisted: found.unlisted };
}

export function matchCall(signature: Signature, args: Argument[]): Match {
  const { subcommands, hasOtherSubcommands, subcommandIndex: index = 0, isExact } = signature;
  if (!subcommands) return matchForms(signature, args);
  const unknown = { signature, path: [], roles: [], hasRoles: false };
  const word = args[index];
  if (args.slice(0, index + 1).some(({ isExpanded }) => isExpanded)) return unknown;
  const name = word?.text === undefined ? undefined : expandName(word.text, subcommands.keys(), isExact);
  const subcommand = name === undefined ? undefined : subcommands.get(name);
  if (name !== undefined && subcommand) {
    const inner = matchCall(subcommand, args.toSpliced(index, 1));
    const { mismatch } = inner;
    const shifted = (one: UnknownWord): UnknownWord => ({ ...one, index: one.index + Number(one.index >= index) });
    return {
      ...inner,
      path: [name, ...inner.path],
      roles: inner.roles.toSpliced(index, 0, undefined),
      mismatch: mismatch && 'index' in mismatch ? shifted(mismatch) : mismatch,
      unlisted: inner.unlisted?.map(shifted),
    };
  }
  const plain = matchForms(signature, args);
  const absent: UnknownWord = { kind: 'subcommand', index, choices: [...subcommands.keys()] };
  const unlisted = word?.text === undefined ? [] : [absent];
  if (signature.forms && !plain.mismatch) return { ...plain, unlisted: [...unlisted, ...(plain.unlisted ?? [])] };
  if (!word) return signature.forms || !hasOtherSubcommands ? { ...unknown, mismatch: { kind: 'too-few' } } : unknown;
  // A computed word may be a subcommand. If it is not, the call has a bad option.
  if (word.text === undefined && plain.mismatch?.kind === 'option') return { ...unknown, unlisted: [plain.mismatch] };
  if (word.text === undefined || hasOtherSubcommands) return { ...unknown, unlisted };
  if (mayAbbreviate(signature, word.text, subcommands.keys())) return unknown;
  // In `pack .a -sied left` the first word is no subcommand, and the form that takes it has the better complaint.
  if (!/^[a-z]/i.test(word.text) && plain.mismatch) return plain;
  return { ...unknown, mismatch: absent };
}
