import { cases } from '../../testing.js';

cases([
  ['coroutine c apply {{} {list [yield]}}; tcl::unsupported::inject c list a; c b', 'a'],
  ['coroutine c apply {{} {set x 1; yield; set x}}; tcl::unsupported::inject c incr x; c', '2'],
  ['coroutine c apply {{} {catch yield m; set m}}; tcl::unsupported::inject c error no; c', 'no'],
  ['tcl::unsupported::inject set list', 'error: can only inject a command into a coroutine'],
  ['coroutine a yield; coroutine b yieldto list; lmap c {a b} {tcl::unsupported::corotype $c}', 'yield yieldto'],
]);
