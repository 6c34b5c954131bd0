// Compares a documented function, macro or callback type with the header's.
import type { Parameter, Prototype, WrittenType } from '../../../roff/internal.js';
import type { Answer, Questions } from './compiler.js';
import { asParameter, type FunctionType, printedFunction, safeType, spellFunction, withoutConst } from './types.js';
import type { Difference, Inquiry, Verdict } from './verdict.js';

/** A name with several types is tried with each, up to this many calls of a macro. */
const MOST_CALLS = 16;

function argumentCount(count: number): string {
  return `${count} argument${count === 1 ? '' : 's'}`;
}

function usableTypes({ types }: Parameter): (WrittenType & { code: string })[] {
  return types.flatMap((type) => {
    const code = safeType(type.text);
    return code ? { ...type, code } : [];
  });
}

/** Each way to give all the parameters a type. There is none if one has no type. */
function typings({ parameters }: Prototype): string[][] {
  return parameters.reduce<string[][]>(
    (lists, one) => lists.flatMap((list) => usableTypes(one).map(({ code }) => [...list, code])).slice(0, MOST_CALLS),
    [[]],
  );
}

function returnType({ returns }: Prototype): string | undefined {
  return returns ? safeType(returns.text) : 'void';
}

/** A macro has no types, so it is held to its number of arguments, and to a call with the documented types. */
function* compareMacro(prototype: Prototype, ask: Questions): Inquiry {
  const { name, place, parameters, isVariadic } = prototype;
  const takesCount = ask.macroTakes(name, parameters.length + Number(isVariadic));
  const returns = returnType(prototype) ?? 'void';
  const calls = (isVariadic ? [] : typings(prototype)).map((types) => {
    // A parameter that is declared in the prototype has its own name, by which it is then passed.
    const own = types.map((type, index) => (parameters[index].name ? undefined : /\W(\w+)(\[.*)?$/.exec(type)?.[1]));
    const names = own.map((one, index) => one ?? `tclman_${index}_`);
    const list = types.map((type, index) => (own[index] ? type : `__typeof__(${type}) ${names[index]}`)).join(', ');
    const result = returns === 'void' ? '' : `__typeof__(${returns}) tclman_result = `;
    const isReadable = ask.compiles('', list || 'void');
    return { isReadable, call: ask.compiles(`${result}${name}(${names.join(', ')})`, list || 'void') };
  });
  yield;
  if (!takesCount.isYes) {
    const message = `"${name}" is documented with ${argumentCount(parameters.length)}, which the macro does not take`;
    return { differences: [{ place, message, hint: `the compiler says: ${takesCount.errors[0]}` }] };
  }
  const tried = calls.filter(({ isReadable }) => isReadable.isYes).map(({ call }) => call);
  if (tried.length === 0 || tried.some(({ isYes }) => isYes)) return { differences: [] };
  const message = `the macro "${name}" cannot be called with the documented types`;
  return { differences: [{ place, message, hint: `the compiler says: ${tried[0].errors[0]}` }] };
}

/** A page may spell out some of the arguments that the dots stand for. */
function countDifference({ name, parameters, isVariadic }: Prototype, real: FunctionType): string | undefined {
  const [shown, taken] = [parameters.length, real.parameters.length];
  if (real.isVariadic ? shown >= taken + Number(!isVariadic) : shown === taken && !isVariadic) return undefined;
  const more = (has: boolean): string => (has ? ' and "..."' : '');
  return `"${name}" is documented with ${argumentCount(shown)}${more(isVariadic)}, but takes ${taken}${more(real.isVariadic)}`;
}

function* compareParts(prototype: Prototype, real: FunctionType, ask: Questions): Inquiry {
  const { name, place, returns, parameters } = prototype;
  const wrongCount = countDifference(prototype, real);
  const returnCode = returnType(prototype);
  const sameReturn = returnCode === undefined ? undefined : ask.areSame(returnCode, real.returns);
  const parts = (wrongCount ? [] : real.parameters).map((type, index) =>
    usableTypes(parameters[index]).map((written) => ({
      written,
      same: ask.areSame(asParameter(written.code), asParameter(type)),
      alike: ask.areSame(asParameter(withoutConst(written.code)), asParameter(withoutConst(type))),
    })),
  );
  yield;
  const fitting = parts.map((tried) => tried.find(({ same }) => same.isYes)?.written);
  // The compiler sees through typedefs, so the page's spelling is the better one where it is right.
  const spelt = { ...real, parameters: real.parameters.map((type, index) => fitting[index]?.text ?? type) };
  const hint = `the header has: ${spellFunction(spelt, name).replaceAll('__builtin_', '')}`;
  const differences: Difference[] = wrongCount ? [{ place, message: wrongCount, hint }] : [];
  if (sameReturn && !sameReturn.isYes) {
    const shown = returns ? `to return "${returns.text}"` : 'with no return type';
    const message = `"${name}" is documented ${shown}, but returns "${real.returns}"`;
    differences.push({ place: returns?.place ?? place, message, hint });
  }
  for (const [index, tried] of parts.entries()) {
    if (fitting[index] || tried.length === 0) continue;
    const { written, alike } = tried.find((one) => one.alike.isYes) ?? tried[0];
    const argument = parameters[index].name ? `"${parameters[index].name}"` : index + 1;
    const message = `"${name}" takes "${real.parameters[index]}" as argument ${argument}, not "${written.text}"`;
    differences.push({
      place: written.place,
      message,
      hint,
      argument: { index, type: written.text },
      isConstOnly: alike.isYes,
    });
  }
  const untyped = parts.flatMap((tried, index) => (tried.length > 0 ? [] : (parameters[index].name ?? `${index + 1}`)));
  return { differences, untyped, confirmed: fitting.flatMap((written) => written?.place ?? []) };
}

export function* compareFunction(prototype: Prototype, ask: Questions): Inquiry {
  const { kind, name, place, parameters, isVariadic } = prototype;
  // The star makes one of a function and a pointer to it, which is what a stubs table puts in its place.
  const pointer = kind === 'function' ? `&*${name}` : `&**(${name} *)0`;
  const isReal = (type: FunctionType): Answer => ask.areSame(`__typeof__(*${pointer})`, spellFunction(type, ''));
  const isDeclared = ask.compiles(`__typeof__(${name}) *tclman_declared`);
  const isMacro = ask.isMacro(name);
  const printed = ask.typeOf(pointer);
  const returns = returnType(prototype);
  const wholes = returns ? typings(prototype).map((types) => ({ returns, parameters: types, isVariadic })) : [];
  const matches = wholes.map(isReal);
  yield;
  if (!isDeclared.isYes) return isMacro.isYes && kind === 'function' ? yield* compareMacro(prototype, ask) : 'absent';
  const match = wholes[matches.findIndex(({ isYes }) => isYes)];
  if (match) {
    const chosen = parameters.map((one, at) => usableTypes(one).find(({ code }) => code === match.parameters[at]));
    return { differences: [], confirmed: chosen.flatMap((type) => type?.place ?? []) };
  }
  const real = printedFunction(printed.errors);
  // A macro may hide a function of the same name, and supply some of its arguments.
  if (real && isMacro.isYes && countDifference(prototype, real)) {
    const takesOwnCount = ask.macroTakes(name, real.parameters.length);
    yield;
    if (!takesOwnCount.isYes) return yield* compareMacro(prototype, ask);
  }
  const isConfirmed = real && isReal(real);
  const verdict: Verdict = real ? yield* compareParts(prototype, real, ask) : 'unknown';
  if (isConfirmed?.isYes) return verdict;
  if (wholes.length === 0 || isVariadic) return 'unknown';
  const hint = real ? `the header has: ${spellFunction(real, name)}` : 'compare its types with those in the header';
  return { differences: [{ place, message: `"${name}" is not declared as it is documented`, hint }] };
}
