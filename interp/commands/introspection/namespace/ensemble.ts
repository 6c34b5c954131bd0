// `namespace ensemble`.
import { findCommand, requireCommand } from '../../../core/command-table.js';
import { Choices, define, defineGroup, wrongArgs } from '../../../core/definition.js';
import { Ensemble, type EnsembleSettings } from '../../../core/ensemble.js';
import type { Interp } from '../../../core/interp.js';
import { ensureNamespace, type Namespace, splitName } from '../../../core/namespace.js';
import { elements, toDict, toList } from '../../../values/collections.js';
import { tclError } from '../../../values/completion.js';
import { TclDict } from '../../../values/dict.js';
import { TclList } from '../../../values/list.js';
import { toBoolean } from '../../../values/numbers.js';
import { bool, str, type Value } from '../../../values/value.js';

interface Option {
  get(ensemble: Ensemble): Value;
  parse(value: Value, namespace: Namespace): Partial<EnsembleSettings>;
}

function listOption(key: 'parameters' | 'subcommands' | 'unknown'): Option {
  return {
    get: ({ settings }) => settings[key] ?? '',
    parse: (value) => ({ [key]: toList(value).length === 0 ? undefined : value }),
  };
}

/** Each target's command is qualified now, by the namespace that set the map. */
function parseMap(value: Value, namespace: Namespace): TclDict | undefined {
  let map = toDict(value);
  const pairs = map.pairs();
  for (let i = 0; i < pairs.length; i += 2) {
    const target = elements(pairs[i + 1]);
    if (target.length === 0) {
      throw tclError('ensemble subcommand implementations must be non-empty lists', 'TCL', 'ENSEMBLE', 'EMPTY_TARGET');
    }
    const name = str(target[0]);
    if (!name.startsWith('::')) map = map.with(str(pairs[i]), new TclList(target.with(0, namespace.qualify(name))));
  }
  return map.size === 0 ? undefined : map;
}

const OPTIONS = {
  '-map': {
    get: ({ settings }) => settings.map ?? '',
    parse: (value, namespace) => ({ map: parseMap(value, namespace) }),
  },
  '-namespace': {
    get: ({ namespace }) => namespace.fullName,
    parse: () => {
      throw tclError('option -namespace is read-only', 'TCL', 'ENSEMBLE', 'READ_ONLY');
    },
  },
  '-parameters': listOption('parameters'),
  '-prefixes': { get: ({ settings }) => bool(settings.prefixes), parse: (value) => ({ prefixes: toBoolean(value) }) },
  '-subcommands': listOption('subcommands'),
  '-unknown': listOption('unknown'),
} satisfies Record<string, Option>;

const CONFIGURE_OPTIONS = new Choices('option', Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]);
const CREATE_OPTIONS = new Choices('option', [
  '-command',
  ...CONFIGURE_OPTIONS.names.filter((name) => name !== '-namespace'),
]);

const CREATE_USAGE = '?option value ...?';

const create = define(
  CREATE_USAGE,
  (interp, args) => {
    const { namespace } = interp.frame;
    if (namespace.state !== 'alive') {
      throw tclError('tried to manipulate ensemble of deleted namespace', 'TCL', 'ENSEMBLE', 'DEAD');
    }
    if (args.length % 2 === 0) throw wrongArgs(args, CREATE_USAGE);
    const settings: EnsembleSettings = { prefixes: true };
    let [home, name] = [namespace.parent ?? namespace, namespace.name];
    for (let i = 1; i < args.length; i += 2) {
      const option = CREATE_OPTIONS.match(args[i]);
      if (option !== '-command') Object.assign(settings, OPTIONS[option].parse(args[i + 1], namespace));
      else {
        const { absolute, qualifiers, tail } = splitName(str(args[i + 1]));
        [home, name] = [ensureNamespace(absolute ? interp.global : namespace, qualifiers), tail];
      }
    }
    return new Ensemble(interp, namespace, home, name, settings).command.fullName;
  },
  { options: CREATE_OPTIONS, syntax: 'OPTIONS', optionValues: '* -command:newCommand' },
);

function requireEnsemble(interp: Interp, name: Value): Ensemble {
  const { ensemble } = requireCommand(interp, str(name)).origin;
  if (ensemble === undefined) throw tclError(`"${name}" is not an ensemble command`, 'TCL', 'LOOKUP', 'ENSEMBLE', name);
  return ensemble;
}

const CONFIGURE_USAGE = 'cmdname ?-option value ...? ?arg ...?';

const configure = define(
  CONFIGURE_USAGE,
  (interp, args) => {
    if (args.length > 3 && args.length % 2 === 1) throw wrongArgs(args, CONFIGURE_USAGE);
    const ensemble = requireEnsemble(interp, args[1]);
    if (args.length === 2) {
      return TclDict.of(CONFIGURE_OPTIONS.names.flatMap((name) => [name, OPTIONS[name].get(ensemble)]));
    }
    if (args.length === 3) return OPTIONS[CONFIGURE_OPTIONS.match(args[2])].get(ensemble);
    const settings = { ...ensemble.settings };
    for (let i = 2; i < args.length; i += 2) {
      Object.assign(settings, OPTIONS[CONFIGURE_OPTIONS.match(args[i])].parse(args[i + 1], interp.frame.namespace));
    }
    ensemble.configure(settings);
    return '';
  },
  { options: CONFIGURE_OPTIONS, syntax: 'cmdname:changedCommand (OPTIONS | OPTION)', optionValues: '*' },
);

const exists = define('cmdname', (interp, [, name]) =>
  bool(findCommand(interp, str(name))?.origin.ensemble !== undefined),
);

export const ensemble = defineGroup('subcommand ?arg ...?', { configure, create, exists }, {}, 'subcommand');
