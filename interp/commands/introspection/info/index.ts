import type { Command } from '../../../core/command.js';
import { defineEnsemble, type Family } from '../../../core/definition.js';
import type { Ensemble } from '../../../core/ensemble.js';
import { script } from '../../../packages/source.js';
import { TclDict } from '../../../values/dict.js';
import { args, body, commands, defaultValue, functions, procs } from './commands.js';
import { cmdcount, complete, coroutine, errorstack, level } from './execution.js';
import { frame } from './frame.js';
import * as installation from './installation.js';
import { exists, globals, locals, vars } from './variables.js';

const subcommands = {
  args,
  body,
  cmdcount,
  commands,
  complete,
  coroutine,
  default: defaultValue,
  errorstack,
  exists,
  frame,
  functions,
  globals,
  hostname: installation.hostname,
  level,
  library: installation.library,
  loaded: installation.loaded,
  locals,
  nameofexecutable: installation.nameofexecutable,
  patchlevel: installation.patchlevel,
  procs,
  script,
  sharedlibextension: installation.sharedlibextension,
  tclversion: installation.tclversion,
  vars,
};

const fullMaps = new WeakMap<TclDict, TclDict>();

export const info: Family = {
  commands: { info: defineEnsemble('tcl::info', subcommands) },
  setUp(interp) {
    const { settings } = (interp.global.commands.get('info') as Command).ensemble as Ensemble;
    const own = settings.map as TclDict;
    settings.map =
      fullMaps.get(own) ?? TclDict.shared([...own.pairs(), 'object', '::oo::InfoObject', 'class', '::oo::InfoClass']);
    fullMaps.set(own, settings.map);
  },
};
