// The part of the probe that describes one command. Each describer gives the fields of a `Command`, as JSON values.

const COMMON = `
proc flag {value} {expr {$value ? "true" : "false"}}

proc ownership {name} {
  variable owners
  if {[dict exists $owners $name]} {list owner [quote [dict get $owners $name]]}
}

# By Tcl's convention a name that starts with a capital or an underscore is private, whatever "*" matches.
proc looksPublic {name} {expr {![regexp {^[^[:alnum:]_]*[A-Z_]} $name]}}

proc isExported {name} {
  set tail [namespace tail $name]
  if {[namespace qualifiers $name] eq ""} {return [looksPublic $tail]}
  foreach pattern [namespace eval [namespace qualifiers $name] {::namespace export}] {
    if {[string match $pattern $tail] && ($pattern ne "*" || [looksPublic $tail])} {return 1}
  }
  return 0
}

# The first "bound" parameters are not the caller's to give.
proc usage {parameters bound} {
  set words {}
  foreach parameter $parameters {
    set name [lindex $parameter 0]
    lappend words [expr {[llength $parameter] > 1 ? "?$name?" : $name}]
  }
  set isVariadic [expr {[lindex $parameters end 0] eq "args"}]
  set words [lrange $words $bound end-$isVariadic]
  if {$isVariadic} {lappend words {?arg ...?}}
  list usage [quoteAll $words]
}

proc parametersOf {name} {
  set parameters {}
  foreach parameter [info args $name] {
    lappend parameters [expr {[info default $name $parameter value] ? [list $parameter $value] : [list $parameter]}]
  }
  return $parameters
}

proc member {name id isPublic fields} {
  record [dict merge [list id [quote $id]] $fields [list name [quote $name] isPublic [flag $isPublic]]]
}

# "path" holds the commands that led here, since ensembles and aliases may lead in a circle.
proc describe {name bound path} {
  set name [namespace origin $name]
  set fields [ownership $name]
  if {$bound == 0} {lappend fields id [quote $name]}
  if {$name in $path} {return $fields}
  lappend path $name
  set alias [interp alias {} $name]
  if {$alias eq ""} {set alias [interp alias {} [string range $name 2 end]]}
  if {$alias ne ""} {
    set target [namespace eval :: [list ::namespace which [lindex $alias 0]]]
    if {$target eq ""} {return $fields}
    set found [describe $target [expr {$bound + [llength $alias] - 1}] $path]
    return [dict merge $fields [dict remove $found owner]]
  }
  if {[array exists @{name}::Snit_info]} {
    if {$bound == 0} {lappend fields {*}[describeSnit $name]}
  } elseif {[namespace ensemble exists $name]} {
    if {$bound == 0} {lappend fields {*}[describeEnsemble $name $path]}
  } elseif {![catch {parametersOf $name} parameters]} {
    lappend fields {*}[usage $parameters $bound]
  } elseif {$bound == 0 && ![catch {info object class $name}]} {
    lappend fields {*}[describeObject $name]
  }
  return $fields
}
`;

const ENSEMBLES = `
proc describeEnsemble {name path} {
  set settings [dict merge {-parameters {}} [namespace ensemble configure $name]]
  set space [dict get $settings -namespace]
  set map [dict get $settings -map]
  # An object of snit's fills its map as it is used.
  if {[string match *snit::* [dict get $settings -unknown]]} return
  set names [dict get $settings -subcommands]
  if {[llength $names] == 0} {set names [dict keys $map]}
  if {[llength $names] == 0} {
    foreach pattern [namespace eval $space {::namespace export}] {
      foreach found [info commands @{space}::$pattern] {lappend names [namespace tail $found]}
    }
  }
  set members {}
  foreach word [lsort -unique $names] {
    set prefix [expr {[dict exists $map $word] ? [dict get $map $word] : [list @{space}::$word]}]
    set target [lindex $prefix 0]
    if {![exists $target]} continue
    set fields [dict merge [ownership $name] [describe $target [expr {[llength $prefix] - 1}] $path]]
    lappend members [member $word "$name $word" [looksPublic $word] $fields]
  }
  set isOpen [flag [llength [dict get $settings -unknown]]]
  list members [sequence $members] isOpen $isOpen skip [llength [dict get $settings -parameters]]
}
`;

