// A local variable that nothing can have set, and any variable that is a near miss of another.
import {
  type Call,
  enclosingCalls,
  hasWord,
  type Scope,
  tailOf,
  type VariableUse,
  withoutRoot,
} from '../../../interp/internal.js';
import { didYouMean } from '../../../roff/internal.js';
import { loadedEntry } from '../loaded.js';
import { isInProse, isNamedInProse, isRead } from '../page-code.js';
import { type AnalysisRule, FOLLOW_THE_CODE, type RuleInput, type Suspicion } from '../rule.js';
import { MOST_REPEATS, type NearMiss, nearMiss, slipBetween } from '../spelling.js';

type Finding = Pick<Suspicion, 'isCertain' | 'message' | 'hint'>;
type NamedUse = VariableUse & { name: string };

/** The variables that Tcl itself sets. */
const globals =
  'argc argv argv0 auto_path env errorCode errorInfo tcl_library tcl_patchLevel tcl_platform tcl_version'.split(' ');
const runsInPlace = new Set(['script', 'guardedScript', 'arms']);

/** Whether a call may set a variable that it does not name. */
function maySetAny(call: Call, { knowledge }: RuleInput): boolean {
  const { name, words, match, body } = call;
  const hasHiddenScript = words.some(({ role, text }) => role && runsInPlace.has(role) && text === undefined);
  const source = name === undefined ? undefined : knowledge.meaningOf(name, body.scope)?.source;
  // Tk's commands and widgets are in C, and the variables that they set are global.
  const effect = source === 'tk' || name === 'tailcall' ? 'contained' : (match?.signature.effect ?? 'any');
  const hasUnknownRoles = source === 'built-in' && !match?.hasRoles && !match?.mismatch;
  return hasHiddenScript || hasUnknownRoles || !['pure', 'contained', 'commands'].includes(effect);
}

/** Whether anything in the scope that can run before `use` may set a variable without naming it. */
function isOpenAt(use: VariableUse, input: RuleInput): boolean {
  const { scope } = use.body;
  const around = [use.call ?? [], enclosingCalls(use.body)].flat().filter((call) => call.body.scope === scope);
  const statementEnd = around.at(-1)?.end ?? use.end;
  // A command's own words are substituted before it runs, unless a loop brings it round again.
  const isStraight =
    around.every(({ body }) => !runsInPlace.has(body.role)) &&
    !runsInPlace.has(use.body.role) &&
    use.body.role !== 'expression';
  const isBefore = (call: Call): boolean => call.start < statementEnd && !(isStraight && around.includes(call));
  const hasComputedName = scope.variables.some(
    ({ name, role }) =>
      name === undefined && role !== 'outerVariable' && role !== 'readVariable' && role !== 'testedVariable',
  );
  return hasComputedName || scope.calls.some((call) => isBefore(call) && maySetAny(call, input));
}

/** The variables that a method has from its class. Undefined if the page does not show all of the class. */
function classVariables({ kind, definition }: Scope, { knowledge: { page } }: RuleInput): string[] | undefined {
  if (kind !== 'method') return [];
  const name = definition?.owner?.name;
  if (name === undefined || !page.classes.isCreated(name)) return undefined;
  const uses = page.outlines.flatMap(({ variables }) => variables).filter(({ body }) => body.scope.kind === 'class');
  const properties = page.outlines
    .flatMap(({ calls }) => calls)
    .filter(({ body, signature }) => body.scope.kind === 'class' && !signature);
  const names = [...uses.map((use) => use.name), ...properties.flatMap(({ words }) => words.map(({ text }) => text))];
  return names.includes(undefined) ? undefined : (names as string[]);
}

function unsetLocal(use: NamedUse, input: RuleInput): Finding | undefined {
  const {
    name,
    body: { scope },
  } = use;
  const { outline, knowledge } = input;
  const own = scope.variables.flatMap((one) => (isRead(one) || !one.name ? [] : tailOf(one.name)));
  const inherited = classVariables(scope, input);
  if (own.includes(name) || inherited?.includes(name)) return undefined;
  const near = nearMiss(name, [...own, ...(inherited ?? [])], true);
  const message = `nothing sets the variable "${name}" in this ${scope.kind}`;
  const isNamed = scope.calls.some(
    (call) =>
      maySetAny(call, input) &&
      call.words.some(({ text }) => text && hasWord(text, name) && !hasWord(text, `$${name}`)),
  );
  if (inherited === undefined || isOpenAt(use, input)) {
    const isOnlyUnknown = scope.calls.every(
      (call) =>
        !maySetAny(call, input) ||
        call.match?.signature.effect === undefined ||
        call.match.signature.effect === 'variables',
    );
    const isNew = !knowledge.page.variables.has(name) || knowledge.page.readCounts.get(name) === 1;
    const isOnce = scope.variables.filter((one) => one.name === name).length === 1;
    const isSlip = near && !isNamed && isOnlyUnknown && isNew && (isOnce || isUnread(near, scope.variables));
    return isSlip ? { isCertain: false, message, hint: didYouMean(near.meant) } : undefined;
  }
  const isGlobal =
    globals.includes(name) ||
    input.steps.some(({ outline: { top } }) => top.scope.variables.some((one) => one.name === name));
  const hint = near ? didYouMean(near.meant) : isGlobal ? `a global variable needs "global ${name}"` : undefined;
  // A comment may stand for the code that sets it.
  const start = scope.definition?.call.start ?? 0;
  const isSketch = !hint && outline.comments.some((comment) => start < comment.start && comment.end < use.start);
  return { isCertain: !isSketch, message, hint };
}

