// The Tcl that reports on loaded code. It runs on both engines, in Tcl 8.5 and later. Only
// refusals.tcl calls what it finds.
import { tclWord } from '../../engine/engine.js';
import commands from './commands.tcl';
import homes from './homes.tcl';
import json from './json.tcl';
import lookUp from './look-up.tcl';
import ownership from './ownership.tcl';
import refusals from './refusals.tcl';
import snit from './snit.tcl';
import survey from './survey.tcl';
import tcloo from './tcloo.tcl';

const NAMESPACE = '::tcl::tclman::probe';

export const PROBE = `namespace eval ${NAMESPACE} {${[json, ownership, commands, tcloo, snit, survey, lookUp, homes, refusals].join('\n')}}`;

/** A call of one of the probe's procedures. */
export function probeCall(name: string, ...words: (string | string[])[]): string {
  const quoted = words.map((word) => (Array.isArray(word) ? `[list ${word.map(tclWord).join(' ')}]` : tclWord(word)));
  return [`${NAMESPACE}::${name}`, ...quoted].join(' ');
}
