import type { Command, DirectCall } from '../../core/command.js';
import { createCommand, deleteCommand, findCommand, renameCommand, unchecked } from '../../core/command-table.js';
import { define, type Family } from '../../core/definition.js';
import { caught, unlessFailed } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { findNamespace, type Namespace, splitName } from '../../core/namespace.js';
import { requireNamespace } from '../../core/namespace-tree.js';
import { Parameters } from '../../core/parameters.js';
import { PerInterp } from '../../core/per-interp.js';
import { type CallStyle, callProcedure, Procedure } from '../../core/procedure.js';
import { siteOf } from '../../core/site.js';
import type { Outcome } from '../../core/task.js';
import { elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { Memo } from '../../values/memo.js';
import { ellipsis, str, type Value } from '../../values/value.js';
import { returning } from './errors.js';

class ProcStyle implements CallStyle, DirectCall {
  readonly skip = 1;
  readonly style = this;
  command!: Command;

  constructor(readonly procedure: Procedure) {}

  holds(): boolean {
    return true;
  }

  /** `rename` may move a proc to another namespace. */
  get namespace(): Namespace {
    return this.command.namespace;
  }

  origin(): Value[] {
    return this.command.deleted ? [] : ['proc', this.command.fullName];
  }

  describe(args: readonly Value[]): string {
    return `procedure "${ellipsis(str(args[0]), 60)}"`;
  }
}

function toParameters(formals: Value, context: string): Parameters {
  try {
    return new Parameters(formals);
  } catch (thrown) {
    throw caught(thrown).addContext(context);
  }
}

/** `proc name args {}` is the usual way to turn off logging. */
function doesNothing({ parameters, body }: Procedure): boolean {
  return parameters.variadic && parameters.names.length === 1 && body === '';
}

function ignoreCall(interp: Interp): Value {
  interp.budget.step();
  return '';
}

function proc(interp: Interp, [, name, formals, body]: readonly Value[]): Value {
  const { absolute, qualifiers, tail } = splitName(str(name));
  const namespace = findNamespace(absolute ? interp.global : interp.frame.namespace, qualifiers);
  if (namespace === undefined)
    throw tclError(`can't create procedure "${name}": unknown namespace`, 'TCL', 'VALUE', 'COMMAND');
  const procedure = new Procedure(toParameters(formals, `creating proc "${tail}"`), body, siteOf(interp.activation));
  const style = new ProcStyle(procedure);
  const definition = doesNothing(procedure)
    ? unchecked(ignoreCall)
    : unchecked(
        (caller, args) => callProcedure(caller, procedure, args, style),
        () => style,
      );
  style.command = createCommand(interp, namespace, tail, definition);
  style.command.procedure = procedure;
  return '';
}

class Lambda implements CallStyle {
  readonly skip = 2;
  readonly procedure: Procedure;
  readonly namespaceName: string;
  namespace!: Namespace;

  constructor(private readonly text: string) {
    const parts = lambdaParts(text);
    if (parts.length !== 2 && parts.length !== 3) {
      throw tclError(`can't interpret "${text}" as a lambda expression`, 'TCL', 'VALUE', 'LAMBDA');
    }
    this.procedure = new Procedure(toParameters(parts[0], `parsing lambda expression "${text}"`), parts[1]);
    const name = str(parts[2] ?? '');
    this.namespaceName = name.startsWith('::') ? name : `::${name}`;
  }

  origin(): Value[] {
    return ['lambda', this.text];
  }

  describe(): string {
    return `lambda term "${ellipsis(this.text, 60)}"`;
  }
}

function lambdaParts(text: string): readonly Value[] {
  return unlessFailed(() => elements(text)) ?? [];
}

const lambdas = new PerInterp(() => new Memo((text) => new Lambda(text)));

function apply(interp: Interp, args: readonly Value[]): Outcome {
  const lambda = lambdas.of(interp).get(str(args[1]));
  lambda.namespace = lambda.namespaceName === '::' ? interp.global : requireNamespace(interp, lambda.namespaceName);
  const { parameters } = lambda.procedure;
  if (!parameters.accepts(args.length - 2)) {
    parameters.check(args.with(1, 'lambdaExpr'), 2);
  }
  return callProcedure(interp, lambda.procedure, args, lambda);
}

export const procedures: Family = {
  commands: {
    proc: define('name args body', proc, { syntax: 'name:newCommand args:parameters body:procedureBody' }),
    apply: define('lambdaExpr ?arg ...?', apply, { syntax: 'lambdaExpr:lambda arg*', effect: 'variables' }),
    rename: define(
      'oldName newName',
      (interp, args) => {
        const [oldName, newName] = [str(args[1]), str(args[2])];
        const command = findCommand(interp, oldName);
        if (command === undefined) {
          const message = `can't ${newName === '' ? 'delete' : 'rename'} "${oldName}": command doesn't exist`;
          throw tclError(message, 'TCL', 'LOOKUP', 'COMMAND', oldName);
        }
        if (newName === '') deleteCommand(interp, command);
        else renameCommand(interp, command, newName);
        return '';
      },
      { syntax: 'oldName:changedCommand newName:newCommand' },
    ),
    tailcall: define(
      '?command? ?arg ...?',
      ({ frame }, args) => {
        if (frame.layout === undefined) {
          throw tclError('tailcall can only be called from a proc, lambda or method', 'TCL', 'TAILCALL', 'ILLEGAL');
        }
        frame.tailcall = args.length === 1 ? undefined : { namespace: frame.namespace, args: args.slice(1) };
        throw returning('');
      },
      { syntax: '(command:call arg*)?', effect: 'caller' },
    ),
  },
};
