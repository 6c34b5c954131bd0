// Calls that no run made, in a skipped part or a procedure's body, may name a documented command that is gone.
import { tclWord } from '../engine/engine.js';
import { definedNames } from '../example/shape.js';
import type { Step } from '../example/steps.js';
import { firstWord } from '../example/text.js';
import { tailOf, tclCommands, withoutRoot } from '../example/vocabulary.js';
import { calledNames } from './names.js';
import type { Stop } from './review.js';
import { drift } from './rules/documented.js';
import type { Trial } from './trial.js';

/** Gives those of the names that stand for nothing, one to a line. */
const ABSENT = `{args {
  set absent {}
  foreach name $args {
    if {[namespace which ::$name] ne "" || [namespace which -variable ::$name] ne ""} continue
    if {![namespace exists ::$name] && ![auto_load ::$name]} {lappend absent $name}
  }
  join $absent \\n
}}`;

/** Inside a body a bare name may be of another namespace, or of a class's definition. */
function unprovenCalls({ code }: Step, hasRun: boolean): string[] {
  const first = withoutRoot(firstWord(code));
  if (hasRun)
    return code.includes('{') ? calledNames(code).filter((name) => name !== first && name.includes('::')) : [];
  return calledNames(code).filter((name) => name.includes('::') || (name === first && !tclCommands.has(name)));
}

/** `done` is how many of the block's commands ran. */
export async function latentDrift(trial: Trial, done: number): Promise<Stop | undefined> {
  if (!trial.mayLoad || trial.unmet.size > 0) return undefined;
  const documented = new Set(trial.context.documented.flatMap(({ name, isDoubtful }) => (isDoubtful ? [] : name)));
  const own = new Set(definedNames(trial.code).map(tailOf));
  const calls = trial.steps.flatMap((step, index) => {
    const names = unprovenCalls(step, index < done).filter((name) => documented.has(name) && !own.has(tailOf(name)));
    return names.map((name) => ({ step, name }));
  });
  if (calls.length === 0) return undefined;
  const names = calls.map(({ name }) => tclWord(name)).join(' ');
  const absent = (await trial.ask(trial.steps[done], `apply ${ABSENT} ${names}`)).split('\n');
  for (const { step, name } of calls.filter((call) => absent.includes(call.name))) {
    const explanation = await drift({ trial, step: trial.steps[done] ?? step, missing: { kind: 'command', name } });
    if (explanation?.isDrift) return { ...explanation, step };
  }
  return undefined;
}
