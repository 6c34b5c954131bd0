// Blocks that want more than this engine has.
import { missingTcl9Feature } from '../../../interp/index.js';
import { tclCommands } from '../../example/vocabulary.js';
import { needs, type Rule } from '../explanation.js';
import { calledNames, passesTo } from '../names.js';
import { failedCommand, needIn, tkIn } from '../symptoms.js';

export const outsideWorld: Rule = ({ trial, error }) => {
  const lacksProgram = failedCommand(error.info) === 'exec' && trial.code.includes('auto_execok');
  const need = needIn(error) ?? (lacksProgram && 'another process');
  return need ? needs(need) : undefined;
};

export const builtIn: Rule = ({ trial, command }) => {
  if (!tclCommands.has(command)) return undefined;
  const isTakenAway = passesTo(trial.code, 'rename|hide', command) || /-safe|safe::/.test(trial.code);
  if (isTakenAway) return undefined;
  return needs(
    `"${command}", which ${trial.engine.name === 'embedded' ? 'the embedded interpreter' : 'this Tcl'} lacks`,
  );
};

export const tk: Rule = ({ trial, error, missing }) => {
  if (!missing) return undefined;
  const calls = trial.engine.name === 'embedded' ? calledNames(trial.code) : [];
  // With a widget's name left to the reader, it is still Tk that it needs most.
  return tkIn(error) || calls.some((name) => /^t?tk[_:]/.test(name)) ? needs('Tk') : undefined;
};

export const otherVersion: Rule = ({ trial, error, command }) => {
  const need = trial.unmet.get('Tcl');
  if (need) return needs(need);
  const { message, code: errorCode, info: errorInfo } = error;
  const feature = trial.context.tcl === '9.0' ? undefined : missingTcl9Feature({ message, errorCode, errorInfo });
  if (feature === undefined) return undefined;
  const flag = trial.engine.name === 'embedded' ? '--tcl 9.0' : '--tclsh tclsh9.0';
  return { message, hint: `Tcl 9 has ${feature}: try ${flag}`, isDrift: command !== '' };
};

export const missingPackage: Rule = ({ trial, error, missing, command }) => {
  const [need] = trial.unmet.values();
  const isLacking = command !== '' || missing?.kind === 'namespace' || /^unknown .*subcommand/.test(error.message);
  return need && isLacking ? needs(need) : undefined;
};
