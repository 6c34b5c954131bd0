import type { Case } from '../testing.js';

/** Has each case run after `setup`. */
export function withSetup(setup: string, table: Case[]): Case[] {
  return table.map(([script, result]) => [`${setup}; ${script}`, result]);
}

/** `holding bytes ?option value ...?` opens a file that holds those bytes; `contents channel` gives a file's. */
export const FILES = `
  proc holding {bytes args} {
    set f [file tempfile name]; file delete $name
    fconfigure $f -translation binary; puts -nonewline $f $bytes; seek $f 0
    fconfigure $f -translation auto -encoding utf-8 {*}$args; return $f
  }
  proc contents f {seek $f 0; fconfigure $f -translation binary; binary encode hex [read $f]}`;

/** A server on `$port` that calls `accept`. */
const SERVER = 'set s [socket -server accept -myaddr 127.0.0.1 0]; set port [lindex [fconfigure $s -sockname] 2]';
const CONNECTED = 'proc accept {c args} {set ::peer $c}; set c [socket 127.0.0.1 $port]; vwait peer';

/** True of both hosts. */
export const SOCKET_CASES = withSetup(SERVER, [
  [`${CONNECTED}; puts $c hello; flush $c; gets $peer`, 'hello'],
  [`${CONNECTED}; puts $c a; close $c; fconfigure $peer -translation binary; binary encode hex [read $peer]`, '610d0a'],
  [`${CONNECTED}; string equal [fconfigure $c -sockname] [fconfigure $peer -peername]`, '1'],
  [`${CONNECTED}; puts $c a; close $c write; puts $peer [read $peer]b; close $peer; read $c`, 'a\nb\n'],
  [`${CONNECTED}; fconfigure $c -blocking 0; list [gets $c] [fblocked $c] [eof $c] [tell $c]`, '{} 1 0 -1'],
  [`${CONNECTED}; fileevent $c readable {read $c; set end [eof $c]}; close $peer; vwait end; set end`, '1'],
  [
    `proc accept {c args} {fconfigure $c -translation binary; fcopy $c $c -command {set ::copied}}
     set c [socket 127.0.0.1 $port]; fconfigure $c -blocking 0; puts -nonewline $c [string repeat x 600000]; flush $c
     fileevent $c readable {if {[incr n [string length [read $c]]] == 600000} {close $c}}
     vwait copied; set copied`,
    '600000',
  ],
  [
    `proc accept args {}; set c [socket -async 127.0.0.1 $port]; fileevent $c writable {set up 1}; vwait up
     list [fconfigure $c -error] [fconfigure $c -connecting] [expr {[lindex [fconfigure $c -peername] 2] == $port}]`,
    '{} 0 1',
  ],
  [
    `close $s; set c [socket -async 127.0.0.1 $port]; fileevent $c writable {set up 1}; vwait up
     list [fconfigure $c -error] [fconfigure $c -error]`,
    '{connection refused} {}',
  ],
  ['close $s; socket 127.0.0.1 $port', "error: couldn't open socket: connection refused"],
  ['socket -server x -myaddr 127.0.0.1 $port', "error: couldn't open socket: address already in use"],
  ['fconfigure $s -peername', "error: can't get peername: socket is not connected"],
  ['proc accept args {error no}; proc bgerror m {set ::e $m}; set c [socket 127.0.0.1 $port]; vwait e; read $c', ''],
]);
