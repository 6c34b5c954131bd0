import { Session } from 'node:inspector';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Mount, sandboxHost, Tcl } from '../index.js';
import { Checkpoint } from './checkpoint.js';
import { isConstant } from './treatments.js';

const library = Mount.snapshot([
  [
    'pkgIndex.tcl',
    'package ifneeded jar 1.0 {package provide jar 1.0}; package ifneeded lid 2 {package provide lid 2}',
  ],
  ['pot-1.0.tm', 'proc boil {} {return hot}'],
]);

function prepared(setup, version) {
  const printed = [];
  const host = sandboxHost({ mounts: { '/lib': library }, onOutput: (_, text) => printed.push(text) });
  const tcl = new Tcl({ host, libraries: ['/lib'], version, limits: { steps: 1_000_000 } });
  tcl.interp.settings.sharesCode = true;
  tcl.eval(setup);
  return { tcl, printed };
}

function outcome({ tcl, printed }, script) {
  try {
    return [tcl.eval(script), ...printed];
  } catch (error) {
    return [error.errorInfo ?? error.message, ...printed];
  }
}

/** The variables that a function has closed over, but for those of its module. Only a debugger can see them. */
function closureReader() {
  const session = new Session();
  session.connect();
  onTestFinished(() => session.disconnect());
  const ask = (method, parameters) => {
    const answers = [];
    session.post(method, parameters, (_, result) => answers.push(result));
    return answers[0];
  };
  return (inspected) => {
    globalThis.inspected = inspected;
    const { objectId } = ask('Runtime.evaluate', { expression: 'inspected' }).result;
    const list = ask('Runtime.getProperties', { objectId, ownProperties: true }).internalProperties?.find(
      ({ name }) => name === '[[Scopes]]',
    );
    if (!list) return [];
    const functionDeclaration = 'function () { globalThis.inspected = Array.from(this, (scope) => scope.object); }';
    ask('Runtime.callFunctionOn', { objectId: list.value.objectId, functionDeclaration });
    const scopes = globalThis.inspected;
    const ofModule = scopes.findIndex((scope) => Object.keys(scope).some((name) => name.startsWith('__vi')));
    return scopes.slice(0, ofModule).flatMap(Object.entries);
  };
}

/** What each object holds that `root` leads to, by fields or by closures. */
function everything(root, closureOf, shared = new Map()) {
  const found = new Map();
  for (const pending = [root]; pending.length > 0; ) {
    const value = pending.pop();
    if (Object(value) !== value || found.has(value) || shared.has(value) || isConstant(value)) continue;
    const hasItems = value instanceof Map || value instanceof Set || Array.isArray(value);
    const entries =
      typeof value === 'function' ? closureOf(value) : hasItems ? [...value.entries()] : Object.entries(value);
    found.set(value, entries.flat());
    for (const part of found.get(value)) pending.push(part);
  }
  return found;
}

const hot = (script) => `for {set turn 0} {$turn < 250} {incr turn} {${script}}`;

