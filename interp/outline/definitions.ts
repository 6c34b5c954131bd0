// The signatures of procedures and classes, from the code that defines them.
import type { Pattern, Signature } from '../signatures/signature.js';
import { elementsOf } from './elements.js';
import { type Call, type Definition, type Parameter, type Scope, wordWithRole } from './outline.js';
import { outlineScript } from './read.js';

type Formal = Pick<Parameter, 'name' | 'defaultValue'>;

function isVariadic(parameters: Formal[]): boolean {
  return parameters.at(-1)?.name === 'args';
}

/** A parameter with a default is still required if one without comes after it. */
function takes(parameters: Formal[]): Pick<Signature, 'forms' | 'usage'> {
  const named = isVariadic(parameters) ? parameters.slice(0, -1) : parameters;
  const required = named.findLastIndex(({ defaultValue }) => defaultValue === undefined) + 1;
  const form = named.map(({ name }, index): Pattern => {
    const placeholder: Pattern = { kind: 'placeholder', name };
    return index < required ? placeholder : { kind: 'optional', items: [placeholder] };
  });
  const usage = named.map(({ name, defaultValue }) => (defaultValue === undefined ? name : `?${name}?`));
  if (isVariadic(parameters)) {
    form.push({ kind: 'optional', items: [{ kind: 'repeated', items: [{ kind: 'placeholder', name: 'arg' }] }] });
    usage.push('?arg ...?');
  }
  return { forms: [form], usage: usage.join(' ') };
}

/** Whether a body can reach the variables of its caller, or passes on to something that may. */
function reachesCaller({ calls, variables }: Scope): boolean {
  const isReaching = ({ match }: Call): boolean => ['caller', 'any'].includes(match?.signature.effect ?? '');
  return variables.some(({ role }) => role === 'outerVariable') || calls.some(isReaching);
}

function raisesError({ name, words }: Call): boolean {
  return name === 'error' || name === 'throw' || (name === 'return' && words[2]?.text === 'error');
}

/** The `switch` on the first parameter, if the body does nothing with that parameter before. */
function dispatchOn(parameter: Formal, scope: Scope): Call | undefined {
  const first = scope.variables.find(({ name, role }) => name === parameter.name && role !== 'parameters');
  const { call } = first ?? {};
  const isExact = call?.words.slice(1, -2).every(({ text }) => text === '-exact' || text === '--');
  const isOnParameter = call?.name === 'switch' && call.words.at(-2)?.variable === parameter.name;
  const isAlwaysReached = call?.body.scope === scope && call.body.role !== 'script';
  const mayReturn = scope.calls.some(({ name, start }) => name === 'return' && start < (call?.start ?? 0));
  return isExact && isOnParameter && isAlwaysReached && !mayReturn ? call : undefined;
}

/** A procedure that picks its own subcommands has them as the patterns of a `switch`. */
function subcommandsIn(source: string, parameters: Formal[], scope: Scope): Signature | undefined {
  const dispatch = parameters[0] && parameters[0].defaultValue === undefined && dispatchOn(parameters[0], scope);
  const word = dispatch ? wordWithRole(dispatch, 'arms') : undefined;
  const arms = word?.text === undefined ? undefined : elementsOf(source, word);
  if (!Array.isArray(arms) || arms.length < 2) return undefined;
  const hasDefault = arms.at(-2)?.text === 'default';
  const fallback = scope.calls.filter(
    ({ start, body }) => start > arms[arms.length - 1].start && body.parent === dispatch,
  );
  const patterns = arms.filter((_, index) => index % 2 === 0).slice(0, hasDefault ? -1 : undefined);
  const rest = takes(parameters.slice(1));
  return {
    subcommands: new Map(patterns.map(({ text = '' }) => [text, rest])),
    hasOtherSubcommands: !hasDefault || fallback.length !== 1 || !raisesError(fallback[0]),
    isExact: true,
  };
}

function signatureOfRoutine(source: string, parameters: Formal[] | undefined, scope: Scope | undefined): Signature {
  const effect = !scope || reachesCaller(scope) ? 'variables' : 'contained';
  if (!parameters) return { effect };
  const dispatch = scope && subcommandsIn(source, parameters, scope);
  if (!dispatch) return { ...takes(parameters), effect };
  const subcommands = new Map(
    [...(dispatch.subcommands ?? [])].map(([name, one]) => [name, { ...one, effect } as const]),
  );
  const { forms, usage } = takes(parameters);
  return { ...dispatch, subcommands, forms: dispatch.hasOtherSubcommands ? forms : undefined, usage, effect };
}

/** Of a procedure or a method in the script `source`. */
export function signatureOfDefinition(source: string, { parameters, scope }: Definition): Signature {
  return signatureOfRoutine(source, parameters, scope);
}

/** Of a procedure that an interpreter has. Without its body, it may do anything to its caller's variables. */
export function signatureOfProcedure(parameters: Formal[], body?: string): Signature {
  const scope = body === undefined ? undefined : outlineScript(body, { isProcedureBody: true }).top.scope;
  return signatureOfRoutine(body ?? '', parameters, scope);
}

/** Of a class, given that of its constructor and of its objects. */
export function signatureOfClass(construction: Signature | undefined, instance: Signature): Signature {
  const name: Pattern = { kind: 'placeholder', name: 'objectName', role: 'newCommand' };
  const rest: Pattern[] = [
    { kind: 'optional', items: [{ kind: 'repeated', items: [{ kind: 'placeholder', name: 'arg' }] }] },
  ];
  const { forms = [rest], usage = '?arg ...?' } = construction?.subcommands ? {} : (construction ?? {});
  const making = { instance, effect: 'contained' } as const;
  return {
    isExact: true,
    subcommands: new Map<string, Signature>([
      ['create', { ...making, forms: forms.map((form) => [name, ...form]), usage: `objectName ${usage}`.trim() }],
      ['new', { ...making, forms, usage }],
      ['destroy', { forms: [[]], usage: '', effect: 'contained' }],
    ]),
  };
}