const TCLOO = `
# "kind" is class for the methods that a class gives its objects, and object for those of the object itself.
proc describeMethods {kind name} {
  set members {}
  set public [info $kind methods $name -all]
  foreach method [info $kind methods $name -all -private] {
    if {[catch {lsearch -inline -exact -index 0 [info $kind call $name $method] method} step]} {set step {}}
    lassign $step - - declarer type
    set place [expr {$declarer eq "object" ? [list object $name] : [list class $declarer]}]
    lassign $place declarerKind declarer
    set fields [ownership $declarer]
    if {$type eq "method"} {
      lappend fields {*}[usage [lindex [info $declarerKind definition $declarer $method] 0] 0]
    } elseif {$declarer eq "::oo::class" && $kind eq "object" && $method in {new create}} {
      set leading [expr {$method eq "create" ? "objectName" : ""}]
      foreach parameters [constructorOf $name] {lappend fields {*}[usage [concat $leading $parameters] 0]}
    }
    set id [expr {$declarer eq "::oo::class" ? "$name $method" : "$place $method"}]
    lappend members [member $method $id [expr {$method in $public}] $fields]
  }
  set isOpen [catch {lindex [info $kind call $name unknown] 0 2} declarer]
  set isOpen [expr {$isOpen || $declarer ne "::oo::object" || ($kind eq "class" && [addsMethods $name])}]
  list members [sequence $members] isOpen [flag $isOpen]
}

proc lineage {class} {
  set classes [list $class]
  foreach parent [info class superclasses $class] {lappend classes {*}[lineage $parent]}
  return $classes
}

# A list of its one parameter list, or an empty one if that is not known.
proc constructorOf {class} {
  foreach one [lineage $class] {
    if {[llength [info class mixins $one]] > 0 || [catch {info class constructor $one} definition]} return
    if {[llength $definition] > 0} {return [lrange $definition 0 0]}
  }
}

proc addsMethods {class} {
  foreach one [lineage $class] {
    if {![catch {info class constructor $one} definition] && [string match *objdefine* $definition]} {return 1}
  }
  return 0
}

proc describeObject {name} {
  set fields [describeMethods object $name]
  if {[info object isa class $name]} {
    lappend fields instance [member {} "$name instance" 1 [describeMethods class $name]]
  }
  return $fields
}
`;

// Snit has no way to ask a type about its objects' methods short of making one, so this reads its tables.
const SNIT = `
proc describeSnitMethods {type kind prefix standard} {
  upvar #0 @{type}::Snit_@{kind}Info table
  set members {}
  set isOpen 0
  foreach words [lsort [array names table]] {
    if {[lrange $words 0 end-1] ne $prefix} continue
    set word [lindex $words end]
    if {$word eq "*"} {
      set isOpen 1
      continue
    }
    set fields [expr {$words in $standard ? {} : [ownership $type]}]
    set procedure @{type}::Snit_[expr {$prefix eq "" ? "" : "h"}]$kind[join $words _]
    if {[lindex $table($words) 0] == 1} {
      lappend fields {*}[describeSnitMethods $type $kind [lrange $words 0 end] {}]
    } elseif {![catch {parametersOf $procedure} parameters]} {
      lappend fields {*}[usage $parameters [expr {$kind eq "method" ? 4 : 1}]]
    }
    lappend members [member $word "$type $kind $words" [looksPublic $word] $fields]
  }
  foreach word $standard {
    if {![info exists table($word)]} {lappend members [member $word "$type $kind $word" 1 {}]}
  }
  list members [sequence $members] isOpen [flag $isOpen]
}

proc isSnitMacro {name} {
  expr {![catch {interp eval $::snit::compiler [list namespace which ::$name]} found] && $found ne ""}
}

proc isPartOfSnitType {name} {
  expr {[array exists [namespace qualifiers $name]::Snit_info] && ![array exists @{name}::Snit_info] && ![isExported $name]}
}

proc describeSnit {type} {
  set fields [describeSnitMethods $type typemethod {} {create destroy info}]
  if {[set @{type}::Snit_info(hasinstances)]} {
    # Any other word names a new object.
    dict set fields isOpen true
    set methods [describeSnitMethods $type method {} {cget configure configurelist destroy info}]
    lappend fields instance [member {} "$type instance" 1 $methods]
  }
  return $fields
}
`;

/** `@{name}` is Tcl's `${name}`, which a template would take for its own. */
export const DESCRIBE = [COMMON, ENSEMBLES, TCLOO, SNIT].join('').replaceAll('@{', '${');
