// The signatures of procedures and classes, from the code that defines them.
import type { Pattern, Signature } from '../signatures/signature.js';
import { isNamed, type Routine, usesOf } from './flow.js';
import type { Call, Definition, Parameter, Scope, VariableUse } from './outline.js';
import { optionDefaults, ownOptions } from './own-options.js';
import { subcommandChoice } from './own-subcommands.js';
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

/** A default such as `{}` or `-1` often only marks that no argument was given, and the body then finds the real one. */
function isFinalDefault({ name, defaultValue = '' }: Formal, { source, scope }: Routine): boolean {
  const isTested = ({ call, body }: VariableUse): boolean => {
    const test = body.role === 'expression' ? body : call && isNamed(call, 'string', 'switch') ? call : undefined;
    return (
      test !== undefined &&
      source
        .slice(test.start, test.end)
        .split(/[\s"{}()=!<>\]]+/)
        .includes(defaultValue)
    );
  };
  const isMarker = defaultValue === '' || defaultValue === '-1';
  return !isMarker && usesOf(name, scope).every((use) => use.role === 'substitution' && !isTested(use));
}

/** An option's value is reached in many ways, so any test that has both its name and the preset makes that a marker. */
function isFinalPreset([option, value]: [string, string], { source, scope }: Routine): boolean {
  const conditions = scope.calls.flatMap(({ words }) => words.filter(({ role }) => role === 'expression'));
  const isTested = conditions.some(({ start, end }) => {
    const words = source.slice(start, end).split(/[^\w.]+/);
    return words.includes(option.slice(1)) && (words.includes(value) || value === '0');
  });
  return value !== '' && value !== '-1' && !isTested;
}

function defaultsOf(parameters: Formal[], routine: Routine): Signature['defaults'] {
  const optional = parameters.filter(({ defaultValue }) => defaultValue !== undefined);
  const ofParameters = optional.map(
    (one) => [one.name, isFinalDefault(one, routine) ? one.defaultValue : undefined] as const,
  );
  const ofOptions = isVariadic(parameters) ? optionDefaults(routine).filter((one) => isFinalPreset(one, routine)) : [];
  return new Map([...ofParameters, ...ofOptions]);
}

function subcommandsIn(parameters: Formal[], routine: Routine, effect: Signature['effect']): Signature | undefined {
  const [first] = parameters;
  const isOnlyArgs = parameters.length === 1 && isVariadic(parameters);
  const choice = first && first.defaultValue === undefined && subcommandChoice(first.name, isOnlyArgs, routine);
  if (!choice || (isOnlyArgs && choice.names.some((name) => !/^\w/.test(name)))) return undefined;
  const rest = { ...takes(isOnlyArgs ? parameters : parameters.slice(1)), effect };
  return {
    subcommands: new Map(choice.names.map((name) => [name, rest])),
    hasOtherSubcommands: !choice.isClosed,
    isExact: choice.isExact,
    ...(choice.isClosed && { forms: undefined }),
  };
}

function optionsIn(parameters: Formal[], routine: Routine): Signature | undefined {
  const found = isVariadic(parameters) ? ownOptions(routine) : undefined;
  if (!found) return undefined;
  const { takesNothingElse, ...options } = found;
  const [named] = takes(parameters.slice(0, -1)).forms ?? [];
  return takesNothingElse ? { ...options, forms: [[...named, { kind: 'options' }]] } : options;
}

function signatureOfRoutine(source: string, parameters: Formal[] | undefined, scope: Scope | undefined): Signature {
  const effect = !scope || reachesCaller(scope) ? 'variables' : 'contained';
  if (!parameters) return { effect };
  if (!scope) return { ...takes(parameters), effect };
  const routine = { source, scope };
  const readsArgs = usesOf('args', scope).some(({ call }) => !call || !isNamed(call, 'llength'));
  return {
    ...takes(parameters),
    effect,
    defaults: defaultsOf(parameters, routine),
    usesRest: isVariadic(parameters) && readsArgs,
    ...(subcommandsIn(parameters, routine, effect) ?? optionsIn(parameters, routine)),
  };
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
