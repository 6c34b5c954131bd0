// A command that is not there: one that the loaded code should have and lacks, or a near miss of a known one.
import {
  builtinIn,
  type Call,
  enclosingCalls,
  isCommandName,
  isTkCommand,
  isWidgetPath,
  matchCall,
  namespaceOf,
  TK_COMMANDS,
  tailOf,
  withoutRoot,
} from '../../../interp/internal.js';
import { didYouMean, outlineOf } from '../../../roff/internal.js';
import { isContextual } from '../../example/code.js';
import { hasSyntax } from '../../example/shape.js';
import type { Knowledge } from '../knowledge.js';
import { isWhole, lackedByLibrary } from '../loaded.js';
import { isInProse, isNamedInProse } from '../page-code.js';
import type { AnalysisRule, RuleInput, Suspicion } from '../rule.js';
import { MOST_REPEATS, nearMiss } from '../spelling.js';

type Finding = Pick<Suspicion, 'isCertain' | 'message' | 'hint'>;

/** The names by which a command could be called from here. */
function candidatesFor(name: string, { body: { scope }, words }: Call, knowledge: Knowledge): string[] {
  const { builtins, otherBuiltins, page, manual, library, example } = knowledge;
  const local = scope.kind === 'class' ? 'oo::define' : scope.kind === 'method' ? 'oo::Helpers' : scope.namespace;
  // A manual has thousands of names, and a slip changes the length by one at most.
  const lengths = [name.length, `${local}::${name}`.length];
  const all: string[] = [];
  for (const names of [builtins.names, otherBuiltins.names, page.commands, manual.names, library?.names ?? []]) {
    for (const one of names)
      if (Math.abs(one.length - lengths[0]) <= 1 || Math.abs(one.length - lengths[1]) <= 1) all.push(one);
  }
  if (name.includes('::')) return all;
  const isNear = (one: string): boolean => ['', local].includes(namespaceOf(one));
  const usesTk = words[1]?.prefix.startsWith('.') || [...page.callCounts.keys()].some((one) => one && isTkCommand(one));
  const own = [...page.commands, ...outlineOf(example.page).commands.names];
  return [...[...all.filter(isNear), ...own].map(tailOf), ...(usesTk ? TK_COMMANDS : [])];
}

function misspelt(name: string, call: Call, { knowledge, step, outline }: RuleInput): Finding | undefined {
  const { page, example } = knowledge;
  const count = page.callCounts.get(call.name) ?? 0;
  if (page.arguments.has(tailOf(name)) || count > MOST_REPEATS) return undefined;
  const isRepeated = count > 1;
  // Few commands take a script, so one that does is evidence enough for a name as short as `if`.
  const hasScript =
    name.length < 3 && outline.bodies.some(({ parent, role }) => parent === call && role === 'presumed');
  const near = nearMiss(name, candidatesFor(name, call, knowledge), hasScript);
  const { scope } = call.body;
  const meant = near?.meant.filter((one) => {
    const signature = knowledge.meaningOf(one, scope)?.signature ?? builtinIn(knowledge.otherBuiltins, one, scope);
    const mayBeLoose = signature?.isFromManual && near.slip === 'sure';
    return !signature || mayBeLoose || !matchCall(signature, call.args).mismatch;
  });
  if (!near || !meant?.length || isNamedInProse(example.page, name)) return undefined;
  const isSentence = /^[A-Z][a-z]*( [a-z]+){3}\b/.test(outline.source.slice(call.start, call.end));
  if (isSentence && near.slip !== 'sure') return undefined;
  // A line of plain words may be output.
  const isCode = call.body.role !== 'top' || hasSyntax(call) || step.claims.length > 0;
  if (near.slip !== 'sure' && (isRepeated || (!isCode && isInProse(example.page, name)))) return undefined;
  const isMeant = isCode || (call.args.length > 0 && !isInProse(example.page, name));
  const isCertain = near.slip === 'sure' && !isRepeated && isMeant && isWhole(knowledge, meant);
  return { isCertain, message: `there is no command "${name}"`, hint: didYouMean(meant) };
}

