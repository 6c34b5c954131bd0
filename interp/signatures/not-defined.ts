// The built-in commands that no `define()` declares: objects, scripts, and what the embedded interpreter lacks.
import { LEFT_OUT } from '../packages/left-out.js';
import type { Declaration } from './notation.js';

type Declarations = Record<string, Declaration>;

const anyArguments: Declaration = { effect: 'contained' };

function named(names: Iterable<string>, declaration = anyArguments): Declarations {
  return Object.fromEntries(Array.from(names, (name) => [name, declaration]));
}

function classMaking(rest: string, usage: string): Declaration {
  const method = (syntax: string, shown: string): Declaration => ({ syntax, usage: shown.trim(), effect: 'contained' });
  return {
    isExact: true,
    subcommands: {
      create: method(`name:newCommand ${rest}`, `objectName ${usage}`),
      new: method(rest, usage),
      destroy: method('', ''),
    },
  };
}

const metaclass = classMaking('script:classBody?', '?definitionScript?');

function slots(namespace: string): Declarations {
  return {
    ...named([`${namespace}::filter`, `${namespace}::mixin`]),
    [`${namespace}::variable`]: { syntax: 'name:linkedVariable*', effect: 'contained' },
  };
}

export function notDefined(defined: Declarations): Declarations {
  return {
    ...named([...LEFT_OUT.keys()].filter((name) => !(name in defined))),
    parray: { usage: 'a ?pattern?', syntax: 'a:readVariable pattern?', effect: 'pure' },
    timerate: defined.timerate ?? defined['tcl::unsupported::timerate'],
    'oo::class': metaclass,
    'oo::object': classMaking('arg*', '?arg ...?'),
    'oo::define::superclass': anyArguments,
    ...slots('oo::define'),
    ...slots('oo::objdefine'),
    'oo::Helpers::my': {
      isExact: true,
      hasOtherSubcommands: true,
      subcommands: { variable: { syntax: 'name:linkedVariable*', effect: 'contained' } },
    },
  };
}

/** Adds what Tcl 9 has and `--tcl 9.0` lacks, so that no call of it is taken for a mistake. */
export function completeTcl9(all: Declarations): void {
  Object.assign(
    all,
    named(['oo::abstract', 'oo::configurable', 'oo::singleton'], metaclass),
    named(['oo::Helpers::myclass', 'zipfs', 'tcl::process', 'tcl::build-info']),
  );
  Object.assign(all.package.subcommands ?? {}, named(['files']));
  const addOptions = (declaration: Declaration | undefined, ...names: string[]): void => {
    if (!declaration) return;
    declaration.options = [...(declaration.options ?? []), ...names];
    declaration.optionValues = [declaration.optionValues, ...names].join(' ');
  };
  addOptions(all.socket, '-backlog', '-reuseaddr', '-reuseport');
  addOptions(all.clock.subcommands?.scan, '-validate');
  Object.assign(all.info.subcommands?.loaded ?? {}, { syntax: 'interp? prefix?' });
}