function isUnread({ meant }: NearMiss, uses: VariableUse[]): boolean {
  return meant.some((name) => !uses.some((use) => isRead(use) && tailOf(use.name ?? '') === name));
}

/** A variable that the page never sets is mostly one for the reader to supply. */
function misspeltGlobal(
  { name: written, body, start }: NamedUse,
  { knowledge, steps, outline }: RuleInput,
): Finding | undefined {
  const { page, example, library } = knowledge;
  const name = tailOf(written);
  if (page.variables.has(name) || globals.includes(name) || library?.variables.has(withoutRoot(written)))
    return undefined;
  const entry = library && namespaced(written) ? loadedEntry(withoutRoot(written), knowledge) : undefined;
  if (entry) {
    const message = `the manual documents "${entry.name}", but its package has no such variable`;
    return { isCertain: true, message, hint: FOLLOW_THE_CODE };
  }
  if (page.argumentParts.has(name)) return undefined;
  const uses = steps.flatMap(({ outline }) => outline.variables);
  const set = uses.flatMap((use) => (isRead(use) || !use.name ? [] : tailOf(use.name)));
  const own = nearMiss(name, set, true);
  const isOnce = page.readCounts.get(name) === 1 && !isNamedInProse(example.page, name);
  // Of two names that are both only read, the rarer one is the slip.
  const common = [...page.readCounts].flatMap(([one, count]) =>
    count > 1 || slipBetween(name, one) === 'sure' ? one : [],
  );
  const inBlock = uses.map((use) => tailOf(use.name ?? ''));
  const near =
    (own?.slip === 'faint' ? undefined : own) ??
    nearMiss(name, [...page.variables, ...globals, ...common]) ??
    own ??
    nearMiss(
      name,
      common.filter((one) => inBlock.includes(one)),
      true,
    );
  if (!near) return undefined;
  const isOrphan = near === own && isUnread(own, uses);
  // `foreach arg $args` goes through a list, and a short name that is read again and again is the reader's to supply.
  const isPlural = outline.calls.some(
    (call) =>
      call.start <= start &&
      start < call.end &&
      call.words.some(({ text }) => text?.split(' ').some((one) => `${one}s` === name)),
  );
  const isMeant = near.slip === 'faint' && (page.readCounts.get(name) ?? 0) > MOST_REPEATS;
  if ((!isOrphan && !isOnce) || isPlural || isMeant) return undefined;
  const isCertain =
    own?.slip === 'sure' &&
    (isOrphan || !isInProse(example.page, name)) &&
    body.scope.kind !== 'foreign' &&
    !namespaced(written);
  return { isCertain, message: `nothing sets the variable "${written}"`, hint: didYouMean(near.meant) };
}

function namespaced(name: string): boolean {
  return withoutRoot(name).includes('::');
}

/** `incr cuont` raises no error, and leaves `count` as it was. */
function misspeltTarget({ name: written, role, body }: NamedUse, { knowledge, steps }: RuleInput): Finding | undefined {
  const name = tailOf(written);
  if (role === 'outerVariable' || knowledge.page.count(name) > 1 || globals.includes(name)) return undefined;
  const isLocal = body.scope.kind === 'procedure' && role !== 'linkedVariable';
  const uses = isLocal ? body.scope.variables : steps.flatMap(({ outline }) => outline.variables);
  // Where only this write could have set the other, its reads are reported.
  const others = uses.flatMap((use) =>
    use.name && (!isRead(use) || (role !== 'writtenVariable' && role !== 'parameters')) ? tailOf(use.name) : [],
  );
  const near = nearMiss(name, role === 'linkedVariable' ? [...others, ...globals] : others);
  if (near?.slip !== 'sure' || isInProse(knowledge.example.page, name)) return undefined;
  return { isCertain: false, message: `nothing else uses the variable "${written}"`, hint: didYouMean(near.meant) };
}

export const variables: AnalysisRule = function* (input) {
  const seen = new Map<Scope, Set<string>>();
  for (const use of input.outline.variables) {
    const { name, start, end, body } = use;
    // The first read of a name speaks for the rest, and so does the first write.
    const key = `${isRead(use)} ${name}`;
    const known = seen.get(body.scope) ?? new Set<string>();
    if (!name || known.has(key)) continue;
    seen.set(body.scope, known.add(key));
    const isLocal = (body.scope.kind === 'procedure' || body.scope.kind === 'method') && !name.includes('::');
    const found = (!isRead(use) ? misspeltTarget : isLocal ? unsetLocal : misspeltGlobal)({ ...use, name }, input);
    if (found) yield { kind: 'variable', ...found, start, end, body };
  }
};
