# Makes `source` find a file of the project where the reader, who works in the project's folder, would find it.
namespace eval ::tcl::tclman {
  proc projectFile {root known path} {
    if {[file exists $path]} {return $path}
    if {[dict exists $known $path]} {return [file join $root [dict get $known $path]]}
    set names [lsearch -all -inline -not -exact [file split $path] .]
    if {[file pathtype $path] ne "relative" || [lsearch -glob $names .*] >= 0} {return $path}
    foreach folder [list $root [file dirname [info script]]] {
      if {[file isfile [file join $folder {*}$names]]} {return [file join $folder {*}$names]}
    }
    return $path
  }

  proc sourceInProject {root known args} {
    if {[llength $args] > 0} {lset args end [projectFile $root $known [lindex $args end]]}
    tailcall ::tcl::tclman::source {*}$args
  }

  proc findProjectFiles {root known} {
    rename ::source ::tcl::tclman::source
    interp alias {} ::source {} ::tcl::tclman::sourceInProject $root $known
  }
}
