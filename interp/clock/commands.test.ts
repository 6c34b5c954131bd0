import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { sandboxHost } from '../host/sandbox.js';
import { Tcl } from '../tcl.js';

/** Tuesday 5 March 2024, 14:07:09 UTC. */
const NOW = 1_709_647_629;
const tcl = new Tcl({ host: sandboxHost({ startTime: NOW * 1000 }) });
const run = (script) => tcl.eval(`catch {${script}} result; set result`);

describe('clock', () => {
  test.each([
    ['list [clock seconds] [clock milliseconds] [expr {[clock clicks -micro] / 1000}]', `${NOW} ${NOW}000 ${NOW}000`],
    ['clock format 0', 'Thu Jan 01 00:00:00 UTC 1970'],
    ['clock format 0 -gmt 1 -format {%c|%r|%G-W%V|%f}', 'Thu Jan  1 00:00:00 1970|12:00:00 am|1970-W01|%f'],
    ['clock format 1720000000 -timezone Europe/Paris -format {%R %Z %z}', '11:46 CEST +0200'],
    ['clock format 1720000000 -timezone :America/Sao_Paulo -format %Z', '-03'],
    ['clock format -5000000000 -timezone :America/New_York -format {%Z %z}', 'LMT -045602'],
    ['clock format 1720000000 -timezone <+03>-3 -format {%R %Z}', '12:46 +03'],
    ['set env(TZ) No/Where; try {clock format 0 -format %H%z} finally {unset env(TZ)}', '00+0000'],
    ['set env(TZ) EST5EDT; try {clock format 0 -format %H%Z} finally {unset env(TZ)}', '19EST'],
    ['set env(TZ) :Asia/Tokyo; try {clock format 0 -format %H -timezone :localtime} finally {unset env(TZ)}', '09'],
    ['clock format 0 -locale fr_FR -format {%A %B}', 'jeudi janvier'],
    ['clock scan {2 JANVIER 1970} -locale fr -format {%d %B %Y}', '86400'],
    ['clock format [clock add [clock scan 1752-09-02] 1 day -locale en] -locale en -format %d', '14'],
    ['clock format [clock add [clock scan 2024-01-31] 1 month] -format %D', '02/29/2024'],
    ['clock format [clock scan {next monday 4 pm}] -format {%D %R}', '03/18/2024 16:00'],
    ['clock scan {Tue, 5 Mar 2024 09:07:09 EST}', `${NOW}`],
    ['clock scan {12:00 ist} -base 0', '23400'],
    ['clock format 0 -timezone :Atlantis', 'time zone ":Atlantis" not found'],
    ['clock format 0 -gmt 1 -timezone UTC', 'cannot use -gmt and -timezone in same call'],
    ['clock scan soon', 'unable to convert date-time string "soon": syntax error (characters 0-3)'],
    ['clock scan {mon tue}', 'unable to convert date-time string "mon tue": more than one weekday in string'],
    ['clock scan 24 -format %Y', 'input string does not match supplied format'],
    ['clock add 9007199254740991 1 day', 'requested date too large to represent'],
  ])('%s', (script, expected) => expect(run(script)).toBe(expected));
});

describe.skipIf(!tclsh)('clock agrees with tclsh', () => {
  const words = (list, separator = ' ') => fc.constantFrom(...list.split(separator));
  const between = (min, max) => fc.noBias(fc.integer({ min, max }));
  const series = (item, maxLength) => fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(' '));
  const recent = between(2e8, 1.7e9);
  const anyTime = fc.oneof(recent, between(-8e10, 2e11), between(-1.3e10, -6e9));
  // Before it, tclsh adds years backwards.
  const commonEra = anyTime.filter((time) => time > -6e10);
  const zone = words(':America/New_York :Europe/Berlin Australia/Sydney +0530 AAA-10BBB,M10.1.0,M4.1.0/3 CET-1CEST');
  const locale = words('{} en_US');
  const count = between(-50, 50);
  const unit = words('days month years weeks hours');
  const allGroups = [...'aAbBcCdegGHIjJklmMNpPQrsSuUVwWyYzZ', 'EE', 'Od'].map((group) => `%${group}`).join(' ');
  const format = series(words('%a %b %C %d %g %G %H %I %j %J %m %M %p %S %u %V %y %Y %z %T %D %U'), 6);
  const phrase = words(
    '12:30|4 pm|1:02:03 am|jan 5,|3/4/99|2001-02-03|20010203T040506|tomorrow|now|2 days|-3 weeks|1 year ago|next friday|last monday|pdt|+0100|ago',
    '|',
  );
  const night = fc.tuple(words('03-10 03-31 04-07 10-06 10-27 11-03'), between(0, 3));

  test.each([
    ['format', [anyTime, locale], (t, l) => `clock format ${t} -gmt 1 -locale ${l} -format {${allGroups}}`],
    ['zones', [recent, zone], (t, z) => `clock format ${t} -timezone ${z} -format {%+ %z}`],
    ['add', [recent, count, unit, zone], (t, n, u, z) => `clock add ${t} ${n} ${u} -timezone ${z}`],
    ['old dates', [commonEra, count, unit, locale], (t, n, u, l) => `clock add ${t} ${n} ${u} -gmt 1 -locale ${l}`],
    [
      'scan',
      [recent, format, recent],
      (t, f, base) =>
        `clock scan [clock format ${t} -format {${f}} -timezone -0330] -format {${f}} -base ${base} -gmt 1`,
    ],
    ['free form', [series(phrase, 3), recent, zone], (p, t, z) => `clock scan {${p}} -base ${t} -timezone ${z}`],
    ['clock changes', [night, zone], ([day, hour], z) => `clock scan {2024-${day} ${hour}:30} -timezone ${z}`],
  ])('%s', (_, inputs, write) => {
    const scripts = fc.sample(fc.tuple(...inputs), { numRuns: 300, seed: 1 }).map((values) => write(...values));
    const input = scripts.map((script) => `catch {${script}} result; puts $result\n`).join('');
    const expected = execFileSync(tclsh, { input, encoding: 'utf8' }).split('\n');
    expect(scripts.map((script) => [script, run(script)])).toEqual(scripts.map((script, i) => [script, expected[i]]));
  });
});
