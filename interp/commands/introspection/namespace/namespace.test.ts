import { describe } from 'vitest';
import { cases } from '../../../testing.js';

describe('the tree', () => {
  cases([
    ['namespace eval a::b {namespace current}', '::a::b'],
    ['namespace eval a {namespace eval ::c {namespace parent}}', '::'],
    [
      'foreach n {one two three four} {namespace eval p::$n {}}; namespace children p',
      '::p::four ::p::three ::p::two ::p::one',
    ],
    ['foreach n {one two three} {namespace eval p::$n {}}; namespace children p o*', '::p::one'],
    ['namespace eval a {}; namespace eval b {namespace exists a}', '0'],
    ['namespace eval a {namespace children b}', 'error: namespace "b" not found in "::a"'],
    [
      'namespace eval a {namespace eval {} {}}',
      'error: can\'t create namespace "": only global namespace can have empty name',
    ],
    ['namespace eval a {}; catch {namespace delete a b}; namespace exists a', '1'],
    ['namespace eval a::b {}; namespace delete a a::b; namespace exists a', '0'],
    [
      'namespace eval a {proc p {} {namespace delete ::a; q}; proc q {} {list alive}}; list [a::p] [info commands a::*]',
      'alive {}',
    ],
    [
      'list [namespace qualifiers ::a:::b] [namespace tail ::a:::b] [namespace qualifiers ::a] [namespace tail a::]',
      '::a b {} {}',
    ],
  ]);
});

describe('evaluation', () => {
  cases([
    ['namespace eval a {info level 0}', 'namespace eval a {info level 0}'],
    ['namespace eval a list 1 {2 3}', '1 2 3'],
    ['namespace eval a {}; namespace inscope a list 1 {2 3}', '1 {2 3}'],
    ['namespace inscope :: {list a; list b\n} {c d}', 'b {c d}'],
    ['set v 1; namespace inscope :: {list $v} {$v}', '1 {$v}'],
    ['namespace eval a {namespace code [namespace code {x y}]}', '::namespace inscope ::a {x y}'],
    [
      'catch {namespace eval a {\nerror no}}; lindex [split $errorInfo \\n] 3',
      '    (in namespace eval "::a" script line 2)',
    ],
    [
      'namespace eval a {variable v 1}; apply {{} {namespace upvar a v x w(k) y; set y [incr x]}}; list $a::v $a::w(k)',
      '2 2',
    ],
    ['set v global; namespace eval a {}; apply {{} {namespace upvar a v x; info exists x}}', '0'],
    ['namespace upvar :: v', 'error: wrong # args: should be "namespace upvar ns ?otherVar myVar ...?"'],
  ]);
});

describe('resolution', () => {
  cases([
    ['namespace eval a {proc p {} {}}; namespace eval b {namespace path ::a; namespace which p}', '::a::p'],
    ['namespace eval a {}; namespace path a; namespace delete a; namespace path', ''],
    ['set g 1; namespace eval a {variable v; list [namespace which -var v] [namespace which -var g]}', '::a::v ::g'],
    ['namespace which -x y', 'error: wrong # args: should be "namespace which ?-command? ?-variable? name"'],
    ['namespace eval a {namespace unknown {list missing}; frob 1}', 'missing frob 1'],
    ['namespace unknown list; namespace unknown {}; namespace unknown', '::unknown'],
  ]);
});

describe('imports', () => {
  const library = 'namespace eval a {namespace export p*; proc p {} {list old}; proc q {} {}};';
  cases([
    [`${library} namespace import a::*; list [namespace import] [p] [namespace origin p]`, 'p old ::a::p'],
    [`${library} namespace import a::p; proc a::p {} {list new}; p`, 'new'],
    [`${library} namespace import a::p; rename a::p {}; info commands p`, ''],
    [`${library} namespace import a::p; rename p r; namespace forget a::p; info commands r`, ''],
    [`${library} proc p {} {}; namespace import a::p`, 'error: can\'t import command "p": already exists'],
    [`${library} proc p {} {}; namespace import -force a::p; p`, 'old'],
    [
      `${library} namespace import a::p; namespace export p; namespace eval a {namespace import -force ::p}`,
      'error: import pattern "::p" would create a loop containing command "::a::p"',
    ],
    ['namespace export a b a; namespace export', 'a b'],
    ['namespace export a; namespace export -clear b; namespace export', 'b'],
    ['namespace import p', 'error: no namespace specified in import pattern "p"'],
  ]);
});

describe('ensembles', () => {
  const shape = 'namespace eval e {namespace export *; proc area {w h} {expr {$w*$h}}; namespace ensemble create};';
  cases([
    [`${shape} e ar 2 3`, '6'],
    [`${shape} e ar 2`, 'error: wrong # args: should be "e area w h"'],
    [`${shape} catch {e area}; ::e area`, 'error: wrong # args: should be "::e area w h"'],
    [
      `${shape} e ar 2 3; proc e::arc {} {}; e ar 2 3`,
      'error: unknown or ambiguous subcommand "ar": must be arc, or area',
    ],
    [`${shape} e area 2 3; proc e::area args {list new}; e area`, 'new'],
    [
      `${shape} e area 2 3; namespace eval e {namespace export -clear}; e area 2 3`,
      'error: unknown subcommand "area": namespace ::e does not export any commands',
    ],
    [`${shape} e area 2 3; namespace ensemble configure e -map {area {list x}}; e area 1`, 'x 1'],
    [`${shape} namespace ensemble configure e -parameters w; e 4 area 5`, '20'],
    [`${shape} namespace ensemble configure e -prefixes 0; e ar`, 'error: unknown subcommand "ar": must be area'],
    [`${shape} namespace ensemble configure e -unknown {apply {args {list ::list $args}}}; e x 1`, '{::e x 1} 1'],
    [`${shape} namespace delete e; namespace ensemble exists e`, '0'],
    [
      'namespace eval e {namespace ensemble create -command c -map {a {b 1}}}; namespace ensemble configure e::c',
      '-map {a {::e::b 1}} -namespace ::e -parameters {} -prefixes 1 -subcommands {} -unknown {}',
    ],
    ['namespace ensemble configure set', 'error: "set" is not an ensemble command'],
    ['namespace ensemble x', 'error: bad subcommand "x": must be configure, create, or exists'],
  ]);
});
