// A small reader of Tcl that finds places for faults. It shares nothing with the analysis that is measured.

class Unreadable extends Error {}

const VARIABLE = /\$(?:\{([\w:]+)\}|((?:\w|::)+))/y;
const LAST_IS_SCRIPT = new Set(
  `proc method constructor destructor typemethod typeconstructor foreach lmap while for after bind fileevent uplevel
  eval snit::type snit::widget`.split(/\s+/),
);
const LAST_IS_SCRIPT_AFTER =
  /^(namespace (eval|code)|dict (for|map|with|update)|chan event|interp eval|trace add|wm protocol|\S+ bind|oo::class create|self method)$/;
const CALLBACK_OPTION = /^-(\w*command|\w*cmd|body|setup|cleanup)$/;

/** What the braced word at `index` holds: 'script', 'expression', 'cases', 'lambda', or undefined for data. */
function roleOf(words, index) {
  const name = words[0].text.replace(/^::/, '');
  const isLast = index === words.length - 1;
  const before = words[index - 1].text;
  if (name === 'expr' || (name === 'while' && index === 1) || (name === 'for' && index === 2)) return 'expression';
  if (name === 'if') return index === 1 || before === 'elseif' ? 'expression' : 'script';
  if (name === 'for' || (index === 1 && ['catch', 'time', 'try'].includes(name))) return 'script';
  if (name === 'try') return before === 'finally' || /^(on|trap)$/.test(words[index - 3]?.text) ? 'script' : undefined;
  if (name === 'switch') return isLast ? 'cases' : undefined;
  if (before === 'apply') return 'lambda';
  if (/^oo::(obj)?define$/.test(name))
    return isLast && (index === 2 || LAST_IS_SCRIPT.has(words[2].text)) ? 'script' : undefined;
  if (CALLBACK_OPTION.test(before)) return 'script';
  return isLast && (LAST_IS_SCRIPT.has(name) || LAST_IS_SCRIPT_AFTER.test(`${name} ${words[1].text}`))
    ? 'script'
    : undefined;
}

class Reader {
  commands = [];
  variables = [];
  delimiters = [];

  constructor(text, at, end) {
    Object.assign(this, { text, at, end });
  }

  get next() {
    return this.at < this.end ? this.text[this.at] : '';
  }

  skip(pattern) {
    for (;;) {
      if (this.next === '\\' && this.text[this.at + 1] === '\n') this.at += 2;
      else if (pattern.test(this.next)) this.at++;
      else return;
    }
  }

  script(inBrackets) {
    for (this.skip(/[\s;]/); this.next && !(inBrackets && this.next === ']'); this.skip(/[\s;]/)) {
      this.command(inBrackets);
    }
  }

  command(inBrackets) {
    if (this.next === '#') return this.skip(/[^\n]/);
    const words = [];
    for (; /[^\n;]/.test(this.next) && !(inBrackets && this.next === ']'); this.skip(/[^\S\n]/)) {
      words.push(this.word(inBrackets));
    }
    this.commands.push(words);
    for (const [index, word] of words.entries()) {
      if (index > 0 && word.text[0] === '{' && !word.text.startsWith('{*}')) this.enter(word, roleOf(words, index));
    }
  }

  /** Reads a braced word as code. One that does not read so is left as data. */
  enter(word, role) {
    if (!role) return;
    const inner = new Reader(this.text, word.start + 1, word.end - 1);
    try {
      if (role === 'script') inner.script(false);
      else if (role === 'expression') inner.substitutions(/^$/);
      else {
        for (const [index, item] of inner.list().entries()) {
          if (item.text[0] === '{' && index % 2 === 1) inner.enter(item, 'script');
        }
      }
    } catch (error) {
      if (error instanceof Unreadable) return;
      throw error;
    }
    for (const key of ['commands', 'variables', 'delimiters']) this[key].push(...inner[key]);
  }

  list() {
    const items = [];
    for (this.skip(/\s/); this.next; this.skip(/\s/)) items.push(this.word(false));
    return items;
  }

  word(inBrackets) {
    const start = this.at;
    const ending = inBrackets ? /^[\s;\]]?$/ : /^[\s;]?$/;
    if (/^\{\*\}\S/.test(this.text.slice(start, start + 4))) this.at += 3;
    if (this.next === '{') this.braces();
    else if (this.next === '"') {
      this.at++;
      this.substitutions(/^"?$/);
      this.close('"');
    } else this.substitutions(ending);
    if (this.at === start || (!ending.test(this.next) && !this.text.startsWith('\\\n', this.at)))
      throw new Unreadable();
    return { start, end: this.at, text: this.text.slice(start, this.at) };
  }

  braces() {
    const start = this.at++;
    for (let depth = 1; depth > 0; this.at += this.next === '\\' ? 2 : 1) {
      if (!this.next) throw new Unreadable();
      if (this.next === '{') depth++;
      if (this.next === '}') depth--;
    }
    this.delimiters.push(start, this.at - 1);
  }

  substitutions(ending) {
    while (!ending.test(this.next)) {
      const start = this.at;
      if (this.text.startsWith('\\\n', start) && ending.test(' ')) return;
      VARIABLE.lastIndex = start;
      const variable = VARIABLE.exec(this.text);
      this.at += variable?.[0].length ?? (this.next === '\\' ? 2 : 1);
      if (variable) {
        const text = variable[1] ?? variable[2];
        const first = start + (variable[1] ? 2 : 1);
        this.variables.push({ start: first, end: first + text.length, text });
      } else if (this.text[start] === '[') {
        this.script(true);
        this.delimiters.push(start, this.at);
        this.close(']');
      }
    }
  }

  close(character) {
    if (this.next !== character) throw new Unreadable();
    this.at++;
  }
}

/**
 * The top-level command at `start`: its `words` and `end`, and at every depth within it the `commands`, the
 * `variables` that are read and the offsets of `delimiters`. Undefined if it is not well-formed Tcl.
 */
export function readCommand(text, start) {
  const reader = new Reader(text, start, text.length);
  try {
    reader.command(false);
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
  const { commands, variables, delimiters, at } = reader;
  return { words: commands.find((words) => words[0].start === start), end: at, commands, variables, delimiters };
}

/** The least number of arguments that a procedure with these parameters takes. */
export function requiredArguments(parameters) {
  const names = parameters.replace(/^\{(.*)\}$/s, '$1').match(/\{(?:[^{}]|\{[^{}]*\})*\}|[^\s\\]+/g) ?? [];
  if (names.at(-1) === 'args') names.pop();
  return names.findLastIndex((name) => !/\S\s+\S/.test(name.replace(/^\{(.*)\}$/s, '$1'))) + 1;
}
