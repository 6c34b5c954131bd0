import { expect, test } from 'vitest';
import { LimitError, sandboxHost, Tcl, WaitsForever } from '../index.js';

function sandbox(limits = {}) {
  const heard = [];
  const host = sandboxHost({
    onOutput: (channel, text) => heard.push([channel, text]),
    onRefusal: (need) => heard.push(need),
  });
  return { tcl: new Tcl({ host, limits }), heard };
}

test('output arrives at once, as text', () => {
  const { tcl, heard } = sandbox();
  tcl.eval('fconfigure stdout -buffering full; puts -nonewline é; puts stderr b');
  expect(heard).toEqual([
    ['stdout', 'é'],
    ['stderr', 'b\n'],
  ]);
});

test('a background error that nothing handles is printed', () => {
  const { tcl, heard } = sandbox();
  tcl.eval('after 0 {error a}; update');
  expect(heard).toEqual([['stderr', 'a\n    while executing\n"error a"\n    ("after" script)\n']]);
});

test.each([
  ['exec ls > made', 'process'],
  ['open |ls', 'process'],
  ['socket example.invalid 80', 'network'],
  ['gets stdin', 'stdin'],
])('%s is refused', (script, need) => {
  const { tcl, heard } = sandbox();
  expect(tcl.eval(`catch {${script}}; list $errorCode [glob -nocomplain *]`)).toBe(`{TCLMAN NEEDS ${need}} {}`);
  expect(heard).toEqual([need]);
});

test.each([
  'after 3600000',
  'after 3600000 set x 1; vwait x',
  'after 3600000 set x 1; after 3599000; while {![info exists x]} update',
  'after 3590000; while {[clock seconds] < $start + 3600} {}',
])('an hour passes in %s', (script) => {
  expect(new Tcl().eval(`set start [clock seconds]; ${script}; expr {[clock seconds] - $start}`)).toBe('3600');
});

test.each([
  'catch {vwait x}',
  'after 10 {set y 1}; socket -server x 80; vwait x',
  'gets [lindex [chan pipe] 0]',
  'socket -server x 80; read [socket localhost 80]',
])('%s waits for ever', (script) => expect(() => new Tcl().eval(script)).toThrow(WaitsForever));

test.each([
  ['while 1 {catch {puts spam}}', 'output'],
  ['proc again {} {after 1000 again}; again; vwait x', 'steps'],
  ['fileevent stdout writable { }; update', 'steps'],
  ['lassign [chan pipe] r w; puts $w a; flush $w; fcopy $r $w', 'steps'],
  ['while 1 {after 1 x}', 'memory'],
  ['while 1 {chan pipe}', 'memory'],
  ['lassign [chan pipe] r w; while 1 {puts $w [string repeat x 1000]}', 'memory'],
])('%s meets a limit', (script, limit) => {
  const { tcl } = sandbox({ steps: 50_000, memory: 100_000, output: 1000 });
  expect(() => tcl.eval(script)).toThrow(new LimitError(limit));
});
