# Describes the objects and classes of TclOO.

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
    # A method that is written in C may have this type too, and then has no definition.
    if {$type eq "method" && ![catch {info $declarerKind definition $declarer $method} definition]} {
      lappend fields {*}[routine [lindex $definition 0] 0 [lindex $definition 1]]
    } elseif {$declarer eq "::oo::class" && $kind eq "object" && $method in {new create}} {
      set leading [expr {$method eq "create" ? "objectName" : ""}]
      set definition [constructorOf $name]
      if {$definition ne ""} {lappend fields {*}[routine [concat $leading [lindex $definition 0]] 0 [lindex $definition 1]]}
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

# Its parameters and its body, or nothing if those are not known.
proc constructorOf {class} {
  foreach one [lineage $class] {
    if {[llength [info class mixins $one]] > 0 || [catch {info class constructor $one} definition]} return
    if {[llength $definition] > 0} {return $definition}
  }
}

proc addsMethods {class} {
  foreach one [lineage $class] {
    if {![catch {info class constructor $one} definition] && [string match *objdefine* $definition]} {return 1}
  }
  return 0
}

proc subclassMethods {class} {
  set methods {}
  foreach child [info class subclasses $class] {
    lappend methods {*}[info class methods $child] {*}[subclassMethods $child]
  }
  lsort -unique $methods
}

proc describeObject {name} {
  set fields [describeMethods object $name]
  if {[info object isa class $name]} {
    set methods [describeMethods class $name]
    lappend methods subclassMethods [quoteAll [subclassMethods $name]]
    lappend fields instance [member {} "$name instance" 1 $methods]
  }
  return $fields
}
