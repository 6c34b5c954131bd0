# Describes the commands that the examples of a page call, and names all others.

proc allCommands {} {
  set names {}
  for {set spaces ::; set at 0} {$at < [llength $spaces]} {incr at} {
    set space [lindex $spaces $at]
    lappend spaces {*}[lsearch -all -inline -not -regexp [namespace children $space] {^::(tcl|oo)$|::Snit_inst}]
    lappend names {*}[info commands [string trimright $space :]::*]
  }
  return $names
}

# Those of the full names that end in this one.
proc endingIn {name all} {
  lsearch -all -inline -glob $all *::[string map {\\ \\\\ * \\* ? \\? [ \\[} $name]
}

# A name without a namespace may have been imported from any.
proc lookUp {names variables} {
  variable bodies asked
  foreach name $names {
    set isBare [expr {[namespace qualifiers $name] eq ""}]
    if {$isBare} {set bare($name) 1}
    if {!$isBare || [info exists ::auto_index($name)]} {catch {auto_load ::$name}}
    set wanted(::$name) 1
  }
  set all [allCommands]
  set commands {}
  foreach name $all {
    if {![info exists wanted($name)] && ![info exists bare([namespace tail $name])]} continue
    if {[catch {describe $name 0 {}} fields]} continue
    lappend commands [record [dict merge [withBody $name $fields] [list name [quote [string range $name 2 end]]]]]
  }
  set present {}
  set objects {}
  foreach name $variables {
    if {[namespace which -variable ::$name] ne ""} {lappend present $name}
    if {[catch {describe [set ::$name] 0 {}} fields]} continue
    lappend objects [record [dict merge [withBody $name $fields] [list name [quote $name]]]]
  }
  record [list names [quoteAll [concat $all [array names ::auto_index]]] commands [sequence $commands] \
    variables [quoteAll $present] objects [sequence $objects] packages [packageTable]]
}