/** A setup, a script that changes what it made, and one that shows that. */
const cases = [
  [
    'set a 1; set b(x) 2',
    'incr a; unset b; set c 3; set env(X) 1',
    'list $a [array get b] [info exists c] [array names env]',
  ],
  [
    `${hot('lappend l $turn; dict set d k$turn 1; append s [string repeat x 50]')}; set e $l`,
    `${hot('lset l $turn z; lappend l y; dict set d k$turn 2; dict set d n$turn 3; append s $turn')}; dict unset d k1`,
    'list $l $e $d $s',
  ],
  ['lappend m a 1 b 2', 'lappend m c 3; string map $m abc', 'lappend m d 4; string map $m abcd'],
  ['set third [expr {1 / 3.0}]', 'set tcl_precision 3; string length $third', 'set third'],
  [
    'array set a {x 1 y 2}; array startsearch a',
    'array nextelement a s-1-a; array startsearch a',
    'array nextelement a s-1-a',
  ],
  [
    `proc one {} {return 1}; proc sum {} {variable n; incr n [one]; set ::t($n,x) [expr {$n * 2}]}; ${hot('sum')}`,
    `proc one {} {return 2}; ${hot('sum')}; unset n; rename expr {}`,
    `${hot('sum')}; list $n [array size t]`,
  ],
  [
    'namespace eval a {namespace export *; proc f {} {return 1}; namespace ensemble create}; namespace import a::f; a f',
    'proc a::f {} {return 2}; a f; namespace ensemble configure a -map {f list}; namespace path a; namespace delete a',
    'list [a f] [f] [namespace path] [namespace children]',
  ],
  [
    'proc f {} {return 1}; interp alias {} g {} f; g',
    'rename f h; proc f {} {return 2}; g',
    'proc h {} {}; proc i {} {}; g',
  ],
  [
    'interp create c; interp create -safe s; c alias up list; c eval {set x [up 1]}',
    'c eval {incr x; proc p {} {}; set env(X) 1}; interp hide c list; interp limit c commands -value 9; interp delete s',
    'list [c eval {list $x [info procs p]}] [interp children] [array names env]',
  ],
  [
    `oo::class create A {variable n; method up {} {incr n}; forward say list}; A create a; set o [A new]; ${hot('$o up')}`,
    `oo::define A method up {} {incr n 2}; ${hot('$o up')}; oo::objdefine a mixin [oo::class create M]; $o destroy; A new`,
    'list [a up] [$o up] [a say 1] [A new] [info class instances A] [info object mixins a]',
  ],
  [
    'proc log args {lappend ::seen $args}; proc f {} {}; trace add variable v write log; trace add execution f enter log',
    'trace remove variable v write log; trace remove execution f enter log; trace add command f delete log; f',
    'set v 1; f; rename f {}; set seen',
  ],
  [
    'package require jar',
    'package require lid; package require pot; package forget jar; package ifneeded lid 2 no',
    'list [package provide jar] [package provide lid] [package require lid] [info procs boil]',
  ],
  [
    'set f [open note w]; puts $f a; close $f',
    'set f [open note r+]; puts $f bcd; close $f; file mkdir d; cd d',
    'list [glob *] [read [open note]]',
  ],
  [
    'after 500 {set done 1}; expr {srand(3)}',
    'vwait done; after 9000; after idle list; expr {rand()}',
    'list [after info] [clock milliseconds] [expr {rand()}]',
  ],
  [
    'fconfigure stdout -buffering full; puts -nonewline a',
    'puts \\u00e9; flush stdout; fconfigure stdout -encoding ascii; close stderr',
    'puts \\u00e8; flush stdout; chan names',
  ],
  [
    'socket -server {apply {{c args} {puts $c hi; close $c}}} 8000',
    'socket localhost 8000; update; socket localhost 8000; close sock3',
    'set c [socket localhost 8000]; update; list $c [gets $c] [fconfigure $c -sockname]',
  ],
  [
    'catch {error a}; set f {x {incr x}}; apply $f 1',
    `catch {error b}; ${hot('apply $f 1; subst {$f}')}`,
    'list $errorInfo [info cmdcount] [info errorstack]',
  ],
  [
    'list',
    'coroutine c apply {{} {yield}}; open left w; zlib stream gzip; encoding system ascii; history add x',
    'list [info commands c] [chan names] [encoding system] [history nextid] [zlib stream gzip]',
  ],
  [
    'proc f {} {f}',
    'proc f {} {while 1 {}}; namespace eval n f',
    'list [catch f message] $message [namespace current] [info level]',
  ],
  ['oo::singleton create S; const k 1', 'S new; const j 2', 'list [oo::object new] [S new] [info consts]', '9.0'],
];

describe.each(cases)('after %s', (setup, change, look, version) => {
  test('a restored interpreter does what a new one does', () => {
    const expected = outcome(prepared(setup, version), look);
    const state = prepared(setup, version);
    const checkpoint = Checkpoint.of(state);
    outcome(state, change);
    state.tcl.setLimits();
    expect(outcome(state, look)).not.toEqual(expected);
    for (let round = 0; round < 2; round++) {
      checkpoint.restore();
      expect(outcome(state, look)).toEqual(expected);
    }
  });

  test('nothing stays changed, not even in a closure', () => {
    const closureOf = closureReader();
    const shared = everything(prepared(setup, version), closureOf);
    const state = prepared(setup, version);
    const checkpoint = Checkpoint.of(state);
    const before = everything(state, closureOf, shared);
    outcome(state, change);
    checkpoint.restore();
    const after = everything(state, closureOf, shared);
    const differs = ([value, parts]) =>
      after.get(value)?.length !== parts.length || parts.some((part, at) => !Object.is(part, after.get(value)[at]));
    expect([...before].filter(differs).map(([value]) => `${value.constructor?.name} ${Object.keys(value)}`)).toEqual(
      [],
    );
  });
});

test('the debugger sees what a checkpoint cannot', () => {
  let count = 0;
  const state = { next: () => ++count };
  const checkpoint = Checkpoint.of(state);
  state.next();
  checkpoint.restore();
  expect(everything(state, closureReader()).get(state.next)).toEqual(['count', 1]);
});

test('checkpoints of one interpreter can be restored in any order', () => {
  const state = prepared(hot('lappend l $turn'));
  const first = Checkpoint.of(state);
  const branches = ['a', 'b'].map((name) => {
    first.restore();
    state.tcl.eval(`${hot(`lset l $turn ${name}`)}; proc ${name} {} {}`);
    return Checkpoint.of(state);
  });
  const looks = [branches[0], first, branches[1], branches[0]].map((checkpoint) => {
    checkpoint.restore();
    return state.tcl.eval('list [lindex $l end] [info procs ?]');
  });
  expect(looks).toEqual(['a a', '249 {}', 'b b', 'a a']);
});

test.each([
  'coroutine c apply {{} {yield}}',
  'open note w',
  'close stdout; open note w',
  'socket -server list 8000; socket localhost 8000',
  'chan pipe',
  'zlib push gzip stdout',
  'zlib stream gzip',
  'fconfigure stdout -encoding iso2022-jp',
  'fcopy stdin stdout -command list',
  'puts \\u00e9',
  'interp create c; c eval {coroutine c apply {{} {yield}}}',
])('there is none after %s', (setup) => {
  expect(Checkpoint.of(prepared(setup))).toBeUndefined();
});
