// Scripts and expressions that Tcl cannot parse, and what a lost brace or bracket leaves behind.
import {
  type Call,
  expressionProblem,
  type OutlineWord,
  type ScriptOutline,
  type Span,
} from '../../../interp/internal.js';
import type { AnalysisRule, RuleInput, Suspicion } from '../rule.js';

function* unparsed({ outline }: RuleInput): Generator<Suspicion> {
  for (const { message, at, body } of outline.problems) {
    yield { kind: 'syntax', isCertain: true, message, start: at, end: at + 1, body };
  }
}

function* badExpressions({ outline, knowledge }: RuleInput): Generator<Suspicion> {
  for (const { start, end, body } of outline.expressions) {
    // Tk puts values in the place of `%x` before it runs a binding.
    const text = outline.source.slice(start, end).replace(/(?<![\w$)\]])%[a-zA-Z#](?!\w)/g, '00');
    const message = expressionProblem(text, knowledge.version);
    if (message === undefined) continue;
    const isOfOtherVersion = !expressionProblem(text, knowledge.version === '9.0' ? '8.6' : '9.0');
    yield { kind: 'syntax', isCertain: !isOfOtherVersion, message: `${message} in this expression`, start, end, body };
  }
}

/** The last character of a word without quoting, if it closes something that the word has not opened. */
function strayCloser({ start, end, quoting, text }: OutlineWord, { source }: ScriptOutline): Span | undefined {
  const closer = source[end - 1];
  if (quoting !== 'none' || (closer !== '}' && closer !== ']') || source[end - 2] === '\\') return undefined;
  const word = source.slice(start, end);
  const count = (mark: string): number => word.split(mark).length;
  // Brackets inside a substitution need not pair off, so only a word with one or none is judged.
  const isOpened =
    closer === '}' ? word.includes('{') : count('[') >= count(']') || (text === undefined && count('[') > 2);
  return isOpened ? undefined : { start: end - 1, end };
}

function* strays(call: Call, outline: ScriptOutline): Generator<Suspicion> {
  const { name, words, body } = call;
  if (name === 'else' || name === 'elseif') {
    const hint = `"${name}" must be on the line of the brace before it`;
    yield {
      kind: 'syntax',
      isCertain: body.role !== 'script' || !!body.parent?.match?.hasRoles,
      message: `there is no command "${name}"`,
      hint,
      ...spanOf(words[0]),
      body,
    };
  }
  for (const word of words) {
    const span = strayCloser(word, outline);
    if (!span) continue;
    const what = outline.source[span.start] === '}' ? 'brace' : 'bracket';
    // Only as a command is it an error. Elsewhere it is a character like any other.
    const isCertain = word === words[0] && word.text?.length === 1;
    yield { kind: 'syntax', isCertain, message: `this close-${what} has no open-${what}`, ...span, body };
  }
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** `set half {expr {$n / 2}}` stores the script, and not its result. */
function* bracesForBrackets({ name, words, body }: Call): Generator<Suspicion> {
  const value = name === 'set' || name === 'return' ? words.at(-1) : undefined;
  if (value?.quoting !== 'braces' || !value.text?.startsWith('expr {')) return;
  const message = 'this "expr" is in braces, so it is not evaluated';
  yield {
    kind: 'syntax',
    isCertain: false,
    message,
    hint: 'a command is substituted in brackets',
    ...spanOf(value),
    body,
  };
}

export const syntax: AnalysisRule = function* (input) {
  yield* unparsed(input);
  yield* badExpressions(input);
  for (const call of input.outline.calls) {
    yield* strays(call, input.outline);
    yield* bracesForBrackets(call);
  }
};
