// The kinds of fault: where each can be planted, and whether a change there is a real fault.
// A place's `judge` gives FAULT, NOT_A_PLACE, or the rule that leaves the change out.
import { isKnown, isName, libraryMatches, tail, unqualified, WIDGET } from './faults-manual.js';

export const FAULT = 'fault';
export const NOT_A_PLACE = 'not a place';
const VALID = 'another valid name or abbreviation';
const STAND_IN = "a reader's stand-in";
const ACCEPTED = 'the real command takes it';
const UNDECIDED = 'no reference to ask';

const BAD_NAME = /^(bad|unknown|ambiguous|invalid)\b.*(must|should) be/s;
const BAD_COUNT = /wrong # (args|coord)|value for ".*" missing|missing value|must be followed by|requires an argument/i;
const OPTION = /^-[a-z]\w*$/i;
const SUBCOMMAND = /^[a-z][\w-]*$/i;
const KEYWORD = /^(then|else|elseif|on|trap|finally|--)$/;
const NONSENSE = 'zqzq';

const zeros = (count) => Array(count).fill('0');
const occurrences = (page, name) => page.codeWords.filter((word) => word === name).length;
const abbreviates = (slip, names) => [...names].some((name) => name.startsWith(slip));
const commandsOf = (example) => example.code.flatMap((statement) => statement.commands);
const variablesOf = (example) => example.code.flatMap((statement) => statement.variables);

/** The shortest call that reaches the real command: its `head` words, through its subcommands. */
async function realCall(page, command) {
  const { reference } = page.manual;
  const name = command[0].text;
  const widgetClass = page.widgets.get(name);
  if (page.procedures.has(tail(name)) || !reference.builtins.has(unqualified(widgetClass ?? name))) return undefined;
  const errorOf = (words) => reference.errorOf(words, widgetClass);
  const head = [widgetClass ? '.w' : name];
  const rejects = async (word) => {
    for (const count of [0, 1, 2, 3]) {
      const error = await errorOf([...head, word, ...zeros(count)]);
      if (BAD_NAME.test(error) && error.includes(`"${word}"`)) return true;
    }
    return false;
  };
  for (const { text } of command.slice(1, 4)) {
    if (!SUBCOMMAND.test(text) || !(await rejects(NONSENSE)) || (await rejects(text))) break;
    head.push(text);
  }
  return { head, errorOf };
}

