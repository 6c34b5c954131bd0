import { Choices, type Definition, define, wrongArgs } from '../../../core/definition.js';
import { unlessFailed } from '../../../core/halts.js';
import { setVar } from '../../../core/variables-by-name.js';
import { toList } from '../../../values/collections.js';
import { splitList } from '../../../values/list-parsing.js';
import { parseBooleanWord, parseInteger, parseNumber } from '../../../values/numbers.js';
import { PerDialect } from '../../../values/per-dialect.js';
import { type CodeTest, characterClasses } from '../../../values/unicode.js';
import { bool, str, type Value } from '../../../values/value.js';
import { codeAt, indexAt, widthOf } from '../../../values/wide-text.js';
import { scanned } from '../bulk.js';

/** The index at which a value that is not empty leaves a class, or undefined for a member. */
export type ClassTest = (value: Value) => number | undefined;

const NO_INDEX = -1;
const NON_FINITE = String.raw`inf(?:inity)?|nan(?:\([\da-f\s]+\))?`;

/** They match as much of a text as is a number. */
const prefixes = new PerDialect(({ integerSyntax, doubleSyntax }) => {
  const prefix = (syntax: string) => new RegExp(`^[ \\t-\\r]*[+-]?(?:${syntax})[ \\t-\\r]*`, 'i');
  return { integer: prefix(integerSyntax), double: prefix(`${doubleSyntax}|${NON_FINITE}|${integerSyntax}`) };
});

function characters(isMember: CodeTest): ClassTest {
  return (value) => {
    const text = scanned(value);
    for (let at = 0; at < text.length; ) {
      const code = codeAt(text, at);
      if (!isMember(code)) return indexAt(text, at);
      at += widthOf(code);
    }
    return undefined;
  };
}

/** `limit` bounds the magnitude: Tcl accepts the unsigned range of a type, with either sign. */
export function integers(limit: number | bigint, floor = -limit): ClassTest {
  return (value) => {
    const integer = parseInteger(value);
    if (integer === undefined) return prefixes.current.integer.exec(str(value))?.[0].length ?? 0;
    return integer < limit && integer > floor ? undefined : NO_INDEX;
  };
}

function double(value: Value): number | undefined {
  if (parseNumber(value) !== undefined) return undefined;
  return prefixes.current.double.exec(str(value))?.[0].length ?? 0;
}

/** Unlike a condition, it takes no number but 0 and 1. */
function booleans(...accepted: boolean[]): ClassTest {
  return (value) => {
    const text = str(value);
    const truth = text === '0' || text === '1' ? text === '1' : parseBooleanWord(text);
    return truth !== undefined && accepted.includes(truth) ? undefined : 0;
  };
}

export function listFailure(value: Value): number | undefined {
  if (unlessFailed(() => toList(value)) !== undefined) return undefined;
  const starts: number[] = [];
  unlessFailed(() => splitList(scanned(value), 'list', starts));
  return indexAt(str(value), starts[starts.length - 1]);
}

/** In the order of tclsh's message. */
export const stringClasses: Record<string, ClassTest> = {
  alnum: characters(characterClasses.alnum),
  alpha: characters(characterClasses.alpha),
  ascii: characters(characterClasses.ascii),
  control: characters(characterClasses.control),
  boolean: booleans(false, true),
  digit: characters(characterClasses.digit),
  double,
  entier: integers(Infinity),
  false: booleans(false),
  graph: characters(characterClasses.graph),
  integer: integers(2 ** 32),
  list: listFailure,
  lower: characters(characterClasses.lower),
  print: characters(characterClasses.print),
  punct: characters(characterClasses.punct),
  space: characters(characterClasses.space),
  true: booleans(true),
  upper: characters(characterClasses.upper),
  wideinteger: integers(2n ** 64n),
  wordchar: characters(characterClasses.wordchar),
  xdigit: characters(characterClasses.xdigit),
};

export function dictFailure(value: Value): number | undefined {
  return listFailure(value) ?? (toList(value).length % 2 === 0 ? undefined : NO_INDEX);
}

/** The empty string belongs to every class, but under `-strict` only to the collections. */
function failureIndex(test: ClassTest, value: Value, strict: boolean): number | undefined {
  if (test === listFailure || test === dictFailure || typeof value === 'number' || str(value) !== '')
    return test(value);
  return strict ? 0 : undefined;
}

const USAGE = '?-strict? ?-failindex var? str';
const options = new Choices('option', ['-strict', '-failindex']);

export function defineStringIs(classes: Record<string, ClassTest>): Definition {
  const names = new Choices('class', Object.keys(classes));
  return define(
    `class ${USAGE}`,
    (interp, args) => {
      const name = names.match(args[1]);
      const last = args.length - 1;
      let strict = false;
      let variable: Value | undefined;
      for (let i = 2; i < last; i++) {
        if (options.match(args[i]) === '-strict') strict = true;
        else if (++i < last) variable = args[i];
        else throw wrongArgs([args[0], name], USAGE, 2);
      }
      const index = failureIndex(classes[name], args[last], strict);
      if (index !== undefined && variable !== undefined) setVar(interp, str(variable), index);
      return bool(index === undefined);
    },
    {
      options,
      syntax: `(${names.names.map((name) => `'${name}'`).join(' | ')}) OPTIONS string`,
      optionValues: '-failindex:writtenVariable',
    },
  );
}
