import { describe } from 'vitest';
import { cases } from '../../../testing.js';

const LOG = 'set log {}; proc log args {lappend ::log $args};';

describe('variables', () => {
  cases([
    [
      `${LOG} trace add variable v {read write unset} log; set v 1; set v; unset v; set v 2; set log`,
      '{v {} write} {v {} read} {v {} unset}',
    ],
    [
      `${LOG} trace add variable a(k) write {log element}; trace add variable a write log; set a(k) 1; set log`,
      '{a k write} {element a k write}',
    ],
    [
      `${LOG} trace variable v w log; set v 1; list $log [trace vinfo v] [trace info variable v]`,
      '{{v {} w}} {{w log}} {{write log}}',
    ],
    [
      'trace add variable v {unset read} a; trace add variable v write b; trace info variable v',
      '{write b} {{read unset} a}',
    ],
    ['trace add variable v {read write} a; trace remove variable v read a; trace vdelete v wr a; trace vinfo v', ''],
    ['trace add variable v write {error no;#}; set v 1', 'error: can\'t set "v": no'],
    ['set v 1; trace add variable v(k) write a', 'error: can\'t trace "v(k)": variable isn\'t array'],
    ['trace add variable v {} a', 'error: bad operation list "": must be one or more of array, read, unset, or write'],
    ['trace variable v x a', 'error: bad operations "x": should be one or more of rwua'],
    ['trace add var v', 'error: wrong # args: should be "trace add variable name opList command"'],
  ]);
});

describe('commands', () => {
  cases([
    [
      `${LOG} proc p {} {}; trace add command p {delete rename} log; rename p q; rename q {}; set log`,
      '{::p ::q rename} {::q {} delete}',
    ],
    [
      `${LOG} proc p {} {}; trace add command p delete log; trace remove command p delete log; rename p {}; set log`,
      '',
    ],
    [
      'proc p {} {}; trace add command p {delete rename} error; rename p q; trace info command q',
      '{{rename delete} error}',
    ],
    ['trace add command p delete a', 'error: unknown command "p"'],
  ]);
});

describe('execution', () => {
  cases([
    [
      `${LOG} proc p x {error $x}; trace add execution p {enter leave} log; catch {p no}; set log`,
      '{{p no} enter} {{p no} 1 no leave}',
    ],
    ['proc p {} {}; foreach n {1 2} {trace add execution p {enter leave} "lappend log $n;#"}; p; set log', '2 1 1 2'],
    [
      `${LOG} proc p {} {if 1 {q}}; proc q {} {list a}; trace add execution p enterstep log; p; q; set log`,
      '{{if 1 q} enterstep} {q enterstep} {{list a} enterstep}',
    ],
    [
      `${LOG} proc p {} {list a}; time p 500; trace add execution p leavestep log; p; set log`,
      '{{list a} 0 a leavestep}',
    ],
    ['proc p {} {list old}; trace add execution p enter {proc p {} {list new};#}; p', 'new'],
    ['proc p {} {}; trace add execution p enter {rename p {};#}; p', 'error: invalid command name "p"'],
    ['proc p {} {}; trace add execution p leave {error no;#}; p', 'error: no'],
    [`${LOG} proc p {} {yield 1; list 2}; trace add execution p leave log; coroutine c p; c; set log`, '{p 0 2 leave}'],
  ]);
});
