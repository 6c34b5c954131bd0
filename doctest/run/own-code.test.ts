import { describe, expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { project } from '../testing.js';

const fence = (text) => `\`\`\`tcl\n${text}\n\`\`\`\n\n`;
const pots = (more = '') => ({
  'pkgIndex.tcl': 'package ifneeded pots 1.0 [list source [file join $dir pots.tcl]]\n',
  'pots.tcl': `namespace eval pots {namespace export twice}\nproc pots::twice n {expr {2 * $n}}\n${more}\npackage provide pots 1.0\n`,
});

/** What each example's claim is really, else why it is skipped. */
function outcomes(files, config = {}) {
  const demo = project({ ...files, 'tclman.config.json': JSON.stringify({ paths: ['doc'], ...config }) });
  const { examples } = JSON.parse(demo.tclman('test', '--reporter', 'json').stdout);
  return examples.map(({ claims, reason, status }) => claims[0]?.actual ?? reason ?? status);
}

describe.for(['embedded', 'tclsh'])('on %s', (engine) => {
  const run = test.skipIf(engine === 'tclsh' && !tclsh);

  run('a page has its own package, and the names that it exports', () => {
    const files = {
      ...pots('proc pots::hidden {} {}'),
      'doc/a.n': '.TH twice n\n.SH NAME\npots::twice \\- double\n.SH EXAMPLE\n.CS\npots::twice 4\n\\(-> 9\n.CE\n',
      'doc/b.md': `# NAME\n\ntwice - double\n\n## SYNOPSIS\n\n**package require pots**\n\n**twice** *n*\n\n## EXAMPLE\n\n${fence('twice 5 ;# => 9')}`,
      'doc/c.md': `# pots\n\n${fence('twice 6 ;# => 9')}${fence('hidden $a')}`,
      'doc/d.md': `# Another thing\n\n${fence('twice 7 ;# => 9')}`,
    };
    expect(outcomes(files, { engine, lib: ['.'] })).toEqual(['8', '10', '12', 'fragment', '14']);
  });

  run('an example that an earlier one prepares for runs after that one', () => {
    const page = fence('package require pots\nset pots::n 3') + fence('pots::get ;# => 3');
    const files = { ...pots('set pots::n 0; proc pots::get {} {set ::pots::n}'), 'doc/a.md': page };
    expect(outcomes(files, { engine, lib: ['.'] })).toEqual(['ran', '3']);
  });

  run('source finds the files of the project, but for hidden ones', () => {
    const paths = ['src/a.tcl', '/path/to/a.tcl', '[file join src a.tcl]', '.secret.tcl', '../a.tcl.x', 'none.tcl'];
    const files = {
      'src/a.tcl': 'source b.tcl',
      'b.tcl': 'set b 8',
      '.secret.tcl': 'set b 7',
      'doc/a.md': paths.map((path) => fence(`source ${path}\nset b ;# => 9`)).join(''),
    };
    expect(outcomes(files, { engine })).toEqual(['8', '8', '8', 'needs', 'needs', 'needs']);
  });
});

test('the page of one part of an ensemble has the package of the whole', () => {
  const ensemble = 'namespace eval pots {namespace export *; namespace ensemble create}';
  const index = `package ifneeded pots::lid 1 {${ensemble}; proc pots::lid {} {}; package provide pots::lid 1}`;
  const page = `# NAME\n\npots::lid - cover\n\n## SYNOPSIS\n\n**package require pots::lid**\n\n## USE\n\n${fence('pots twice 4 ;# => 9')}`;
  const files = { ...pots(), 'pkgIndex.tcl': `${pots()['pkgIndex.tcl']}${index}`, 'doc/a.md': page };
  expect(outcomes(files, { lib: ['.'] })).toEqual(['8']);
});

test('code that is loaded unasked makes no failure of a form, nor of a command that lives elsewhere', () => {
  const blocks = ['pots::add count', 'pots::add 1 2', 'kiln -pre {pots::add 1} $a'].map(fence).join('');
  const files = { ...pots('proc pots::add n {incr a $n}'), 'doc/a.md': `# NAME\n\nkiln - fire\n\n## USE\n\n${blocks}` };
  expect(outcomes(files, { lib: ['.'] })).toEqual(['template', 'failed', 'fragment']);
});

test('a word of a little language is a fragment, and not a missing command', () => {
  const page =
    '.TH glaze n\n.SH NAME\npots::glaze \\- a word\n.SH SYNOPSIS\n\\fBpackage require pots\\fR\n.SH USE\n.CS\nglaze blue\n.CE\n';
  const files = { ...pots('namespace eval pots::Body {proc glaze colour {}}'), 'doc/a.n': page };
  expect(outcomes(files, { lib: ['.'] })).toEqual(['fragment']);
});
