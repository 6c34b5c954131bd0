// Commands that read, write or link a variable whose name is spelled out.
import {
  dictAppend,
  dictIncrement,
  dictListAppend,
  dictSet,
  dictSetPath,
  dictUnsetPath,
} from '../../commands/collections/dict-operations.js';
import { listRest, listSet, listSetPath } from '../../commands/collections/list-operations.js';
import { variableExists } from '../../commands/introspection/info/variables.js';
import { tailOf } from '../../commands/language/variables.js';
import { frameAt } from '../../core/frame.js';
import { pointAt } from '../../core/variable-lifetime.js';
import { findVariable, isElementName } from '../../core/variable-lookup.js';
import { locate } from '../../core/variables-by-name.js';
import type { Part, Word } from '../../syntax/tree.js';
import { toList } from '../../values/collections.js';
import { TclDouble } from '../../values/double.js';
import { parseNumber } from '../../values/numbers.js';
import { appendText } from '../../values/text.js';
import { str, type Value } from '../../values/value.js';
import { initially, unsetElement } from '../cells.js';
import { asList, asString } from '../conversions.js';
import { Declaration, NamespaceLinks } from '../links.js';
import type { Operand, Output } from '../output.js';
import type { Place } from '../places.js';
import type { Inliner, Translator } from '../translator.js';
import { literals } from './literals.js';
import { areIntegers, isSafe } from './operators.js';

/** The place that a word such as `x` or `a($i)` names. Emits nothing if it gives undefined. */
function placeOf(to: Translator, { literal, parts }: Word): Place | undefined {
  if (literal !== undefined) return to.places.of(str(literal));
  const [first, last] = [parts[0], parts[parts.length - 1]];
  if (typeof first !== 'string' || typeof last !== 'string' || !first.includes('(') || !last.endsWith(')'))
    return undefined;
  const open = first.indexOf('(');
  const index: Part[] = [first.slice(open + 1), ...parts.slice(1, -1), last.slice(0, -1)];
  return to.places.of(first.slice(0, open), to.index(index.filter((part) => part !== '')));
}

/** JavaScript that changes the value in `old`, and is true if it could. */
type Change = (out: Output, old: string, args: Operand[]) => string;

function assigning(newValue: Change): Change {
  return (out, old, args) => `${old} !== undefined && (${old} = ${newValue(out, old, args)}, true)`;
}

/**
 * A variable with a plain value is changed on the spot, and so is a new local one, which counts as `empty`.
 * The command itself sees to any other. `arity` counts the words after the variable's name.
 */
function updating(arity: [min: number, max: number], empty: Value | undefined, change: Change): Inliner {
  return (to, words, builtin) => {
    const { out } = to;
    const place = words.length > arity[0] && words.length - 1 <= arity[1] ? placeOf(to, words[0]) : undefined;
    if (place === undefined) return undefined;
    const args = to.words(words.slice(1));
    const orEmpty = empty === undefined ? '' : ` ?? ${out.safeCall(initially, 'cell', out.constant(empty))}`;
    const result = out.compute(`(cell = ${place.cell}).value${orEmpty}`);
    const name = place.index === undefined ? place.name : `${place.name} + '(' + ${place.index} + ')'`;
    const general = out.capture(() =>
      out.emit(`${result.code} = ${to.callBuiltin(builtin, [{ code: name, type: 'string' }, ...args]).code};`),
    );
    out.emit(`if (${change(out, result.code, args)}) cell.value = ${result.code};`);
    out.emit(`else {\n${general}\n${place.rebound}; }`);
    return result;
  };
}

function lastOf(args: Operand[]): string {
  return args[args.length - 1].code;
}

function slotNames(to: Translator, words: readonly Word[]): string[] | undefined {
  const names = literals(words)?.map(str);
  return names?.every((name) => to.places.hasSlot(name)) ? names : undefined;
}

function linkAll(
  to: Translator,
  names: string[] | undefined,
  target: (name: string, index: number) => string,
): Operand | undefined {
  names?.forEach((text, index) => {
    const { variable, name } = to.places.of(text);
    to.out.emit(`${to.out.call(pointAt, variable, name, target(name, index))};`);
  });
  return names && to.nothing;
}

const upvar: Inliner = (to, words) => {
  const { out } = to;
  const first = words.length % 2;
  const names = slotNames(
    to,
    words.filter((_, index) => index >= first && (index - first) % 2 === 1),
  );
  if (names === undefined) return undefined;
  const args = to.words(words);
  const frame = out.compute(out.call(frameAt, 'frame', first === 1 ? args[0].code : '1')).code;
  return linkAll(
    to,
    names,
    (_, i) => `${out.call(locate, 'interp', asString(out, args[first + 2 * i]), "'access'", frame)}[0]`,
  );
};

