// Blocks that want more than this engine has.
import { isTkCommand, tcl9Commands, tclCommands } from '../../example/vocabulary.js';
import { needs, type Rule } from '../explanation.js';
import { passesTo } from '../names.js';
import { needIn } from '../symptoms.js';

const tcl9Errors = [
  /^unknown or ambiguous subcommand "(getdef|getwithdefault|insert|for|default|home|tempdir|tildeexpand|cmdtype|consts)"/,
  /^bad (option "-(command|stride)": must be -all|class "dict")|^unknown encoding "utf-(16|32)/,
  /^invalid command name "tcl::mathfunc::is(finite|inf|nan|normal|subnormal|unordered)"/,
];

export const outsideWorld: Rule = ({ error }) => {
  const need = needIn(error);
  return need ? needs(need) : undefined;
};

export const builtIn: Rule = ({ trial, command }) => {
  const isTakenAway = passesTo(trial.code, 'rename|hide', command) || /-safe|safe::/.test(trial.code);
  if (!tclCommands.has(command) || isTakenAway) return undefined;
  return needs(
    `"${command}", which ${trial.engine.name === 'embedded' ? 'the embedded interpreter' : 'this Tcl'} lacks`,
  );
};

export const tk: Rule = ({ trial, missing, command }) => {
  if (!missing) return undefined;
  const calls = trial.engine.name === 'embedded' ? (trial.code.match(/(?<=^[ \t]*|\[)[\w.:]+(?= )/gm) ?? []) : [];
  const isTks = /^t?tk(_|::|$)/.test(missing.name) || isTkCommand(command);
  // With a widget's name left to the reader, it is still Tk that it needs most.
  return isTks || calls.some((name) => /^(::)?t?tk[_:]/.test(name)) ? needs('Tk') : undefined;
};

export const otherVersion: Rule = ({ trial, error: { message }, command }) => {
  const need = trial.unmet.get('Tcl');
  if (need) return needs(need);
  if (!tcl9Commands.has(command) && !tcl9Errors.some((pattern) => pattern.test(message))) return undefined;
  const hint = `this is Tcl 9: try ${trial.engine.name === 'embedded' ? '--tcl 9.0' : '--tclsh tclsh9.0'}`;
  return { message, hint, isDrift: command !== '' };
};

export const missingPackage: Rule = ({ trial, error, missing, command }) => {
  const [need] = trial.unmet.values();
  const isLacking = command !== '' || missing?.kind === 'namespace' || /^unknown .*subcommand/.test(error.message);
  return need && isLacking ? needs(need) : undefined;
};
