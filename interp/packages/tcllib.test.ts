import { describe, expect, test } from 'vitest';
import { tclLibrary, tcllib, tclsh } from '../../scripts/needs.js';
import { scratchFolders } from '../files/testing.js';
import { Mount, sandboxHost, Tcl } from '../index.js';
import { nodeFiles } from '../node/index.js';
import { outcomesInTclsh } from '../testing.js';
import { joinList } from '../values/list-quoting.js';

/** For each package, a script that uses it. */
const SCRIPTS = {
  json: String.raw`
    package require json::write
    set data [json::json2dict {{"name": "caf\u00e9 \"x\"", "sizes": [1, 2.5e3, -0.5], "none": null, "in": {"ok": true}}}]
    list $data [json::write object a [json::write string "x\ty"] b [json::write array 1 2]] [catch {json::json2dict {[1,}} m] $m`,
  csv: `
    package require struct::matrix
    struct::matrix table; table add columns 3
    foreach line {{a,"b,c","say ""hi"""} {1,,3}} {csv::split2matrix table $line}
    list [table get rect 0 0 end end] [csv::joinmatrix table {;}] [csv::split -alternate {"",x}] [csv::iscomplete {"a}]`,
  'struct::list': `
    list [struct::list longestCommonSubsequence {a b c d e f} {x b c y f}] [struct::list permutations {1 2 3}] \\
      [struct::list fold [struct::list iota 10] 0 tcl::mathop::+] [struct::list flatten -full {1 {2 {3 4}}}] \\
      [struct::list filterfor n {1 2 3 4} {$n % 2}] [struct::list dbJoin -full 0 {{1 a} {2 b}} 0 {{2 c} {3 d}}]`,
  'struct::tree': `
    struct::tree t
    t insert root end a b; t insert a 0 c d; t set c size 3; t move b end d
    t walk root -order both {action node} {lappend seen $action $node [t depth $node]}
    list $seen [t serialize] [catch {t move c 0 a} m] $m`,
  snit: `
    snit::type counter {
      option -step -default 1 -type {snit::integer -min 1}
      variable count 0
      typevariable made 0
      constructor args {$self configurelist $args; incr made}
      method next {} {incr count $options(-step)}
      typemethod made {} {return $made}
    }
    snit::type clicker {
      delegate method click to inner as next
      delegate option * to inner
      constructor args {install inner using counter %AUTO%; $self configurelist $args}
    }
    clicker c -step 5; c click
    list [c click] [c cget -step] [counter made] [catch {c configure -step 0} m] $m [catch {c nothing} m] $m`,
  'math::bignum': `
    namespace import math::bignum::*
    set big [pow [fromstr 7] [fromstr 90]]
    list [tostr $big] [tostr [sqrt $big] 16] [tostr [mod $big [fromstr 1000003]]] [tostr [sub [fromstr 1] $big]]`,
  sha256: `list [sha2::sha256 -hex abc] [sha2::sha224 -hex [string repeat é 100]] [sha2::hmac -hex -key k message]`,
  textutil: String.raw`
    set text "The quick brown fox jumps over the lazy dog, and then does it all over again."
    list [textutil::adjust $text -length 24 -justify plain] [textutil::splitx "a1b22c" {\d+}] [textutil::untabify2 "a\tb"] \
      [textutil::undent "   a\n    b"] [textutil::longestCommonPrefix flow flower flood]`,
  fileutil: String.raw`
    fileutil::writeFile top/in/a.txt "one\ntwo\n"; fileutil::appendToFile top/in/a.txt three
    fileutil::updateInPlace top/in/a.txt {string toupper}; fileutil::touch top/b.tcl
    list [fileutil::cat top/in/a.txt] [fileutil::grep ^T top/in/a.txt] [fileutil::fileType top/in/a.txt] \
      [lsort [lmap name [fileutil::find top] {fileutil::stripPwd $name}]] [fileutil::relative /a/b /a/c/d]`,
  yaml: String.raw`
    set data [yaml::yaml2dict "base: &b\n  x: 1\n  on: yes\nlist:\n  - \[a, 'b c'\]\n  - *b\ntext: |\n  two\n  lines\n"]
    list $data [yaml::dict2yaml {a 1 b {two words}}]`,
  msgcat: `msgcat::mclocale de_CH; msgcat::mcset de {%d files} {%d Dateien}; list [msgcat::mc {%d files} 3] [msgcat::mcpreferences]`,
  opt: `tcl::OptProc greet {{-loud} {name -string} {?times? 1}} {list $loud $name $times}; greet -loud you`,
  http: `list [http::formatQuery q {a b&é}] [http::config -accept]`,
  tcltest: `
    tcltest::configure -outfile [file join [pwd] log]
    tcltest::test good {} -body {puts -nonewline x} -output x
    tcltest::test bad {} -body {list 1} -result 2
    array get tcltest::numTests`,
};

describe.skipIf(!tclsh || !tcllib || !tclLibrary)('script packages give what they give in tclsh', () => {
  const newFolder = scratchFolders();
  const mounts = {};
  test.each(Object.entries(SCRIPTS))('%s', (name, body) => {
    for (const folder of [tclLibrary, tcllib]) mounts[folder] ??= Mount.of(nodeFiles(), folder);
    const script = `package require ${name}\n${body}`;
    const [expected] = outcomesInTclsh([`${joinList(['cd', newFolder()])}; ${script}`]);
    expect(new Tcl({ host: sandboxHost({ mounts }), libraries: Object.keys(mounts) }).eval(script)).toBe(expected);
  });
});
