import { describe } from 'vitest';
import { cases } from '../../../testing.js';

describe('commands', () => {
  cases([
    [
      'proc p {a {b 2}} { x }; list [info args p] [info body p] [info default p b d] $d [info default p a d] $d',
      '{a b} { x } 1 2 0 {}',
    ],
    ['info body set', 'error: "set" isn\'t a procedure'],
    ['proc p {} {}; info default p a d', 'error: procedure "p" doesn\'t have an argument "a"'],
    ['namespace eval n {foreach p {red green blue} {proc $p {} {}}; info procs}', 'blue green red'],
    [
      'namespace eval n {proc llama {} {}; list [info commands ll*] [info commands ::n::*]}',
      '{llama llength} ::n::llama',
    ],
    ['info commands nowhere::*', ''],
    [
      'namespace eval n::tcl::mathfunc {proc sinc x {}}; namespace eval n {lsort [info functions sin*]}',
      'sin sinc sinh',
    ],
    ['lmap s {{a {b}} "a \\{" {a [b} "a \\\\\\n"} {info complete $s}', '1 0 0 0'],
  ]);
});

describe('variables', () => {
  cases([
    ['proc p {a} {global g; set b 1; list [info locals] [info vars]}; p 1', '{a b} {a g b}'],
    ['namespace eval n {variable declared}; list [info vars n::*] [info exists n::declared]', '::n::declared 0'],
    ['set zz 1; namespace eval n {variable zy 1; list [info vars z?] [info globals ::z?]}', '{zy zz} zz'],
    ['set a(k) 1; lmap n {a a(k) a(j) b(k)} {info exists $n}', '1 1 0 0'],
    ['trace add variable v read {set v 1;#}; info exists v', '1'],
    ['set v 1; trace add variable v read error; info exists v', '1'],
  ]);
});

describe('execution', () => {
  cases([
    ['proc p args {q}; proc q {} {list [info level] [info level 1] [info level 0]}; p 1 {2 3}', '2 {p 1 {2 3}} q'],
    ['info level 0', 'error: bad level "0"'],
    ['list [info coroutine] [coroutine c info coroutine]', '{} ::c'],
    ['proc p {x} {error no}; catch {p 1}; lrange [info errorstack] end-1 end', 'CALL {p 1}'],
    ['set before [info cmdcount]; pid; expr {[info cmdcount] > $before}', '1'],
    ['lrange [tcl::unsupported::representation [dict create a [pid]]] 0 3', 'value is a dict'],
  ]);
});
