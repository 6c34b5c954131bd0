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

proc homes {names packages} {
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
  foreach name $packages {
    if {[package provide $name] eq "" && [isFound $name]} {lappend found $name}
  }
  record [list present [quoteAll $present] exported [sequence $exported] packages [quoteAll $found]]
}