/** Whether the second word of a command that Tcl and Tk do not have is a method or subcommand. */
function takesMethod(page, [{ text: name }, { text: method }]) {
  if (/^[$[.]/.test(name) || name === 'my' || page.objects.has(name) || /^(create|new)$/.test(method)) return true;
  return page.subcommands.has(`${tail(name)} ${method}`);
}

function commandPlaces(example) {
  const { page } = example;
  const named = commandsOf(example).filter(([head]) => isName(head.text));
  return named.map(([word]) => ({
    word,
    judge(slip) {
      const last = word.text.match(/\w+/g).at(-1);
      if (!isKnown(page, word.text) && occurrences(page, last) < 2) return STAND_IN;
      return isKnown(page, slip) || page.widgets.has(slip) ? VALID : FAULT;
    },
  }));
}

function subcommandPlaces(example) {
  const { page } = example;
  const place = (command, index) => ({
    word: command[index],
    async judge(slip) {
      const { text } = command[index];
      const call = await realCall(page, command);
      if (call) {
        if (index >= call.head.length) return NOT_A_PLACE;
        const changed = await realCall(page, command.with(index, { text: slip }));
        return changed.head.length > index ? VALID : FAULT;
      }
      if (index > 1 || !takesMethod(page, command)) return NOT_A_PLACE;
      const isDefined = page.prose.has(text) || /^(create|new|destroy|configure|cget)$/.test(text);
      if (!isDefined && occurrences(page, text) < 2 && command[0].text[0] !== '.') return STAND_IN;
      const names = [text, ...page.documented, ...page.methods.keys()];
      return abbreviates(slip, names) ? VALID : FAULT;
    },
  });
  return commandsOf(example).flatMap((command) =>
    [1, 2, 3].filter((index) => SUBCOMMAND.test(command[index]?.text ?? '')).map((index) => place(command, index)),
  );
}

/** Whether some call with dummy values fails with the slip in a way that it does not with the option. */
async function rejectsOption({ head, errorOf }, option, slip) {
  for (const before of [[], ['.w'], ['.'], ['stdin'], zeros(1), zeros(2), zeros(4)]) {
    for (const after of [1, 0, 2, 3]) {
      const errorWith = (word) => errorOf([...head, ...before, word, ...zeros(after)]);
      const error = await errorWith(slip);
      if (error === 'not asked') return undefined;
      const blamesSlip = error.includes(`"${slip}"`) || BAD_COUNT.test(error);
      const original = await errorWith(option);
      if (blamesSlip && error !== original && error.replaceAll(slip, option) !== original) return true;
    }
  }
  return false;
}

function optionPlaces(example) {
  const { page } = example;
  const place = (command, word) => ({
    word,
    async judge(slip) {
      const call = await realCall(page, command);
      const isRejected = call && (await rejectsOption(call, word.text, slip));
      if (isRejected) return FAULT;
      // An option of a widget's item or of a socket takes more to reach than dummy values, so the manual decides.
      if (isRejected === false && call.head[0] !== '.w' && !page.prose.has(word.text)) return ACCEPTED;
      if (/^(exec|return|list|set|lappend)$/.test(command[0].text)) return ACCEPTED;
      if (!page.manual.options.has(word.text) && occurrences(page, word.text.slice(1)) < 2) return STAND_IN;
      return abbreviates(slip, [word.text, ...page.prose]) ? VALID : FAULT;
    },
  });
  return commandsOf(example).flatMap((command) =>
    command.filter((word, index) => index > 0 && OPTION.test(word.text)).map((word) => place(command, word)),
  );
}

function variablePlaces(example) {
  const { page } = example;
  const { globals } = page.manual.reference;
  const reads = variablesOf(example);
  const readCount = (name) => page.blocks.flatMap((block) => block.value.split(`$${name}`).slice(1)).length;
  // A slip in `set` is surely a fault only where nothing else can give the variable a value.
  const isOnlySetting = ({ text, end }) =>
    reads.some((read) => read.text === text && read.start > end) && occurrences(page, text) - readCount(text) === 1;
  const settings = commandsOf(example)
    .filter((command) => command[0].text === 'set' && command.length === 3 && /^\w+$/.test(command[1].text))
    .map((command) => command[1]);
  return [...reads, ...settings.filter(isOnlySetting)]
    .filter((word) => isName(word.text))
    .map((word) => ({
      word,
      judge(slip) {
        const name = tail(word.text);
        const isDefined = globals.has(name) || page.documented.has(unqualified(word.text));
        if (!isDefined && occurrences(page, name) < 2) return STAND_IN;
        const isTaken = tail(slip) !== name && (occurrences(page, tail(slip)) > 0 || globals.has(tail(slip)));
        return isTaken ? VALID : FAULT;
      },
    }));
}

async function judgeDroppedArgument(page, command, index) {
  const [name, method] = command.map((word) => word.text);
  const call = await realCall(page, command);
  if (call) {
    if (index < call.head.length) return NOT_A_PLACE;
    const dummies = command.map(({ text }, at) => {
      if (at < call.head.length) return call.head[at];
      if (at === 1 && WIDGET.test(name)) return '.w';
      if (text[0] === '.') return '.';
      return OPTION.test(text) || KEYWORD.test(text) ? text : '0';
    });
    const error = await call.errorOf(dummies.toSpliced(index, 1));
    if (error === 'not asked') return UNDECIDED;
    // Without its value, an option takes the next option as one, which shifts all that follow.
    const isShifted = /^(unknown|bad) option "0"/.test(error);
    const original = await call.errorOf(dummies);
    return (BAD_COUNT.test(error) || isShifted) && !BAD_COUNT.test(original) && error !== original ? FAULT : ACCEPTED;
  }
  const isMethod = takesMethod(page, command) && SUBCOMMAND.test(method);
  if (isMethod && index === 1) return NOT_A_PLACE;
  const own = isMethod ? page.methods.get(method) : page.procedures.get(tail(name));
  const required = own === undefined ? (isMethod ? [] : libraryMatches(page, name)) : [own];
  if (required.length === 0) return UNDECIDED;
  return command.length - (isMethod ? 2 : 1) === Math.min(...required) ? FAULT : ACCEPTED;
}

function argumentPlaces(example) {
  const isCountable = (command) => !command.some(({ text }) => /^(\{\*\}.|\.\.\.|…)/.test(text));
  const isValue = ({ text }) => !text.includes('\n') && !OPTION.test(text) && !KEYWORD.test(text);
  return commandsOf(example)
    .filter(isCountable)
    .flatMap((command) =>
      command
        .map((word, index) => ({
          word,
          isDropped: true,
          judge: () => judgeDroppedArgument(example.page, command, index),
        }))
        .filter(({ word }, index) => index > 0 && isValue(word)),
    );
}

function delimiterPlaces({ code, block }) {
  return code
    .flatMap((statement) => statement.delimiters)
    .map((start) => ({
      word: { start, end: start + 1, text: block.value[start] },
      isDropped: true,
      judge: () => FAULT,
    }));
}

export const KINDS = {
  command: commandPlaces,
  subcommand: subcommandPlaces,
  option: optionPlaces,
  variable: variablePlaces,
  argument: argumentPlaces,
  brace: delimiterPlaces,
};
