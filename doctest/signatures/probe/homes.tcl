# Says where the commands that examples call are to be had.

# The namespaces that export a command of this name.
proc exporters {name all} {
  set spaces {}
  foreach command [endingIn $name $all] {
    if {[namespace tail $command] ne $name || [namespace origin $command] ne $command} continue
    set space [namespace qualifiers $command]
    foreach pattern [namespace eval ::$space {::namespace export}] {
      if {[string match $pattern $name]} {lappend spaces [string trimleft $space :]}
    }
  }
  lsort -unique $spaces
}

# The packages that the indexes in the first folders of auto_path offer. None if there are more than "most".
proc packagesOfLibraries {count most} {
  if {$count == 0} return
  isFound {no such package}
  set found {}
  foreach name [package names] {
    set script {}
    foreach version [package versions $name] {append script [package ifneeded $name $version]}
    foreach folder [lrange $::auto_path 0 $count-1] {
      if {[string first $folder $script] >= 0} {dict set found $name {}}
    }
    if {[dict size $found] > $most} return
  }
  lsort [dict keys $found]
}

proc homes {names packages libraries most} {
  set all [allCommands]
  set present {}
  set exported {}
  foreach name $names {
    if {[namespace which ::$name] ne "" || [info exists ::auto_index(::$name)]} {
      lappend present $name
    } else {
      lappend exported [quoteAll [list $name {*}[exporters $name $all]]]
    }
  }
  set found {}
  set own [packagesOfLibraries $libraries $most]
  foreach name [concat $packages $own] {
    if {[package provide $name] eq "" && [isFound $name]} {lappend found $name}
  }
  record [list present [quoteAll $present] exported [sequence $exported] packages [quoteAll $found] \
    ofProject [quoteAll $own]]
}
