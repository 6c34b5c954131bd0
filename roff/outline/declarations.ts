// The C functions and types that a page declares. They are only cut into their parts; a compiler has to read those.
import type { Nodes } from 'mdast';
import type { Page } from '../page.js';
import { closingIndex, depthOf, isIdentifier, spell, splitAt, type Token, tokenLines } from './c-tokens.js';
import type { Entry } from './entries.js';
import { linesOf, type Place, textOf } from './words.js';

/** A type, perhaps with the name that it is declared for, as the page has it. It need not be C. */
export interface WrittenType {
  text: string;
  place: Place;
}

export interface Parameter {
  /** Undefined if it is declared in the prototype itself. */
  name: string | undefined;
  /** `.AP` may give a name no type, or one for each function that has it. */
  types: WrittenType[];
}

interface Named {
  name: string;
  place: Place;
}

export interface Prototype extends Named {
  /** A `callback` is the typedef of a function, or of a pointer to one. */
  kind: 'function' | 'callback';
  /** Tcl's pages leave out `void`. */
  returns: WrittenType | undefined;
  /** Those before any `...`. */
  parameters: Parameter[];
  isVariadic: boolean;
}

export interface Structure extends Named {
  kind: 'structure';
  /** Each with its whole declaration. Nested unions and bit-fields are left out. */
  fields: (Named & { text: string })[];
}

export interface TypeAlias extends Named {
  kind: 'alias';
  type: string;
}

export type Declaration = Prototype | Structure | TypeAlias;

export interface CInterface {
  /** The headers that SYNOPSIS includes, as written. */
  includes: string[];
  declarations: Declaration[];
  /** The names of NAME that SYNOPSIS shows a call of, but too garbled to cut up. */
  unreadable: string[];
}

type ArgumentTypes = Map<string, WrittenType[]>;

/** No declaration is written with more, and reading one takes quadratic time. */
const MOST_TOKENS = 2000;

function named({ text, file, line, column }: Token): Named {
  return { name: text, place: { file, line, column } };
}

function written(tokens: Token[]): WrittenType {
  return { text: spell(tokens), place: named(tokens[0]).place };
}

function isTypeWord(token: Token): boolean {
  return token.text === '*' || isIdentifier(token);
}

/** One `.AP` may list several names, and its name may hold a part of the type: `int "*xPtr, *yPtr"`. */
function argumentTypes({ path: file }: Page, entries: Entry[]): ArgumentTypes {
  const types: ArgumentTypes = new Map();
  for (const term of entries.flatMap(({ node }): Nodes[] => node.children)) {
    if (term.type !== 'definitionTerm' || !term.argument) continue;
    const place = { file, line: term.position?.start.line ?? 1, column: 1 };
    for (const declarator of term.argument.name.split(',')) {
      const words: string[] = `${term.argument.type} ${declarator}`.match(/\w+|\S/g) ?? [];
      const end = words.indexOf('[');
      const at = words[words.indexOf('(') + 1] === '*' && words.includes('(') ? words.indexOf(')') : end;
      const [name] = words.splice(at < 0 ? -1 : at - 1, 1);
      if (!term.argument.type.trim() || words.length === 0) continue;
      types.set(name, [...(types.get(name) ?? []), { text: spell(words.map((text) => ({ text }))), place }]);
    }
  }
  return types;
}

function parametersIn(tokens: Token[], types: ArgumentTypes | undefined): Pick<Prototype, 'parameters' | 'isVariadic'> {
  // A full stop is a slip for a comma, which leaves no doubt about the arguments.
  const parts = splitAt(tokens, /^[,.]$/);
  const dots = parts.findIndex((part) => splitAt(part, /^\.\.\.$/).flat().length < part.length);
  const fixed = spell(tokens) === 'void' ? [] : parts.slice(0, dots < 0 ? undefined : dots);
  const parameters = fixed.map((part): Parameter => {
    const name = types && part.length === 1 ? part[0].text : undefined;
    return { name, types: name === undefined ? [written(part)] : (types?.get(name) ?? []) };
  });
  return { parameters, isVariadic: dots >= 0 };
}

/** `tokens` are a return type, a name and a list in parentheses. A typedef may have its name in parentheses too. */
function prototypeIn(tokens: Token[], kind: Prototype['kind'], types?: ArgumentTypes): Prototype[] {
  let open = tokens.findIndex(({ text }) => text === '(');
  if (open < 1) return [];
  let [head, close] = [tokens.slice(0, open), closingIndex(tokens, open)];
  if (kind === 'callback' && close > 0 && tokens[close + 1]?.text === '(') {
    head = [...head, tokens[close - 1]];
    open = close + 1;
    close = closingIndex(tokens, open);
  }
  const name = head.pop();
  if (close !== tokens.length - 1 || !isIdentifier(name) || !head.every(isTypeWord)) return [];
  const type = head.filter(({ text }) => !/^(extern|EXTERN|static|inline)$/.test(text));
  const returns = type.length > 0 ? written(type) : undefined;
  return [{ kind, ...named(name), returns, ...parametersIn(tokens.slice(open + 1, close), types) }];
}

