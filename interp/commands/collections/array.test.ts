import { describe } from 'vitest';
import { cases } from '../../testing.js';

const COLOURS = 'array set a {red 1 green 5 blue 4 white 9};';

describe('array', () =>
  cases([
    [`${COLOURS} array get a`, 'blue 4 white 9 green 5 red 1'],
    [
      `${COLOURS} list [array names a *e] [array names a -regexp re] [array names a -exact r*]`,
      '{blue white} {green red} {}',
    ],
    [`${COLOURS} array unset a *e; list [array size a] [array exists a] [array unset a] [array exists a]`, '2 1 {} 0'],
    ['array set a {}; upvar 0 a(x) link; list [array size a] [array names a]', '0 {}'],
    ['array set a {1}', 'error: list must have an even number of elements'],
    ['set a 1; array set a {}', `error: can't array set "a": variable isn't array`],
    ['set a 1; array set a {k v}', `error: can't set "a(k)": variable isn't array`],
    ['trace add variable a array {array set a {made 1}; list}; array names a', 'made'],
    [`${COLOURS} trace add variable a(red) read {unset a(red); list}; array get a *r*`, 'green 5'],
  ]));

describe('array searches', () =>
  cases([
    [
      `${COLOURS} set s [array startsearch a]; while {[array anymore a $s]} {lappend r [array nextelement a $s]}; list $s $r`,
      's-1-a {blue white green red}',
    ],
    [`${COLOURS} set s [array startsearch a]; set a(new) 1; array anymore a $s`, `error: couldn't find search "s-1-a"`],
    [`${COLOURS} array donesearch a [array startsearch a]; array startsearch a`, 's-1-a'],
    [`${COLOURS} array nextelement a s-1-b`, `error: search identifier "s-1-b" isn't for variable "a"`],
    ['array startsearch a', `error: "a" isn't an array`],
  ]));
