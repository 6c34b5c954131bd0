// The script that tclsh is given for one job: guards.tcl and driver.tcl, then the calls that run the job.
import { type Job, type Permission, PRELUDE, tclWord } from '../engine.js';
import DRIVER from './driver.tcl';
import GUARDS from './guards.tcl';

export interface DriverSettings {
  mark: string;
  scratch: string;
  /** Absolute paths. */
  lib: string[];
  allow: Permission[];
}

function tclList(words: string[]): string {
  return `[list ${words.map(tclWord).join(' ')}]`;
}

export function driverScript({ setup, scripts }: Job, { mark, scratch, lib, allow }: DriverSettings): string {
  return [
    `set mark ${mark}`,
    GUARDS,
    `set guard::scratch [file dirname [file normalize [file join ${tclWord(scratch)} x]]]`,
    `set guard::allowed ${tclList(allow)}`,
    DRIVER,
    `prepare ${tclList(lib)} ${tclWord(PRELUDE)}`,
    'report ready',
    ...[...setup, ...scripts].map(({ code, mayFail }) => `run ${tclWord(code)} ${mayFail ? 1 : 0}`),
    'exit',
  ].join('\n');
}
