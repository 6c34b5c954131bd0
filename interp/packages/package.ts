import { Choices, type Definition, define, defineGroup, wrongArgs } from '../core/definition.js';
import { hashOrder } from '../core/hash-order.js';
import type { Interp } from '../core/interp.js';
import type { Outcome } from '../core/task.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { bool, str, type Value } from '../values/value.js';
import { isProvided, registry } from './registry.js';
import { requirePackage } from './require.js';
import { checkRequirement, checkVersion, compareVersions, satisfies } from './version.js';

const preferences = new Choices('preference', ['latest', 'stable']);

function toVersion(value: Value): string {
  return checkVersion(str(value));
}

function toRequirements(values: readonly Value[]): string[] {
  return values.map((value) => checkRequirement(str(value)));
}

function defineRequest(
  run: (interp: Interp, name: string, requirements: string[]) => Outcome,
  effect?: 'commands',
): Definition {
  const usage = '?-exact? package ?requirement ...?';
  return define(
    usage,
    (interp, args) => {
      if (str(args[1]) !== '-exact') return run(interp, str(args[1]), toRequirements(args.slice(2)));
      if (args.length !== 4) throw wrongArgs(args, usage);
      return run(interp, str(args[2]), [`${toVersion(args[3])}-${args[3]}`]);
    },
    {
      options: new Choices('option', ['-exact']),
      syntax: 'OPTIONS package:packageName requirement*',
      takesDashesForOptions: true,
      effect,
    },
  );
}

export const packageCommand = defineGroup('option ?arg ...?', {
  forget: define('?package ...?', (interp, args) => {
    for (const name of args.slice(1)) registry.of(interp).packages.delete(str(name));
    return '';
  }),
  ifneeded: define(
    'package version ?script?',
    (interp, args) => {
      const [name, version] = [str(args[1]), toVersion(args[2])];
      if (args.length === 3) return registry.of(interp).packages.get(name)?.offerOf(version)?.script ?? '';
      registry.of(interp).offer(name, version, args[3]);
      return '';
    },
    { syntax: 'package version script:foreignScript?' },
  ),
  names: define('', (interp) => {
    const { packages } = registry.of(interp);
    const isKnown = (name: string) => isProvided(interp, name) || packages.get(name)?.offers.length !== 0;
    return new TclList(hashOrder(packages.keys()).filter(isKnown));
  }),
  prefer: define('?latest|stable?', (interp, args) => {
    const known = registry.of(interp);
    if (args.length > 1 && preferences.match(args[1]) === 'latest') known.prefersLatest = true;
    return known.prefersLatest ? 'latest' : 'stable';
  }),
  present: defineRequest((interp, name, requirements) => {
    if (isProvided(interp, name)) return requirePackage(interp, name, requirements);
    const version = /^([^-]*)(?:-\1)?$/.exec(requirements[0] ?? '')?.[1];
    throw tclError(`package ${name}${version ? ` ${version}` : ''} is not present`, 'TCL', 'LOOKUP', 'PACKAGE', name);
  }),
  provide: define('package ?version?', (interp, args) => {
    if (args.length === 2) return registry.of(interp).packages.get(str(args[1]))?.provided ?? '';
    registry.of(interp).provide(str(args[1]), toVersion(args[2]));
    return '';
  }),
  require: defineRequest(requirePackage, 'commands'),
  unknown: define('?command?', (interp, args) => {
    if (args.length === 1) return registry.of(interp).handler;
    registry.of(interp).handler = args[1];
    return '';
  }),
  vcompare: define('version1 version2', (_, args) => compareVersions(toVersion(args[1]), toVersion(args[2]))),
  versions: define('package', (interp, args) => {
    const offers = registry.of(interp).packages.get(str(args[1]))?.offers ?? [];
    return new TclList(offers.map(({ version }) => version));
  }),
  vsatisfies: define(
    'version ?requirement ...?',
    (_, args) => bool(satisfies(toVersion(args[1]), toRequirements(args.slice(2)))),
    { min: 2 },
  ),
});