function fieldsIn(body: Token[]): Structure['fields'] {
  return splitAt(body, /^(;|\.\.\.)$/).flatMap((field) => {
    if (field.some(({ text }) => /^[{:(]$/.test(text))) return [];
    const [first, ...others] = splitAt(field, /^,$/);
    if (!first) return [];
    const nameIn = (tokens: Token[]): Token | undefined => {
      const end = tokens.findIndex(({ text }) => text === '[');
      return tokens.at(end < 0 ? -1 : end - 1);
    };
    const typeEnd = first.findIndex((token) => token.text === '*' || token === nameIn(first));
    return [first, ...others.map((other) => [...first.slice(0, typeEnd), ...other])].flatMap((tokens) => {
      const name = nameIn(tokens);
      return isIdentifier(name) && tokens.length > 1 ? { ...named(name), text: spell(tokens) } : [];
    });
  });
}

/** `tokens` are those between `typedef` and its semicolon. */
function typedefIn(tokens: Token[]): Declaration[] {
  const open = tokens.findIndex(({ text }) => text === '{');
  const name = tokens.at(-1);
  if (!isIdentifier(name)) return open < 0 ? prototypeIn(tokens, 'callback') : [];
  if (open < 0) {
    const isPlain = tokens.length > 1 && tokens.every(isTypeWord);
    return isPlain ? [{ kind: 'alias', ...named(name), type: spell(tokens.slice(0, -1)) }] : [];
  }
  const isRecord = tokens.slice(0, open).some(({ text }) => text === 'struct' || text === 'union');
  if (!isRecord || closingIndex(tokens, open) !== tokens.length - 2) return [];
  return [{ kind: 'structure', ...named(name), fields: fieldsIn(tokens.slice(open + 1, -2)) }];
}

/** A statement ends at a semicolon, or with the line that closes its parentheses. */
function statementsIn(lines: Token[][]): Token[][] {
  const statements: Token[][] = [];
  let open: Token[] = [];
  for (const line of lines) {
    open = line[0].text === 'typedef' || open.length > MOST_TOKENS ? line : [...open, ...line];
    const last = line[line.length - 1].text;
    const isInBraces = depthOf(open.filter(({ text }) => text === '{' || text === '}')) > 0;
    const isProse = open[0].text !== 'typedef' && depthOf(open) === 0 && !open.every(isTypeWord);
    if (isInBraces || !(last === ';' || isProse || (last === ')' && depthOf(open) <= 0))) continue;
    if (open.length <= MOST_TOKENS) statements.push(...splitAt(open, /^;$/));
    open = [];
  }
  return statements;
}

function blocksIn(node: Nodes, types: Nodes['type'][]): Nodes[] {
  if (types.includes(node.type)) return [node];
  return 'children' in node ? node.children.flatMap((child) => blocksIn(child, types)) : [];
}

export function cInterfaceOf(page: Page, entries: Entry[]): CInterface {
  const synopsis = blocksIn(page.tree, ['synopsis']).flatMap((node) =>
    blocksIn(node, ['paragraph', 'display', 'code']),
  );
  const lines = synopsis.flatMap((node) => linesOf(page, node));
  const includes = lines.flatMap((words) => /^#\s*include\s*[<"](.+?)[>"]/.exec(textOf(words))?.[1] ?? []);
  const types = argumentTypes(page, entries);
  if (includes.length === 0 && types.size === 0) return { includes, declarations: [], unreadable: [] };
  const shown = blocksIn(page.tree, ['synopsis', 'code', 'display']).filter(({ type }) => type !== 'synopsis');
  const typedefs = (tokens: Token[]): Declaration[] => (tokens[0].text === 'typedef' ? typedefIn(tokens.slice(1)) : []);
  const declarations = [
    ...statementsIn(tokenLines(lines)).flatMap((tokens) =>
      tokens[0].text === 'typedef' ? typedefs(tokens) : prototypeIn(tokens, 'function', types),
    ),
    ...shown.flatMap((node) => statementsIn(tokenLines(linesOf(page, node))).flatMap(typedefs)),
  ];
  const called = new Set(lines.flatMap((words) => textOf(words).match(/\b\w+(?= ?\()/g) ?? []));
  for (const { name } of declarations) called.delete(name);
  return { includes, declarations, unreadable: page.info.names.filter((name) => called.has(name)) };
}
