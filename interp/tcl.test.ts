import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { corpus } from '../scripts/needs.js';
import { ExitSignal, LimitError, sandboxHost, Tcl, TclError, WaitsForever } from './index.js';
import { LEFT_OUT } from './packages/left-out.js';

describe('the embedding API', () => {
  test('keeps state between calls, and none between interpreters', () => {
    const tcl = new Tcl();
    tcl.eval('set a 6');
    expect(tcl.eval('expr {$a * 7}')).toBe('42');
    expect(new Tcl().eval('info exists a')).toBe('0');
  });

  test('call substitutes nothing', () => {
    expect(new Tcl().call('string', 'cat', '$a', '[exit]', '{')).toBe('$a[exit]{');
  });

  test('an error has its code, trace and line', () => {
    const fails = () => new Tcl().eval('set a 1\nthrow {MY CODE} oops');
    expect(fails).toThrow(TclError);
    const errorInfo = 'oops\n    while executing\n"throw {MY CODE} oops"';
    expect(fails).toThrow(expect.objectContaining({ message: 'oops', errorCode: ['MY', 'CODE'], errorInfo, line: 2 }));
  });

  test('return ends a script, and break is an error', () => {
    expect(new Tcl().eval('return early; error late')).toBe('early');
    expect(() => new Tcl().eval('break')).toThrow('invoked "break" outside of a loop');
  });

  test('a function becomes a command', () => {
    const tcl = new Tcl();
    tcl.define('js::count', (...words) => words.length);
    tcl.define('nothing', () => undefined);
    tcl.define('twice', (script) => tcl.eval(script) + tcl.eval(script));
    expect(tcl.eval('list [js::count a {b c}] [nothing] [twice {incr n}]')).toBe('2 {} 12');
  });

  test('what a function throws is an error of Tcl', () => {
    const tcl = new Tcl();
    tcl.define('parse', (text) => JSON.parse(text));
    tcl.define('refuse', () => {
      throw new TclError('no', ['APP', 'NO']);
    });
    expect(tcl.eval('list [catch {parse ?}] [try refuse trap {APP NO} message {set message}]')).toBe('1 no');
  });

  test('exit and an endless wait reach the caller', () => {
    expect(() => new Tcl().eval('catch {exit 3}')).toThrow(new ExitSignal(3));
    expect(() => new Tcl().eval('vwait forever')).toThrow(WaitsForever);
  });

  test('a limit passes catch and functions, and holds until it is set again', () => {
    const tcl = new Tcl({ limits: { steps: 1000 } });
    tcl.define('nested', (script) => tcl.eval(script));
    expect(() => tcl.eval('catch {nested {while 1 {}}}')).toThrow(new LimitError('steps'));
    expect(() => tcl.eval('set a 1')).toThrow(LimitError);
    tcl.setLimits();
    expect(tcl.eval('set a 1')).toBe('1');
  });

  test('a sandbox has limits even when it is given', () => {
    const tcl = new Tcl({ host: sandboxHost({ onOutput() {} }) });
    expect(() => tcl.eval('string repeat x 100000000')).toThrow(new LimitError('memory'));
  });
});

test('the interpreter runs where there is no Node', async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('index.ts', import.meta.url))],
    bundle: true,
    platform: 'browser',
    globalName: 'tclman',
    loader: { '.tcl': 'text' },
    write: false,
  });
  const script = 'set f [open a w]; puts $f {regsub b abc [clock format 0 -format %Y]}; close $f; source a';
  const browser = { TextDecoder, TextEncoder, performance, atob, script };
  expect(runInNewContext(`${outputFiles[0].text}; new tclman.Tcl().eval(script)`, browser)).toBe('a1970c');
});

/** Pages on a topic, on what a script defines for Tcl to call, on what exists only in a method, and on script packages. */
const NO_GLOBAL_COMMAND =
  'Tcl bgerror filename http mathfunc mathop msgcat my next platform platform_shell re_syntax refchan safe self tcltest tclvars tm transchan'.split(
    ' ',
  );

test.skipIf(!corpus)("every command of Tcl's manual exists, or is known to be left out", () => {
  const folder = `${corpus}/tcl8.6`;
  const pages = readdirSync(folder).filter(
    (file) => file.endsWith('.n') && !NO_GLOBAL_COMMAND.includes(file.slice(0, -2)),
  );
  const names = pages.flatMap((page) => {
    const [, list] = /^\.SH NAME\n(.*?) \\- /ms.exec(readFileSync(`${folder}/${page}`, 'utf8'));
    return list.split(/,\s*/);
  });
  const tcl = new Tcl();
  const missing = names.filter(
    (name) => tcl.call('namespace', 'which', name) === '' && tcl.call('auto_load', name) === '0',
  );
  expect(names).toEqual(expect.arrayContaining(['set', 'yieldto', 'oo::objdefine', 'tcl_endOfWord']));
  expect(missing.filter((name) => !LEFT_OUT.has(name))).toEqual([]);
});
