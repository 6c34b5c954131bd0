import { describe, expect, test } from 'vitest';
import { Tcl } from '../../../tcl.js';
import { cases } from '../../../testing.js';

cases([
  ['list [info frame] [eval {info frame}] [if 1 {info frame}]', '1 2 1'],
  ['proc p {} {\nif 1 {\ninfo frame 0}}; p', 'type proc line 3 cmd {info frame 0} proc ::p level 0'],
  ['proc p {} {q 1}; proc q x {info frame -1}; p', 'type proc line 1 cmd {q 1} proc ::p level 1'],
  ['proc p {} {uplevel 1 {info frame 0}}; p', 'type eval line 1 cmd {info frame 0} proc ::p'],
  ['apply {{} {info frame 0}}', 'type proc line 1 cmd {info frame 0} lambda {{} {info frame 0}} level 0'],
  ['info frame 2', 'error: bad level "2"'],
]);

describe('in a file', () => {
  test.each([
    ['\nhere', 'source 2'],
    ['\nproc p {} {\nset x \\\n[here]}\np', 'source 4'],
    ['namespace eval n {\n\\\nproc p {} \\\n{\nhere}}\nn::p', 'source 5'],
    ['switch b {\na {here}\nb {here}\n}', 'source 3'],
    ['apply {{}\n{\nhere}}', 'source 3'],
    ['subst {\\\n[here]}', ' source 2'],
    ['proc run s {uplevel 1 $s}\nrun {\nhere}', 'source 3'],
    ['\nset s {\nhere}\neval $s', 'eval 2'],
    ['\nset s {\nhere}\nproc p {} $s\np', 'proc 2'],
    ['\nproc p {} {\nforeach x 1 {\nset r \\\n[here]}; set r}\ntime p 500\np', 'source 5'],
  ])('%j', (script, place) => {
    const tcl = new Tcl();
    tcl.eval('proc here {} {dict values [dict filter [info frame -1] key type line]}');
    tcl.call('apply', '{text} {set f [open a.tcl w]; puts $f $text; close $f}', script);
    expect(tcl.eval('source a.tcl')).toBe(place);
  });
});
