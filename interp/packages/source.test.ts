import { expect, test } from 'vitest';
import { Tcl } from '../tcl.js';
import { outcome } from '../testing.js';

function runAsProgram(script) {
  const tcl = new Tcl();
  tcl.call('apply', 'text {set f [open main.tcl w]; puts $f $text; close $f}', script);
  try {
    return tcl.call('source', 'main.tcl');
  } catch (error) {
    return error.errorInfo;
  }
}

test.each([
  ['return -code error no', 'no'],
  ['return -level 2', 'command returned bad code: 2'],
  ['return -code 9', 'command returned bad code: 9'],
  ['if 1 continue', 'invoked "continue" outside of a loop'],
])('a program that ends with %s fails, and says where', (command, message) => {
  expect(runAsProgram(`set a 1\n${command}`)).toBe(
    `${message}\n    while executing\n"${command}"\n    (file "main.tcl" line 2)`,
  );
});

test('a program may end with return', () => expect(runAsProgram('return 1; error no')).toBe('1'));

test('a file that a script sources passes its code on', () => {
  expect(outcome('set f [open a.tcl w]; puts $f break; close $f; catch {source a.tcl}')).toBe('3');
});

test('the module path can be taken apart and put back', () => {
  const script = `set old [tcl::tm::path list]; tcl::tm::path remove {*}$old; tcl::tm::path add {*}[lreverse $old]
    list [expr {[llength $old] > 1}] [string equal $old [tcl::tm::path list]]`;
  expect(outcome(script, new Tcl({ libraries: ['/tmp'] }))).toBe('1 1');
});
