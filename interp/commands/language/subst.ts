import { Choices, define, type Family } from '../../core/definition.js';
import { PLAIN } from '../../core/error-info.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import { TreeMemo } from '../../core/shared-trees.js';
import type { Outcome, Task } from '../../core/task.js';
import { getVar } from '../../core/variables-by-name.js';
import { substitute, walk } from '../../core/walk.js';
import { substituteNow } from '../../core/walk-now.js';
import { Parser, parseScript } from '../../syntax/parser.js';
import { type Part, Script, SyntaxProblem } from '../../syntax/tree.js';
import { BREAK, CONTINUE, ERROR, tclError } from '../../values/completion.js';
import { joinParts } from '../../values/text.js';
import { str, type Value } from '../../values/value.js';

const OPTIONS = new Choices('option', ['-nobackslashes', '-nocommands', '-novariables']);
/** What starts each kind of substitution, in the order of the options. */
const INTRODUCERS = ['\\\\', '[', '$'];

interface Template {
  parts: Part[];
  /** A syntax error, and the text from the substitution that has it. What comes before is still substituted. */
  fault?: { problem: SyntaxProblem; rest: string };
}

function parseTemplate(source: string, introducer: RegExp): Template {
  const parser = new Parser(source);
  const parts: Part[] = [];
  for (;;) {
    introducer.lastIndex = parser.at;
    const start = introducer.exec(source)?.index ?? source.length;
    if (start > parser.at) parts.push(source.slice(parser.at, start));
    if (start === source.length) return { parts };
    parser.at = start;
    try {
      parts.push(parser.substitution());
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      return { parts, fault: { problem, rest: source.slice(start) } };
    }
  }
}

/** For each set of options, as bits: what starts a substitution, and the texts that have one. */
const templates = new PerInterp((interp) =>
  Array.from({ length: 2 ** INTRODUCERS.length }, (_, omitted) => {
    const introducer = new RegExp(`[${INTRODUCERS.filter((_, bit) => !(omitted & (1 << bit))).join('')}]`, 'g');
    return { introducer, parsed: new TreeMemo(interp, (text) => parseTemplate(text, introducer)) };
  }),
);

/** Of malformed brackets, the commands that are whole still run. Only a `break` among them hides the fault. */
function* fail(interp: Interp, problem: SyntaxProblem, rest: string): Task<void> {
  const inside = rest[0] === '[' ? rest.slice(1) : '';
  const commands = parseScript(inside).commands.filter(
    (command) => command.problem === undefined && command.end < inside.length,
  );
  try {
    yield* interp.nested(walk(interp, new Script(inside, commands), PLAIN));
  } catch (thrown) {
    const { code } = caught(thrown);
    if (code === BREAK) return;
    if (code === ERROR) throw thrown;
  }
  throw tclError(problem.message);
}

function* fill(interp: Interp, { parts, fault }: Template): Task {
  let result: Value = '';
  for (const part of parts) {
    try {
      if (typeof part === 'string') result = joinParts(result, part);
      else if (part.kind === 'variable' && part.index === undefined)
        result = joinParts(result, getVar(interp, part.name));
      else if (interp.needsNoTasks) result = joinParts(result, substituteNow(interp, [part]));
      else result = joinParts(result, yield* substitute(interp, [part]));
    } catch (thrown) {
      const { code, value } = caught(thrown);
      if (code === ERROR) throw thrown;
      if (code === BREAK) return result;
      if (code !== CONTINUE) result = joinParts(result, value);
    }
  }
  if (fault !== undefined) yield* fail(interp, fault.problem, fault.rest);
  return result;
}

function subst(interp: Interp, args: readonly Value[]): Outcome {
  let omitted = 0;
  for (let i = 1; i < args.length - 1; i++) omitted |= 1 << OPTIONS.names.indexOf(OPTIONS.match(args[i]));
  const { introducer, parsed } = templates.of(interp)[omitted];
  const text = str(args[args.length - 1]);
  interp.budget.touch(text.length);
  return text.search(introducer) < 0 ? text : fill(interp, parsed.get(text));
}

export const substFamily: Family = {
  commands: {
    subst: define('?-nobackslashes? ?-nocommands? ?-novariables? string', subst, {
      max: Infinity,
      options: OPTIONS,
      syntax: 'string:template | OPTIONS string',
    }),
  },
};