/** The manual has the name in a namespace, with this very subcommand: `style configure` for `ttk::style configure`. */
function unqualified(name: string, { args }: Call, { knowledge }: RuleInput): Finding | undefined {
  const { manual, page, example } = knowledge;
  const word = args[0]?.text;
  if (word === undefined || page.imports || page.arguments.has(name)) return undefined;
  const meant = (manual.byTail.get(tailOf(name)) ?? []).filter(
    (one) => one.endsWith(`::${name}`) && manual.get(one)?.signature?.subcommands?.has(word),
  );
  // A page may leave out the namespace that it is about.
  const own = outlineOf(example.page).commands.names.map(namespaceOf);
  if (meant.length !== 1 || (own.includes(namespaceOf(meant[0])) && !isTkCommand(meant[0]))) return undefined;
  return { isCertain: false, message: `there is no command "${name}"`, hint: didYouMean(meant) };
}

/** The example calls its own procedure or method, and that calls something which nothing defines. */
function undefinedInOwnCode(name: string, call: Call, { knowledge, steps }: RuleInput): Finding | undefined {
  const { definition } = call.body.scope;
  const isReached =
    definition?.name !== undefined && call.body.parent === definition.call && enclosingCalls(call.body).length <= 2;
  if (
    !isReached ||
    !isWhole(knowledge, []) ||
    knowledge.page.arguments.has(name) ||
    isInProse(knowledge.example.page, name)
  )
    return undefined;
  const isCalled = steps.some(({ outline }) => {
    return outline.calls.some(
      ({ body, words }) =>
        body.isImmediate &&
        body.scope.kind === 'global' &&
        words[definition.kind === 'method' ? 1 : 0]?.text === definition.name,
    );
  });
  const hint = 'define it, or say in the text that the reader is to';
  return isCalled
    ? { isCertain: false, message: `the example runs into "${name}", which nothing defines`, hint }
    : undefined;
}

function isUnknown(name: string, { body: { scope } }: Call, knowledge: Knowledge): boolean {
  if (!isCommandName(name) || isWidgetPath(name) || isContextual(name) || name === 'else' || name === 'elseif')
    return false;
  // A class's definition takes any unique abbreviation.
  const isAbbreviation =
    scope.kind === 'class' && knowledge.builtins.names.some((one) => one.startsWith(`oo::define::${name}`));
  const meaning = knowledge.meaningOf(name, scope);
  const isOnlyLikeTk = meaning?.source === 'tk' && !TK_COMMANDS.includes(meaning.name);
  return !isAbbreviation && (!meaning || isOnlyLikeTk) && !builtinIn(knowledge.otherBuiltins, name, scope);
}

function* misspeltFunctions({ outline, knowledge }: RuleInput): Generator<Suspicion> {
  const { builtins, otherBuiltins, page } = knowledge;
  for (const { functions, body } of outline.expressions) {
    for (const { name, start, end } of functions) {
      const full = `tcl::mathfunc::${name}`;
      if (builtins.get(full) || otherBuiltins.get(full) || page.defined.has(name)) continue;
      const near = nearMiss(name, builtins.names.filter((one) => namespaceOf(one) === 'tcl::mathfunc').map(tailOf));
      if (!near || isInProse(knowledge.example.page, name)) continue;
      const isCertain = near.slip === 'sure' && knowledge.library === undefined;
      yield {
        kind: 'name',
        isCertain,
        message: `there is no function "${name}"`,
        hint: didYouMean(near.meant),
        start,
        end,
        body,
      };
    }
  }
}

export const commands: AnalysisRule = function* (input) {
  const { outline, knowledge, objects } = input;
  if (knowledge.page.handlesUnknown) return;
  for (const call of outline.calls) {
    if (call.name === undefined) continue;
    const name = withoutRoot(call.name);
    const found =
      lackedByLibrary(call, input) ??
      (isUnknown(call.name, call, knowledge) && !objects.calledBy(call, outline)
        ? (misspelt(name, call, input) ?? unqualified(name, call, input) ?? undefinedInOwnCode(name, call, input))
        : undefined);
    const [{ start, end }] = call.words;
    if (found) yield { kind: 'name', ...found, start, end, body: call.body };
  }
  yield* misspeltFunctions(input);
};
