import { defineStringIs, dictFailure, integers, stringClasses } from '../commands/text/string/is.js';
import { Choices, define, type Family, type Run, wrongArgs } from '../core/definition.js';
import { quoteCall } from '../core/error-info.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import { setVar } from '../core/variables-by-name.js';
import { REGSUB_USAGE, readSwitches, resumeAfter, type Switches, startIn } from '../regex/commands.js';
import { charge, groupText, toRegex } from '../regex/matcher.js';
import { elements } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { toIndex } from '../values/position.js';
import { appendText, toCharacters } from '../values/text.js';
import { str, type Value } from '../values/value.js';
import { original } from './overlay.js';

const insert: Run = (interp, args) => {
  const text = toCharacters(args[1]);
  const at = Math.max(0, Math.min(toIndex(args[2], text.length), text.length));
  const inserted = str(args[3]);
  interp.budget.allocate(text.length + inserted.length);
  return text.slice(0, at) + inserted + text.slice(at, text.length);
};

const regsubOptions = new Choices(
  'option',
  ['-all', '-command', '-expanded', '-line', '-linestop', '-lineanchor', '-nocase', '-start', '--'],
  true,
);

function* computeReplacement(interp: Interp, words: readonly Value[]): Task {
  try {
    return yield* interp.invoke(words);
  } catch (thrown) {
    throw quoteCall(caught(thrown), words).addContext('-command substitution computation script');
  }
}

function* substituteByCommand(
  interp: Interp,
  switches: Switches,
  [pattern, subject, command, variable]: readonly Value[],
): Task {
  const regex = toRegex(pattern, switches.flags);
  const prefix = elements(command);
  if (prefix.length === 0) {
    throw tclError('command prefix must be a list of at least one element', 'TCL', 'OPERATION', 'REGSUB', 'CMDEMPTY');
  }
  const text = str(subject);
  let result: Value = '';
  let copied = 0;
  let count = 0;
  for (let from = startIn(text, switches); from <= text.length && (switches.all || count === 0); count++) {
    const spans = regex.exec(text, from, charge);
    if (spans === undefined) break;
    interp.budget.step();
    const groups = Array.from({ length: regex.groups + 1 }, (_, group) => groupText(text, spans, group));
    result = appendText(result, text.slice(copied, spans[0]));
    result = appendText(result, yield* computeReplacement(interp, prefix.concat(groups)));
    copied = spans[1];
    from = resumeAfter(text, spans);
  }
  result = appendText(result, text.slice(copied));
  if (variable === undefined) return result;
  setVar(interp, str(variable), result);
  return count;
}

const regsub: Run = (interp, args) => {
  const switches = readSwitches(args, regsubOptions);
  if (!switches.command) return original('regsub').run(interp, args);
  const words = args.slice(switches.next);
  if (words.length < 3 || words.length > 4) throw wrongArgs(args, REGSUB_USAGE);
  return substituteByCommand(interp, switches, words);
};

export function strings(): Family {
  const { alnum, alpha, ascii, control, boolean, ...later } = stringClasses;
  const classes = { alnum, alpha, ascii, control, boolean, dict: dictFailure, ...later };
  return {
    commands: {
      regsub: define(REGSUB_USAGE, regsub, {
        min: 0,
        options: regsubOptions,
        syntax: 'OPTIONS exp string subSpec varName:writtenVariable?',
        optionValues: '-start',
        takesDashesForOptions: true,
      }),
      'tcl::string::insert': define('string index insertString', insert),
      'tcl::string::is': defineStringIs({
        ...classes,
        integer: later.entier,
        wideinteger: integers(2n ** 63n, -(2n ** 63n) - 1n),
      }),
    },
  };
}
