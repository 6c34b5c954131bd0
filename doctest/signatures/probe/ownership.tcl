# A command belongs to the package that was being required when it appeared.

variable known {} owners {} loading [list {}] entered {} searches 0

proc attribute {args} {
  variable known
  variable owners
  for {set spaces ::; set at 0} {$at < [llength $spaces]} {incr at} {
    set space [lindex $spaces $at]
    lappend spaces {*}[lsearch -all -inline -not -regexp [namespace children $space] {^::tcl::tclman$|^::oo::Obj[0-9]|::Snit_inst}]
    set names [info commands [string trimright $space :]::*]
    set before [expr {[dict exists $known $space] ? [dict get $known $space] : ""}]
    dict set known $space $names
    if {[llength $args] == 0 || $names eq $before} continue
    set before [lsort $before]
    foreach name $names {
      if {[lsearch -sorted $before $name] >= 0 || [isFromLibrary $name]} continue
      # One package may be the first to use another's command, and so cause it to be defined.
      set namesake [string trimleft $space :]
      set isLent [expr {[info exists ::auto_index($name)] && [package provide $namesake] ne ""}]
      dict set owners $name [expr {$isLent ? $namesake : [lindex $args 0]}]
    }
  }
}

proc isFromLibrary {name} {
  foreach key [list $name [string trimleft $name :]] {
    if {[info exists ::auto_index($key)]} {return [expr {[string first [info library]/ $::auto_index($key)] >= 0}]}
  }
  return 0
}

proc onPackage {words args} {
  variable loading
  variable entered
  if {[lindex $words 1] ne "require"} return
  set name [lindex $words [expr {[lindex $words 2] eq "-exact" ? 3 : 2}]]
  if {[lindex $args end] eq "enter"} {
    lappend entered [expr {[package provide $name] eq ""}]
    if {![lindex $entered end]} return
    attribute [lindex $loading end]
    lappend loading $name
  } else {
    if {[lindex $entered end]} {
      attribute $name
      set loading [lrange $loading 0 end-1]
    }
    set entered [lrange $entered 0 end-1]
  }
}

proc start {names} {
  attribute
  foreach name $names {exists ::$name}
}

# Each search for a package that is not there reads all indexes again, in thousands of calls that need no watching.
proc onSearch {args} {
  variable searches
  if {[lindex $args end] eq "enter"} {
    if {[incr searches] == 1} {watch remove ::package onPackage}
  } elseif {[incr searches -1] == 0} {
    watch add ::package onPackage
  }
}

proc watch {action command callback} {
  catch {trace $action execution $command {enter leave} [namespace current]::$callback}
}

proc watching {script} {
  watch add ::package onPackage
  watch add ::tclPkgUnknown onSearch
  catch {uplevel #0 $script} result options
  watch remove ::tclPkgUnknown onSearch
  watch remove ::package onPackage
  return -options $options $result
}

# Tcl's library, and a package, may define commands only when they are first used.
proc exists {name} {
  variable lastLoaded
  if {[namespace which $name] ne ""} {return 1}
  if {[catch {auto_load $name} found] || !$found} {return 0}
  set owner [string trimleft [namespace qualifiers $name] :]
  while {$owner ne "" && [package provide $owner] eq ""} {set owner [namespace qualifiers $owner]}
  attribute [expr {$owner eq "" ? $lastLoaded : $owner}]
  expr {[namespace which $name] ne ""}
}
