import { describe, expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { Tcl } from '../tcl.js';
import { cases, outcome, outcomesInTclsh } from '../testing.js';
import { patterns, cases as samples } from './testing.js';

describe('regexp and regsub', () => {
  cases([
    ['regexp -all -inline {\\w(\\w)} { inlined }', 'in n li i ne e'],
    ['list [regexp -indices {(x*)a} a m n o] $m $n $o', '1 {0 0} {0 -1} {-1 -1}'],
    ['list [regexp -all {(\\d)} 123 -> digit] $digit', '3 3'],
    ['set m kept; list [regexp x a m] $m', '0 kept'],
    ['regexp -start 5 -indices -inline {$} abc', '{5 4}'],
    ['regexp -start end-1 -inline . abc', 'c'],
    ['regexp -nocase -- -A -a', '1'],
    ['set signed {-?\\d}; list [regexp $signed 1] [catch {regexp {-?\\d} 1}] [regexp -no A a]', '1 1 1'],
    ['regexp -about {(a)\\1*?}', '1 {REG_UBACKREF REG_UNONPOSIX REG_USHORTEST}'],
    ['regexp -inline a a m', 'error: regexp match variables not allowed when using -inline'],
    ['regexp -start', 'error: wrong # args: should be "regexp ?-option ...? exp string ?matchVar? ?subMatchVar ...?"'],
    ['catch {regexp ( a}; set errorCode', 'REGEXP REG_EPAREN {parentheses () not balanced}'],
    ['regsub (b) abc {\\\\&\\&\\0\\1\\2\\x}', 'a\\b&bb\\xc'],
    ['list [regsub -all a* baac X out] $out', '4 XbXXcX'],
    ['list [regsub -all {} abc X] [regsub -all {} abc &X]', 'XaXbXc XaXbXcX'],
    ['list [regsub -start 3 {$} abc X] [regsub -start 4 {$} abc X]', 'abcX abc'],
  ]);

  test.each([
    ['catch {regexp {^(a*)(a*)(a*)\\3\\2\\1b} $text}', 'step limit exceeded'],
    ['catch {regsub -all . $text $text}', 'memory limit exceeded'],
  ])('%s is stopped', (script, message) => {
    const tcl = new Tcl({ limits: { steps: 200_000, memory: 1 << 20 } });
    tcl.call('set', 'text', `${'a'.repeat(5001)}b`);
    expect(() => tcl.eval(script)).toThrow(message);
  });

  test.skipIf(!tclsh)('-all agrees with tclsh', () => {
    const pattern = patterns('a b . \\s', '^ $ \\m \\y \\A', '( (?:');
    const scripts = samples(pattern, 'aab \n', 600, 1)
      .filter((one) => one.pattern.length < 30)
      .flatMap(({ pattern, text, flags, start }) => {
        const rest = `-all ${flags % 2 ? '-line' : ''} -start ${start} {${pattern}} {${text}}`;
        return [`regexp -inline -indices ${rest}`, `regsub ${rest} {<&\\1>}`];
      });
    const script = `join [list ${scripts.map((one) => `[${one}]`).join(' ')}] #`;
    const labelled = (results) => results.split('#').map((result, i) => [scripts[i], result]);
    expect(labelled(outcome(script))).toEqual(labelled(outcomesInTclsh([script])[0]));
  });
});
