// Blocks that want more than this engine has.
import { builtinSignatures, hasWord, missingTcl9Feature } from '../../../interp/internal.js';
import { calledNames, readCode } from '../../example/code.js';
import { needs, type SkipRule, type StepError } from '../cause.js';
import { refusedNeed, TK } from '../needs.js';
import { failedCommand, isOfTk, needIn } from '../symptoms.js';

/** An example may raise an error of its own, in words that sound like the system's. */
function isOwnWording({ runner, error }: StepError): boolean {
  const raisers = runner.code.flatMap((code) => readCode(code).calls.map((call) => ({ code, ...call })));
  return raisers.some(({ code, name, words }) => {
    const texts = ['error', 'throw', 'return'].includes(name ?? '') ? words.slice(1) : [];
    return texts.some(({ text, start, end, prefix }) => {
      const message = text ?? code.slice(start + 1, end - 1).replaceAll('\\', '');
      return prefix !== '' && error.message.startsWith(prefix) && needIn({ ...error, code: [], message }) !== undefined;
    });
  });
}

export const outsideWorld: SkipRule = (raised) => {
  const { runner, error } = raised;
  const lacksProgram = failedCommand(error.info) === 'exec' && runner.calls('auto_execok');
  const need = needIn(error) ?? (lacksProgram ? refusedNeed('process') : undefined);
  return need && !isOwnWording(raised) ? needs(need) : undefined;
};

export const builtIn: SkipRule = ({ runner, command }) => {
  if (command.includes('::') || !builtinSignatures().get(command)) return undefined;
  if (runner.removes(command) || runner.mentions('safe')) return undefined;
  const isEmbedded = runner.engine.name === 'embedded';
  return needs(isEmbedded ? refusedNeed(command) : { kind: 'other', what: `"${command}", which this Tcl lacks` });
};

export const tk: SkipRule = async ({ runner, error, missing }) => {
  if (!missing) return undefined;
  // With a widget's name left to the reader, it is still Tk that it needs most.
  const callsTk = runner.code.flatMap(calledNames).some((name) => /^t?tk[_:]/.test(name));
  return (isOfTk(error) || callsTk) && !(await runner.hasTk()) ? needs(TK) : undefined;
};

export const otherVersion: SkipRule = ({ runner, error, command }) => {
  const need = runner.unmet.get('Tcl');
  if (need) return needs(need);
  const { message, code: errorCode, info: errorInfo } = error;
  const feature = runner.context.tcl === '9.0' ? undefined : missingTcl9Feature({ message, errorCode, errorInfo });
  if (feature === undefined) return undefined;
  const flag = runner.engine.name === 'embedded' ? '--tcl 9.0' : '--tclsh tclsh9.0';
  return { message, hint: `Tcl 9 has ${feature}: try ${flag}`, isUnexpected: command !== '' };
};

export const missingPackage: SkipRule = ({ runner, error, missing, command }) => {
  const [need] = runner.unmet.values();
  const isLacking = command !== '' || missing?.kind === 'namespace' || /^unknown .*subcommand/.test(error.message);
  return need && isLacking ? needs(need) : undefined;
};

/** Only a terminal or a serial port has these options. */
export const terminal: SkipRule = ({ step, error }) => {
  const isOfTerminal = /^bad option "-(inputmode|winsize|mode|handshake|queue|ttycontrol|ttystatus|xchar)"/.test(
    error.message,
  );
  const isStandard = ['stdin', 'stdout', 'stderr'].some((name) => hasWord(step.code, name));
  return isOfTerminal && isStandard ? needs({ kind: 'other', what: 'a terminal' }) : undefined;
};
