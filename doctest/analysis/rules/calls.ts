// A subcommand, an option or a number of arguments that the command's signature rules out.
import {
  builtinIn,
  type Call,
  enclosingCalls,
  isWidgetPath,
  type Match,
  type Mismatch,
  matchCall,
  type Signature,
  type UnknownWord,
} from '../../../interp/internal.js';
import { didYouMean, suggestions } from '../../../roff/internal.js';
import { hasSyntax } from '../../example/shape.js';
import { standsForSubcommand } from '../../signatures/manual/calls.js';
import { isWhole } from '../loaded.js';
import { isInProse } from '../page-code.js';
import { type AnalysisRule, FOLLOW_THE_CODE, type OutlinedStep, type RuleInput, type Suspicion } from '../rule.js';
import { nearMiss } from '../spelling.js';

const MOST_CHOICES = 8;

/** A call, and how it fits one signature. */
interface Fitting {
  call: Call;
  match: Match;
  /**
   * How far the signature binds the call.
   * - `full`: it is that of the very command called.
   * - `partial`: the manual's, where the loaded code takes more; or that of an object made in an earlier example.
   * - `none`: that of an object which the call is only likely to be of.
   */
  force: 'full' | 'partial' | 'none';
  input: RuleInput;
}

function labelOf({ call, match, input }: Fitting): string {
  const [head] = call.words;
  return [head.call ? '[…]' : input.outline.source.slice(head.start, head.end), ...match.path].join(' ');
}

function choicesHint({ choices }: UnknownWord, typed: string): string | undefined {
  const near = nearMiss(typed, choices)?.meant ?? suggestions(typed, choices);
  const longer = choices.filter((choice) => choice.startsWith(typed));
  if (near.length + longer.length > 0) return didYouMean(near.length > 0 ? near : longer.slice(0, MOST_CHOICES));
  return choices.length <= MOST_CHOICES ? `it takes ${choices.join(', ')}` : undefined;
}

/** The prose of a page may tell of more than its lists do. */
function isDocumented(word: string, { call, input: { knowledge } }: Fitting): boolean {
  const page = call.name === undefined ? undefined : knowledge.manual.get(call.name)?.page;
  return [knowledge.example.page, page].some((one) => one && isInProse(one, word));
}

/** `isListed` says that the signature claims to list all that may stand there. */
function unknownWord(fitting: Fitting, unknown: UnknownWord, isListed: boolean): Suspicion | undefined {
  const { call, match, force, input } = fitting;
  const { text = '', start, end } = call.words[unknown.index + 1];
  const { isFromManual = false } = match.signature;
  const slip = nearMiss(text, unknown.choices)?.slip;
  if (!slip && (!isListed || force === 'none' || !/\w/.test(text))) return undefined;
  const isStandIn = unknown.kind !== 'option' && !slip && (standsForSubcommand(text) || /^[A-Z]+$/.test(text));
  // `pack .before` is no slip for `pack before`.
  const isOperand = unknown.kind === 'subcommand' && !isListed && isWidgetPath(text);
  // A package that is not loaded may add subcommands to one of Tcl's own commands.
  const mayBeAdded = !isFromManual && unknown.kind === 'subcommand' && !isWhole(input.knowledge, []);
  const mayLeaveOut = isFromManual || !isListed || (mayBeAdded && slip !== 'sure');
  if (isStandIn || isOperand || input.knowledge.page.defined.has(text) || (mayLeaveOut && isDocumented(text, fitting)))
    return undefined;
  const kind = text.startsWith('-') ? 'option' : unknown.kind;
  // Without a near miss, a line of plain words may be output.
  const isCode = slip !== undefined || hasSyntax(call) || input.step.claims.length > 0 || call.body.role !== 'top';
  const isCertain =
    slip === 'sure'
      ? force !== 'none' && (isListed || isFromManual || kind === 'option')
      : force === 'full' && isListed && isCode && !mayBeAdded;
  const message = `"${labelOf(fitting)}" has no ${kind} "${text}"${isFromManual ? ' in the manual' : ''}`;
  const isOfTcl = input.knowledge.meaningOf(call.name ?? '', call.body.scope)?.source === 'built-in';
  const hint = choicesHint(unknown, text) ?? (isOfTcl ? undefined : FOLLOW_THE_CODE);
  return { kind: 'call', isCertain, message, hint, start, end, body: call.body };
}

