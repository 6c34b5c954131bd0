// Reads the examples of a page without running them, and says what is wrong in each.
import { enclosingCalls, hasWord, outlineScript, type Span, tailOf, topCalls } from '../../interp/internal.js';
import type { Engine } from '../engine/engine.js';
import { readCode } from '../example/code.js';
import { isElision, kindOfBlock, kindOfStep } from '../example/shape.js';
import { anglePlaceholderIn, isVerticalEllipsis, sketchIn } from '../example/sketch.js';
import type { Step } from '../example/steps.js';
import type { Example } from '../run/examples.js';
import type { ManualSignatures } from '../signatures/manual.js';
import { Knowledge } from './knowledge.js';
import { librariesOf } from './libraries.js';
import { homeOf } from './loaded.js';
import { Objects } from './objects.js';
import { PageCode } from './page-code.js';
import type { AnalysisRule, OutlinedStep, RuleInput, Suspicion } from './rule.js';
import { calls } from './rules/calls.js';
import { commands } from './rules/commands.js';
import { options } from './rules/options.js';
import { packages } from './rules/packages.js';
import { syntax } from './rules/syntax.js';
import { variables } from './rules/variables.js';
import { isDictionary, isListOfWords, isRow } from './tables.js';

const rules: AnalysisRule[] = [syntax, calls, options, commands, variables, packages];

/** A suspicion in its step. */
export interface Suspect extends Suspicion {
  step: Step;
}

export interface Analysis {
  /** False under a `skip` directive, and for a block that is no Tcl. */
  isAnalysed: boolean;
  /** In the order of the block. */
  suspects: Suspect[];
  /** The namespace that has a command which the example calls without importing it. */
  homeOf(name: string): string | undefined;
}

function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

function outlined(step: Step, placeholders: Span[], knowledge: Knowledge): OutlinedStep {
  const plain = readCode(step.code);
  // Tk puts values in the place of `%W` and the like before it runs a binding.
  const isBinding = plain.calls.some(({ name }) => name === 'bind');
  const isPlaceholder = (word: Span): boolean =>
    (isBinding && step.code[word.start] === '%') ||
    placeholders.some((one) => overlaps(one, word)) ||
    isElision(step.code.slice(word.start, word.end));
  const lookUp = (name: string, scope: Parameters<Knowledge['meaningOf']>[1]) =>
    knowledge.meaningOf(name, scope)?.signature;
  // Most steps call only Tcl's own commands, and have been read with those already.
  const isSame = plain.calls.every(({ name, body, signature, words }) => {
    return (name === undefined || lookUp(name, body.scope) === signature) && !words.some(isPlaceholder);
  });
  return { step, outline: isSame ? plain : outlineScript(step.code, { lookUp, isPlaceholder }) };
}

/** Whether a call in the example catches the errors of the procedure or method that has the suspicion. */
function isCaughtByCaller({ body }: Suspicion, steps: OutlinedStep[]): boolean {
  const names = [body, ...enclosingCalls(body).map((call) => call.body)].flatMap(
    ({ scope }) => scope.definition?.name ?? [],
  );
  const guarded = steps.flatMap(({ outline }) => outline.calls.filter((call) => call.body.isGuarded));
  return guarded.some(({ words }) =>
    words.slice(0, 2).some(({ text }) => text && names.map(tailOf).includes(tailOf(text))),
  );
}

/** Takes away what cannot be held against the example, and the certainty of what may not be. */
function weighed(
  found: Suspicion,
  { step, outline }: OutlinedStep,
  steps: OutlinedStep[],
  example: Example,
): Suspect[] {
  const { body, kind } = found;
  const isTemplate = !!example.placeholders.get(step)?.length || step.code.split(/[\s{}]+/).some(isElision);
  if (body.isGuarded || isDictionary(body, outline) || (kind === 'syntax' && isTemplate)) return [];
  const expected = [
    example.context.directives.error,
    ...[...step.claims, ...step.shown].map((claim) => (claim.kind === 'error' ? claim.expected : undefined)),
  ];
  const isShown = example.node.value.slice(step.end).includes(found.message.replace(/ in this expression$/, ''));
  const word = outline.source.slice(found.start, found.end);
  const isMeant = expected.some((text) => text !== undefined && (kind !== 'name' || hasWord(text, tailOf(word))));
  const isSketch = isVerticalEllipsis(word) || anglePlaceholderIn(step.code, word) || sketchIn(example.steps);
  if (isShown || isMeant || isSketch) return [];
  const isCertain = found.isCertain && !body.isPresumed && !isCaughtByCaller(found, steps);
  return [{ ...found, isCertain, step }];
}

function suspectsIn(around: Omit<RuleInput, keyof OutlinedStep>): Suspect[] {
  const { steps, knowledge } = around;
  const isKnown = (name: string): boolean => knowledge.meaningOf(name, { kind: 'global', namespace: '' }) !== undefined;
  const isTable = isListOfWords(
    steps.map(({ outline }) => outline),
    isKnown,
  );
  return steps.flatMap((one) => {
    const kind = one.step.claims[0]?.variable ? 'text' : kindOfStep(one.outline, isKnown);
    // A lone closing brace is what is left of a command that lost its opening one.
    const isRemnant = one !== steps[0] && ['}', ']'].includes(one.step.code[0]);
    if ((kind === 'text' && !isRemnant) || isRow(one.outline, isTable)) return [];
    const all = rules.flatMap((rule) => [...rule({ ...one, ...around })]);
    // Of two doubts about one word of a call, the first rule's is the better informed.
    const found = all.filter(
      ({ kind, start }, at) =>
        kind !== 'call' || all.findIndex((other) => other.kind === kind && other.start === start) === at,
    );
    // A line of plain words need not parse.
    const isUnparsed = kind === 'unclear' && topCalls(one.outline).length === 0;
    const kept = isUnparsed ? [] : found;
    return kept
      .flatMap((suspicion) => weighed(suspicion, one, steps, knowledge.example))
      .sort((a, b) => a.start - b.start);
  });
}

/** `examples` are all those of one page. */
export async function analysePage(examples: Example[], manual: ManualSignatures, engine: Engine): Promise<Analysis[]> {
  const page = new PageCode(examples);
  const libraries = await Promise.all(examples.map(librariesOf(page, engine)));
  let objects: Objects | undefined;
  return examples.map((example, index) => {
    const knowledge = new Knowledge(example, page, manual, libraries[index]);
    const steps = example.steps.map((step) => outlined(step, example.placeholders.get(step) ?? [], knowledge));
    const outlines = steps.map(({ outline }) => outline);
    objects = new Objects(knowledge, outlines, objects);
    const kind = kindOfBlock(outlines, (name) => !!knowledge.meaningOf(name, { kind: 'global', namespace: '' }));
    const isRead = kind !== 'c' && example.context.directives.skip === undefined;
    const found = isRead ? suspectsIn({ steps, kind, knowledge, objects }) : [];
    // A misspelt command may be all that a block has, and then it is Tcl after all.
    const suspects = kind === 'tcl' ? found : found.filter((one) => one.kind !== 'syntax');
    return {
      isAnalysed: isRead && (kind === 'tcl' || suspects.length > 0),
      suspects,
      homeOf: (name) => homeOf(name, knowledge),
    };
  });
}
