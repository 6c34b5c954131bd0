// What Tcl 9 adds to TclOO.
import type { Family } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { objectSystemOf } from '../../oo/system.js';
import { configurableCommands, setUpConfigurable } from './configurable.js';
import { definingCommands, definitionNamespaceOf, setUpDefinitionNamespaces } from './definitions.js';
import { addMyclass, helperCommands } from './helpers.js';
import { infoCommands } from './info.js';
import { setUpMetaclasses } from './metaclasses.js';
import { setUpSlots } from './slots.js';

function setUp(interp: Interp): void {
  const system = objectSystemOf(interp);
  for (const object of system.objects.values()) addMyclass(object);
  system.onCreate = addMyclass;
  system.definitionNamespaceOf = definitionNamespaceOf;
  setUpDefinitionNamespaces(system);
  setUpSlots(system);
  setUpMetaclasses(system);
  setUpConfigurable(system);
}

export function objects(): Family {
  return {
    commands: { ...definingCommands(), ...helperCommands(), ...infoCommands(), ...configurableCommands() },
    initialize: { oo: setUp },
  };
}