const lassign: Inliner = (to, words, _, wanted) => {
  const { out, places } = to;
  const names = literals(words.slice(1));
  if (names === undefined) return undefined;
  const list = out.compute(out.call(toList, to.words([words[0]])[0].code)).code;
  names.forEach((name, i) => {
    places.write(places.of(str(name)), { code: `${i} < ${list}.length ? ${list}.at(${i}) : ''`, type: 'value' });
  });
  return wanted ? out.compute(out.call(listRest, list, `${names.length}`)) : to.nothing;
};

/** A double of one digit has the same string at every precision, so a sum that starts from `0.0` starts from a double. */
function assigned(to: Translator, word: Word): Operand {
  const isDouble = typeof word.literal === 'string' && /^-?\d\.0$/.test(word.literal);
  return isDouble ? to.out.literal(new TclDouble(Number(word.literal))) : to.word(word);
}

export const variableInliners: Record<string, Inliner> = {
  set(to, words) {
    const place = placeOf(to, words[0]);
    return place && (words.length === 1 ? to.places.read(place) : to.places.write(place, assigned(to, words[1])));
  },
  incr: updating([0, 1], 0, (out, old, [given = out.literal(1)]) => {
    const { code, type } = given;
    const amount =
      type === 'integer'
        ? given
        : out.compute(`typeof ${code} === 'number' ? ${code} : ${out.safeCall(parseNumber, code)}`);
    return `${areIntegers({ code: old, type: 'value' }, amount)} && ${isSafe(`${old} += ${amount.code}`, old)}`;
  }),
  append: updating(
    [1, Infinity],
    '',
    assigning((out, old, args) => args.reduce((text, { code }) => out.call(appendText, text, code), old)),
  ),
  lappend: updating(
    [1, Infinity],
    '',
    assigning((out, old, args) => out.call(toList, old) + args.map(({ code }) => `.appended(${code})`).join('')),
  ),
  lset: updating(
    [2, Infinity],
    undefined,
    assigning((out, old, args) =>
      args.length === 2
        ? out.call(listSet, old, args[0].code, lastOf(args))
        : out.call(listSetPath, old, asList(out, args.slice(0, -1)), lastOf(args)),
    ),
  ),
  'dict set': updating(
    [2, Infinity],
    '',
    assigning((out, old, args) =>
      args.length === 2
        ? out.call(dictSet, old, args[0].code, lastOf(args))
        : out.call(dictSetPath, old, asList(out, args.slice(0, -1)), lastOf(args)),
    ),
  ),
  'dict incr': updating(
    [1, 2],
    '',
    assigning((out, old, [key, amount]) => out.call(dictIncrement, old, key.code, amount?.code ?? '1')),
  ),
  'dict append': updating(
    [2, 2],
    '',
    assigning((out, old, [key, text]) => out.call(dictAppend, old, key.code, text.code)),
  ),
  'dict lappend': updating(
    [2, 2],
    '',
    assigning((out, old, [key, item]) => out.call(dictListAppend, old, key.code, item.code)),
  ),
  'dict unset': updating(
    [1, Infinity],
    '',
    assigning((out, old, path) => out.call(dictUnsetPath, old, asList(out, path))),
  ),
  lassign,
  unset(to, words) {
    const place = words.length === 1 && words[0].literal === undefined ? placeOf(to, words[0]) : undefined;
    if (place !== undefined) to.out.emit(`${to.out.call(unsetElement, 'interp', place.name, `${place.index}`)};`);
    return place && to.nothing;
  },
  'info exists'(to, [word]) {
    const { out } = to;
    const place = placeOf(to, word);
    if (place === undefined) return undefined;
    const general = out.call(
      variableExists,
      place.rebound === place.variable ? place.variable : out.call(findVariable, 'interp', place.name),
      place.name,
      place.index === undefined ? 'undefined' : `'' + ${place.index}`,
    );
    return out.compute(`${place.cell}.value !== undefined || ${general}`, 'boolean');
  },
  global: (to, words) => linkAll(to, slotNames(to, words), (name) => `interp.global.variables.ensure(${name}).target`),
  variable(to, words) {
    const { out, places } = to;
    const name = words.length === 1 ? words[0].literal?.toString() : undefined;
    if (name === undefined || isElementName(name) || !places.hasSlot(tailOf(name))) return undefined;
    const declaration = new Declaration(name, tailOf(name), places.slotOf(tailOf(name)));
    out.emit(`${out.marked(`${out.constant(declaration)}.link(interp)`)};`);
    return to.nothing;
  },
  'namespace upvar'(to, [namespace, ...pairs]) {
    const { out, places } = to;
    // A name that could have a slot is simple, and no element's.
    const names = pairs.length % 2 === 0 ? slotNames(to, pairs) : undefined;
    if (names === undefined) return undefined;
    const links = names.flatMap((local, i) =>
      i % 2 === 1 ? { other: names[i - 1], local, slot: places.slotOf(local) } : [],
    );
    const [name] = to.words([namespace]);
    out.emit(`${out.marked(`${out.constant(new NamespaceLinks(links))}.link(interp, ${name.code})`)};`);
    return to.nothing;
  },
  upvar,
};
