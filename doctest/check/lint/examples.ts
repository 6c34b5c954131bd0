// Examples that Tcl cannot parse, found without running them: also those that `tclman test` has to skip.
import { type CommandNode, parseScript, type Script, type Word } from '../../../interp/index.js';
import { codePoint } from '../../../roff/index.js';
import { elision, foreignKind, isC } from '../../example/shape.js';
import { readBlock, type Step } from '../../example/steps.js';
import { firstWord } from '../../example/text.js';
import { isTkCommand, tclCommands, withoutRoot } from '../../example/vocabulary.js';
import type { Example } from '../../run/examples.js';
import { type Finding, finding } from '../rules.js';

interface Problem {
  message: string;
  at: number;
}

const MOST_DEPTH = 20;
const lastWord = (words: Word[]): Word[] => words.slice(-1);

/** The arguments that are scripts. */
const bodies = new Map<string, (words: Word[]) => Word[]>(
  Object.entries({
    proc: lastWord,
    method: lastWord,
    while: lastWord,
    for: lastWord,
    foreach: lastWord,
    lmap: lastWord,
    catch: (words) => words.slice(1, 2),
    try: (words) => words.slice(1, 2),
    namespace: (words) => (words[1]?.literal === 'eval' && words.length === 4 ? lastWord(words) : []),
    if: (words) => words.filter((_, index) => index > 1 && words[index - 1].literal !== 'elseif'),
    'oo::class': (words) => words.slice(3),
  } satisfies Record<string, (words: Word[]) => Word[]>),
);

function problemInBodies({ words, source }: CommandNode, depth: number): Problem | undefined {
  const text = String(source);
  const scripts = bodies.get(withoutRoot(String(words[0]?.literal)))?.(words) ?? [];
  for (const { start, end } of scripts.filter((word) => text[word.start] === '{' && !word.expand)) {
    const problem = problemIn(parseScript(text.slice(start + 1, end - 1)), depth + 1);
    if (problem) return { ...problem, at: start + 1 + problem.at };
  }
  return undefined;
}

function problemIn(script: Script, depth = 0): Problem | undefined {
  for (const command of depth > MOST_DEPTH ? [] : script.commands) {
    const problem = command.problem ?? problemInBodies(command, depth);
    if (problem) return { message: problem.message, at: problem.at };
  }
  return undefined;
}

/** Pages also set output, data and other languages as examples. */
function isMeantAsTcl({ code, claims }: Step, { context }: Example): boolean {
  const name = withoutRoot(firstWord(code));
  const isKnown = tclCommands.has(name) || isTkCommand(name) || context.documented.some((one) => one.name === name);
  const isCall = (isKnown || /^\$\w+$|^\w+(::[\w-]+)+$/.test(name)) && !foreignKind(code);
  const isTemplate = elision(code) !== undefined || context.placeholders.some((one) => one.code === code);
  return isCall && !isTemplate && !claims.some(({ kind }) => kind === 'error');
}

export function exampleFindings(example: Example): Finding[] {
  const { page, node, context } = example;
  if (context.directives.skip !== undefined || context.directives.error !== undefined) return [];
  const { steps } = readBlock(node.value);
  if (steps.length === 0 || (isC(node.value) && !tclCommands.has(firstWord(steps[0].code)))) return [];
  for (const step of steps) {
    const problem = problemIn(parseScript(step.code));
    if (!problem) continue;
    // A transcript may be there to show this very error.
    if (!isMeantAsTcl(step, example) || node.value.includes(problem.message)) return [];
    const { line, column } = codePoint(node, Math.min(step.start + problem.at, step.end), page.source);
    const hint = 'if it is not meant to be whole Tcl, put the directive "doctest: skip" above it';
    return [
      finding(
        'example-syntax',
        { file: page.path, line, column },
        `Tcl cannot parse this example: ${problem.message}`,
        hint,
      ),
    ];
  }
  return [];
}
