// What a block is when it is not runnable Tcl. Only one that failed, or that has italics, is asked.
import type { Step } from './steps.js';
import { firstWord, type Range } from './text.js';
import { isTkCommand, tclCommands, withoutRoot } from './vocabulary.js';

/** The start of a line is enough to tell what it is. */
const TELLING_LENGTH = 200;
const cCode = [
  /^[ \t]*(typedef|struct|extern|static|void|unsigned|const char|#\s*include|#\s*define)\s/m,
  /^[ \t]*(int|char|long|double|size_t|ClientData|T(cl|k)_[A-Z]\w+)(\s+\**\w+\s*[=;,([]|$)/m,
  /^[ \t]*(\w+ = )?[A-Za-z_]\w*\(.*(\);|,)$/m,
  /^[ \t]*(if|for|while) \(.*\) \{|^[ \t]*\/\*\s/m,
];
const shellCommand =
  /^(\$|sudo|make|g?cc|awk|sed|grep|ls|cat|echo|export|git|npm|npx|tar|tclman|(tclsh|wish)[\d.]*|\.\/\S+)$/;
const commandName = /^(\$\{?[\w:]|(::)?[A-Za-z_][\w.-]*(::[^\s:]+)*[?!]?$)/;
const formula = /^[^"{[$]*\s(=|::=|:=|<-|<=|>=|-->|—)\s/;
const sentence = /^[A-Za-z]+,?( [^\s$[{"]+){0,12} (the|is|are|of|was|has|for|from|should)( |$)/;
const tableRow = /^[^$[{"]*\S(\t| {3,})\S[^$[{"]*$/;

export function isC(block: string): boolean {
  return cCode.some((pattern) => pattern.test(block));
}

/** What a line seems to be, if its first word is no command and it does not read like a call of one. */
export function foreignKind(code: string): string | undefined {
  const name = firstWord(code);
  const [line] = code.slice(0, TELLING_LENGTH).split('\n', 1);
  if (tclCommands.has(withoutRoot(name))) return undefined;
  if (shellCommand.test(name)) return 'a shell command';
  if (formula.test(line)) return 'a formula';
  if (isTkCommand(withoutRoot(name))) return undefined;
  const isPlain = !name.includes('::') && (sentence.test(line) || tableRow.test(line));
  return isPlain || !commandName.test(name) ? 'text or data' : undefined;
}

/** `...` or `?arg?` as a word, outside strings and comments. */
export function elision(code: string): string | undefined {
  const bare = code.replace(/"[^"\n]*"|(^|;)[ \t]*#.*/gm, '');
  return /(?<=^|[\s{[])(\.{3,}|…|\?[\w-][\w .|-]*\?)(?=$|[\s}\]])/.exec(bare)?.[0];
}

/** Words in capitals, as in `package ifneeded NAME VERSION`: the one that the error is about. */
export function capitalPlaceholder(code: string, message: string): string | undefined {
  const words = tclCommands.has(firstWord(code)) ? (code.match(/(?<= )[A-Z]{2,}(?=[ \]]|$)/g) ?? []) : [];
  return words.length > 1 ? words.find((word) => message.includes(`"${word}"`)) : undefined;
}

/** Most of its lines are single names, figures or formulas. */
export function isListing(steps: Step[]): boolean {
  const lines = steps.map(({ code }) => code);
  if (lines.length < 3 || lines.some((line) => /::|^\$|\[/.test(line))) return false;
  return lines.filter((line) => /^\S+$/.test(line) || foreignKind(line)).length * 2 > lines.length;
}

const definers = /\b(?:proc|coroutine|set|variable|method|create|eval|alias \S+|rename \S+)\s+([^\s;$[{"]+)/g;

/** The names that code plainly gives to something. */
export function definedNames(code: string): string[] {
  return Array.from(code.matchAll(definers), ([, name]) => withoutRoot(name).replace(/\(.*/, ''));
}

const takesUnsetVariable =
  /\b(?:incr|l?append|dict (?:set|unset|incr|l?append)|array (?:get|names|size))\s+(?:::)?(\w+)/g;

/** The variables that code never sets, and gives to a command that takes a missing one for empty. */
export function assumedVariables(code: string): string[] {
  const own = definedNames(code.replace(/\bdict set\b/g, ''));
  return [...new Set(Array.from(code.matchAll(takesUnsetVariable), ([, name]) => name))].filter(
    (name) => !own.includes(name),
  );
}

/** Authors also use italics for comments, variables, whole commands, and the names that an example defines. */
export function placeholderIn(block: string, step: Step, italics: Range[], defined: Set<string>): string | undefined {
  for (const run of italics) {
    const [start, end] = [Math.max(run.start, step.start), Math.min(run.end, step.end)];
    if (start >= end || step.claims[0]?.variable) continue;
    const isWhole = start === step.start && end === step.end;
    if (isWhole && tclCommands.has(firstWord(step.code))) continue;
    const before = block.slice(block.lastIndexOf('\n', start) + 1, start);
    const text = block
      .slice(start, end)
      .replace(/(^|;)[ \t]*#.*/gm, '')
      .trim();
    const isVariable = /^\$[\w:]+$/.test(before.slice(-1) === '$' ? `$${text}` : text);
    if (/\w|\.\.\./.test(text) && !isVariable && !defined.has(text) && !/(^|;)[ \t]*#/.test(before)) return text;
  }
  return undefined;
}