function wrongCount(fitting: Fitting, kind: Exclude<Mismatch, UnknownWord>['kind']): Suspicion | undefined {
  const { call, match, force, input } = fitting;
  const { usage, isFromManual } = match.signature;
  // A sentence may start with the name of a command, and a page may show a command's name alone.
  const isPlain = call.body.role === 'top' && !hasSyntax(call) && input.step.claims.length === 0;
  const isOnlyName = ({ outline }: OutlinedStep): boolean =>
    outline.calls.every((one) => one.args.length === one.match?.path.length);
  const isNameAlone =
    call.body.role === 'top' &&
    ((call.words.length === 1 && input.steps.length === 1) ||
      (input.steps.length > 1 && isPlain && input.steps.every(isOnlyName)));
  // Braces around one misfit call on one line are as likely a list or a command prefix as a script.
  const isData =
    call.body.role === 'presumed' &&
    input.outline.calls.filter(({ body }) => body === call.body).length === 1 &&
    !input.outline.source.slice(call.body.start, call.body.end).includes('\n');
  if (isNameAlone || isData || force === 'none' || (isPlain && kind !== 'too-few')) return undefined;
  const label = labelOf(fitting);
  const count = { 'too-few': 'too few', 'too-many': 'too many', 'wrong-count': 'the wrong number of' }[kind];
  const message = `"${label}" is given ${count} arguments${isFromManual ? ' for what the manual shows' : ''}`;
  const hint = usage === undefined ? undefined : `it is called as: ${label} ${usage}`.trim();
  // An entry that shows a name alone may give its arguments in prose, where a slip would add only one.
  const isUnlisted = kind === 'too-many' && usage === '' && call.args.length - match.path.length > 1;
  const isDoubtful = (isFromManual && (kind === 'wrong-count' || isUnlisted)) || (isPlain && input.kind !== 'tcl');
  return {
    kind: 'call',
    isCertain: force === 'full' && !isDoubtful,
    message,
    hint,
    start: call.start,
    end: call.end,
    body: call.body,
  };
}

function suspicionsOf(fitting: Fitting): Suspicion[] {
  const { mismatch, unlisted = [] } = fitting.match;
  const found = unlisted.map((word) => unknownWord(fitting, word, false));
  if (mismatch)
    found.push('index' in mismatch ? unknownWord(fitting, mismatch, true) : wrongCount(fitting, mismatch.kind));
  return found.filter((one) => one !== undefined);
}

function fits({ mismatch, unlisted }: Match): boolean {
  return !mismatch && !unlisted?.length;
}

/** A call that only the other version of Tcl takes may be behind a test of the version. */
function forOtherVersion(suspicion: Suspicion, call: Call, { knowledge }: RuleInput): Suspicion {
  const other = call.name === undefined ? undefined : builtinIn(knowledge.otherBuiltins, call.name, call.body.scope);
  if (!other || !fits(matchCall(other, call.args))) return suspicion;
  const hint = knowledge.version === '9.0' ? 'Tcl 9 no longer takes this' : 'Tcl 9 takes this: try --tcl 9.0';
  return { ...suspicion, isCertain: false, hint };
}

/** The objects that a call of an unknown one may well be of: the method's own, or those that the manual documents. */
function likelyObjects(call: Call, { knowledge }: RuleInput): Signature[] {
  if (call.name === 'my') {
    const owner = [call, ...enclosingCalls(call.body)].map(({ body }) => body.scope.definition?.owner).find(Boolean);
    const made = owner?.name
      ? knowledge.page.classes.signatureOf(owner.name).subcommands?.get('new')?.instance
      : undefined;
    return made ? [made] : [];
  }
  const isObject =
    call.name === undefined || call.name.startsWith('.') || !knowledge.meaningOf(call.name, call.body.scope);
  return isObject && !call.words[0].isPlaceholder ? knowledge.manual.objectsOf(knowledge.example.page) : [];
}

function ofUnknownObject(call: Call, input: RuleInput): Suspicion[] {
  const objects = call.args[0]?.text === undefined ? [] : likelyObjects(call, input);
  const matches = objects.map((one) => matchCall(one, call.args));
  if (matches.some(fits)) return [];
  // Another object may have the method, and lack only what follows it.
  const nearest = matches.some(({ path }) => path.length > 0) ? matches.filter(({ path }) => path.length > 0) : matches;
  return (
    nearest.map((match) => suspicionsOf({ call, match, force: 'none', input })).find(({ length }) => length > 0) ?? []
  );
}

/** `matches` are with the real signature, then with the manual's. The first that has an objection is reported. */
function objections(call: Call, matches: Match[], isBorrowed: boolean, input: RuleInput): Suspicion[] {
  for (const [index, match] of matches.entries()) {
    const force = isBorrowed || index > 0 ? 'partial' : 'full';
    // Where the code itself has the subcommand, it does not matter that the manual lacks it.
    if (match.path.length < matches[0].path.length) break;
    const found = suspicionsOf({ call, match, force, input });
    if (found.length > 0) return found;
  }
  return [];
}

export const calls: AnalysisRule = function* (input) {
  const { outline, knowledge, objects } = input;
  for (const call of outline.calls) {
    const meaning = call.name === undefined ? undefined : knowledge.meaningOf(call.name, call.body.scope);
    const isCommand = call.name !== 'my' && (meaning?.signature !== undefined || meaning?.source === 'library');
    const object = isCommand ? undefined : objects.calledBy(call, outline);
    const matches = isCommand
      ? knowledge.matchesOf(call)
      : (object?.signatures ?? []).map((one) => matchCall(one, call.args));
    const found =
      matches.length > 0 ? objections(call, matches, object?.isBorrowed ?? false, input) : ofUnknownObject(call, input);
    yield* meaning?.source === 'built-in' ? found.map((one) => forOtherVersion(one, call, input)) : found;
  }
};
