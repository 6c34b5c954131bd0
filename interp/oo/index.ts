// TclOO, the object system.
import type { Definitions, Family } from '../core/definition.js';
import { copy } from './copy.js';
import { defineClass, defineObject, unknownDefinition } from './define.js';
import { classDefinitions, objectDefinitions } from './definitions.js';
import { setUpObjects } from './foundation.js';
import { helpers } from './helpers.js';
import { infoClass, infoObject } from './info.js';

function within(namespace: string, definitions: Definitions): Definitions {
  return Object.fromEntries(Object.entries(definitions).map(([name, value]) => [`${namespace}::${name}`, value]));
}

export const oo: Family[] = [
  {
    commands: {
      'oo::copy': copy,
      'oo::define': defineClass,
      'oo::objdefine': defineObject,
      'oo::InfoClass': infoClass,
      'oo::InfoObject': infoObject,
      'oo::UnknownDefinition': unknownDefinition,
      ...within('oo::define', classDefinitions),
      ...within('oo::objdefine', objectDefinitions),
      ...within('oo::Helpers', helpers),
    },
    setUp: setUpObjects,
  },
];
