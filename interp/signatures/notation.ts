// How a built-in command declares its arguments in `define()`, and the signature that follows from that.
import type { OptionSignature, Pattern, Role, Signature } from './signature.js';

export interface Syntax
  extends Pick<Signature, 'effect' | 'isExact' | 'hasOtherOptions' | 'takesDashesForOptions' | 'hasOtherSubcommands'> {
  /**
   * The grammar of the arguments, where their number does not say it all.
   *
   * `name` is any word and `name:role` one with that `Role`. `'else'` is a keyword. `OPTIONS` is any number of the
   * command's options with their values, and `OPTION` one alone. `?`, `*`, `+`, `|` and parentheses are as in a
   * regular expression.
   */
  syntax?: string;
  /** The options that take a value, each perhaps with its role: `-index -command:commandPrefix`. `*` is all of them. */
  optionValues?: string;
}

/** All that a built-in command declares, as plain JSON. */
export interface Declaration extends Syntax {
  usage?: string;
  options?: readonly string[];
  subcommands?: Record<string, Declaration>;
  instance?: Declaration;
}

function atom(token: string): Pattern {
  if (token === 'OPTIONS') return { kind: 'options' };
  if (token === 'OPTION') return { kind: 'option' };
  if (token.startsWith("'")) return { kind: 'literal', text: token.slice(1, -1) };
  const [name, role] = token.split(':');
  return { kind: 'placeholder', name, role: role as Role | undefined };
}

/** Takes tokens up to a closing parenthesis or the end, and gives the sequences between the bars. */
function readChoices(tokens: string[]): Pattern[][] {
  const choices: Pattern[][] = [[]];
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    if (token === '|') {
      choices.push([]);
      continue;
    }
    const inner = token === '(' ? readChoices(tokens) : [[atom(token)]];
    let items: Pattern[] = inner.length === 1 ? inner[0] : [{ kind: 'alternatives', choices: inner }];
    const count = /^[?*+]$/.test(tokens[0] ?? '') ? tokens.shift() : undefined;
    if (count === '*' || count === '+') items = [{ kind: 'repeated', items }];
    if (count === '*' || count === '?') items = [{ kind: 'optional', items }];
    choices[choices.length - 1].push(...items);
  }
  return choices;
}

export function parseSyntax(syntax: string): Pattern[][] {
  return readChoices(syntax.match(/'[^']*'|[\w:]+|\S/g) ?? []);
}

function optionsOf({ options = [], optionValues = '' }: Declaration): Map<string, OptionSignature> {
  const roles = new Map(optionValues.split(' ').map((word) => word.split(':') as [string, Role | undefined]));
  return new Map(
    options.map((name) => [name, { takesValue: roles.has(name) || roles.has('*'), role: roles.get(name) }]),
  );
}

export function declaredSignature(declaration: Declaration): Signature {
  const { syntax, optionValues: _, options, subcommands, instance, ...traits } = declaration;
  return {
    ...traits,
    forms: syntax === undefined ? undefined : parseSyntax(syntax),
    options: options && optionsOf(declaration),
    subcommands:
      subcommands && new Map(Object.entries(subcommands).map(([name, one]) => [name, declaredSignature(one)])),
    instance: instance && declaredSignature(instance),
  };
}
