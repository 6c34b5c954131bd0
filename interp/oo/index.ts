// TclOO, the object system.
import { type Family, within } from '../core/definition.js';
import { copy } from './copy.js';
import { defineClass, defineObject, unknownDefinition } from './define.js';
import { classDefinitions, objectDefinitions } from './definitions.js';
import { setUpHome, setUpObjects } from './foundation.js';
import { helpers } from './helpers.js';
import { infoClass, infoObject } from './info.js';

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
    setUp: setUpHome,
    initialize: { oo: setUpObjects },
  },
];
