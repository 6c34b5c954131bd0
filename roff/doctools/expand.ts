// Doctools is text with Tcl commands in brackets. The interpreter's parser reads them, and nothing is run.
import { Parser } from '../../interp/syntax/parser.js';
import { type CommandNode, type ScriptPart, SyntaxProblem, type Word } from '../../interp/syntax/tree.js';
import { printable } from '../controls.js';
import { limits } from '../limits.js';
import type { Quoting } from '../tree.js';
import { type Call, commands } from './commands.js';
import { includedFile } from './include.js';
import type { SourceFile } from './source-file.js';
import { refuse, type State, tooDeep, warn } from './state.js';
import { type Extent, implied, type Run, type Token, textOf } from './tokens.js';

interface Reader {
  state: State;
  file: SourceFile;
  parser: Parser;
}

function written(file: SourceFile, start: number, end: number, quoting: Quoting): Run[] {
  if (start >= end) return [];
  return [{ kind: 'run', text: file.text.slice(start, end), font: 'roman', exact: true, quoting, file, start, end }];
}

/** Between braces, only a backslash at the end of a line is special: it joins the next line on. */
function bracedWord({ file }: Reader, word: Word): Token[] {
  const pieces: Run[][] = [];
  let from = word.start + 1;
  for (const { 0: sequence, index } of file.text.slice(from, word.end - 1).matchAll(/\\\n[ \t]*|\\./gs)) {
    if (sequence[1] !== '\n') continue;
    const start = word.start + 1 + index;
    const space: Run = { ...implied(' ', { file, start, end: start + sequence.length }), quoting: 'braces' };
    pieces.push(written(file, from, start, 'braces'), [space]);
    from = space.end;
  }
  return [...pieces.flat(), ...written(file, from, word.end - 1, 'braces')];
}

/** At a backslash, which the parser then passes. */
function escaped({ file, parser }: Reader, start: number, quoting: Quoting): Run {
  parser.at = start;
  const text = String(parser.substitution()).replace(/[^\t\n]/gu, (one) => printable(one.codePointAt(0) ?? 0));
  return { ...implied(text, { file, start, end: parser.at }), quoting };
}

/** The parser keeps no places for a word's text, so the stretches between its substitutions are read again. */
function substitutedWord(reader: Reader, word: Word): Token[] {
  const { state, file } = reader;
  const quoting = file.text[word.start] === '"' ? 'quotes' : 'bare';
  const margin = quoting === 'quotes' ? 1 : 0;
  const pieces: Token[][] = [];
  let from = word.start + margin;
  const addText = (end: number): void => {
    for (let at = from; at < end; at = Math.max(at + 1, from)) {
      if (file.text[at] !== '\\') continue;
      const run = escaped(reader, at, quoting);
      pieces.push(written(file, from, at, quoting), [run]);
      from = run.end;
    }
    pieces.push(written(file, from, end, quoting));
  };
  for (const part of word.parts) {
    if (typeof part === 'string') continue;
    addText(part.start);
    if (part.kind === 'script') pieces.push(expandBrackets(reader, part, quoting));
    else {
      const reason = `Tcl takes $${part.name} for a variable: put braces around the word`;
      warn(state, 'bad-markup', reason, { file, start: part.start, end: part.end });
      pieces.push(written(file, part.start, part.end, quoting));
    }
    from = part.end;
  }
  addText(word.end - margin);
  return pieces.flat();
}

function expandWord(reader: Reader, word: Word): Token[] {
  return reader.file.text[word.start] === '{' ? bracedWord(reader, word) : substitutedWord(reader, word);
}

function include(call: Call, state: State): Token[] {
  const file = includedFile(state, textOf(call.args[0]), call);
  if (!file) return [];
  state.including.push(file);
  const tokens = expandFile(state, file);
  state.including.pop();
  return tokens;
}

const includeCommand = { usage: 'file', least: 1, most: 1, expand: include };

/** Undefined, with a warning, for what is no command of doctools. */
function expandCommand(reader: Reader, { words }: CommandNode, at: Extent, quoting: Quoting): Token[] | undefined {
  const { state, file } = reader;
  const name = String(words[0].literal ?? file.text.slice(words[0].start, words[0].end));
  const command = name === 'include' ? includeCommand : commands.get(name);
  if (!command || words.some((word) => word.expand)) {
    const reason = `"${command ? '{*}' : name}" is not doctools markup; write a bracket in text as [lb]`;
    warn(state, 'unknown-macro', reason, at);
    return undefined;
  }
  const args = words.slice(1).map((word) => expandWord(reader, word));
  if (args.length < command.least || args.length > command.most) {
    warn(state, 'bad-markup', `wrong # args: should be [${`${name} ${command.usage}`.trim()}]`, at);
    // Most often the braces around a phrase are missing, so the extra words join the last argument.
    const extra = args.splice(command.most).flatMap((tokens) => [implied(' ', at), ...tokens]);
    if (command.most === 0) return [...command.expand({ ...at, name, args, quoting }, state), ...extra];
    while (args.length < command.least) args.push([]);
    args.push([...(args.pop() ?? []), ...extra]);
  }
  return command.expand({ ...at, name, args, quoting }, state);
}

/** Brackets that hold anything but markup are shown as they are written. */
function expandBrackets(reader: Reader, { script, start, end }: ScriptPart, quoting: Quoting): Token[] {
  const { state, file } = reader;
  const at = { file, start, end };
  if (++state.spent.depth > limits.depth) tooDeep(state, at);
  const results = script.commands.map((command) => expandCommand(reader, command, at, quoting));
  state.spent.depth--;
  return results.includes(undefined) ? written(file, start, end, quoting) : results.flatMap((tokens) => tokens ?? []);
}

/** Past a command that does not parse, text cannot be told from markup, so the page is refused. */
function parseBrackets({ state, file, parser }: Reader, start: number): ScriptPart {
  try {
    parser.at = start;
    return parser.bracketed();
  } catch (error) {
    if (error instanceof RangeError) tooDeep(state, { file, start, end: start });
    if (!(error instanceof SyntaxProblem)) throw error;
    const name = /^\[\s*([\w-]*)/.exec(file.text.slice(start, start + 40))?.[1];
    const where = `in [${name} ...], which starts on line ${file.point(start).line}`;
    refuse(state, `${error.message} ${where}`, { file, start: error.at, end: error.at });
  }
}

export function expandFile(state: State, file: SourceFile): Token[] {
  const reader = { state, file, parser: new Parser(file.text) };
  const pieces: Token[][] = [];
  let from = 0;
  for (let open = file.text.indexOf('['); open >= 0; open = file.text.indexOf('[', from)) {
    const brackets = parseBrackets(reader, open);
    pieces.push(written(file, from, open, 'text'), expandBrackets(reader, brackets, 'text'));
    from = brackets.end;
  }
  pieces.push(written(file, from, file.text.length, 'text'));
  return pieces.flat();
}
