// Commands of Tcl under other names stand in for an extension in C.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parsePage } from '../../../roff/index.js';
import { tclsh } from '../../../scripts/needs.js';
import { project } from '../../testing.js';
import { checkPages } from '../check.js';
import { brief, roffPage } from '../testing.js';

async function check(code, source, config = {}) {
  const { folder } = project({ 'demo-1.0.tm': code, 'calls.txt': '' });
  const options = { engine: 'tclsh', tclsh, lib: [folder], ...config };
  const result = await checkPages([await parsePage(source, 'demo.n')], options);
  return { result, calls: readFileSync(join(folder, 'calls.txt'), 'utf8').split('\n').filter(Boolean) };
}

describe.skipIf(!tclsh)('on tclsh', () => {
  test("the arguments of Tcl's own commands come from the binary", async () => {
    const page = roffPage('*lreverse* _items_ ?_from_?', '', 'lreverse').replace('package require demo', '');
    expect(brief((await check('', page)).result)).toEqual(['7 signature-mismatch lreverse']);
  });

  test('a compiled command says what it takes', async () => {
    const code = 'namespace eval demo {}; rename lrepeat demo::copy; rename zlib demo::pack';
    const page = roffPage('*demo::copy* _n_ ?_item ..._?\n*demo::pack crc32* _a b c_\n*demo::pack smash* _data_');
    const found = brief((await check(code, page)).result);
    expect(found).toContain('6 undocumented-command demo::pack gzip');
    expect(found.filter((one) => !one.includes('undocumented'))).toEqual([
      '8 signature-mismatch demo::pack crc32',
      '9 missing-command demo::pack smash',
    ]);
  });

  test('only a call that the page rules out is made', async () => {
    const code = `namespace eval demo {
      variable log [file join [file dirname [info script]] calls.txt]
      proc Note {call args} {variable log; set file [open $log a]; puts $file $call; close $file}
      foreach {old new} {lrepeat needs fcopy may lmap none fblocked ignored} {
        rename ::$old $new
        trace add execution $new enter demo::Note
      }
    }`;
    const page = roffPage('*demo::needs* _n_\n*demo::may* ?_n_?\n*demo::none*\n*demo::ignored* _n_');
    const { result, calls } = await check(code, page, { allow: ['write'], ignoreCommands: ['demo::ignored'] });
    expect(calls).toEqual(['::demo::needs']);
    expect(result.leftOut.map(({ what }) => what)).toEqual([
      'the arguments of "demo::may"',
      'the arguments of "demo::none"',
    ]);
  });
});
