# Makes a widget that is never shown, and reports what it says of itself. It follows signatures/probe/json.tcl.

variable window .tclman_probe

# The engine's guards refuse programs, writes and other hosts. These reach the desktop, or wait for its user.
proc confine {} {
  wm withdraw .
  foreach name {bell clipboard grab selection send socket tkwait vwait} {
    proc ::$name args [list error "$name is not available to a probe"]
  }
  proc ::update args {}
  proc ::bgerror args {}
}

# A namespace is often its package's name in another case.
proc find {command required guesses} {
  foreach name $required {catch {uplevel #0 [list package require $name]}}
  foreach guess $guesses {
    if {[namespace which ::$command] ne "" || [auto_load ::$command]} break
    catch {uplevel #0 [list package require $guess]}
    foreach name [package names] {
      if {[string equal -nocase $name $guess]} {catch {uplevel #0 [list package require $name]}}
    }
  }
  expr {[namespace which ::$command] ne "" || [auto_load ::$command]}
}

proc discard {} {
  variable window
  destroy $window
  catch {rename ::$window {}}
}

proc create {creator args} {
  variable window
  if {[winfo exists $window] && [namespace which ::$window] ne ""} return
  discard
  uplevel #0 [list {*}$creator $window {*}$args]
  if {[winfo toplevel $window] eq $window} {wm withdraw $window}
}

# Gives null if `all` is not what Tk's `configure` answers.
proc table {all} {
  if {![string is list $all]} {return null}
  set rows {}
  foreach row $all {
    if {![string is list $row] || [llength $row] ni {2 5}} {return null}
    lappend rows [quoteAll $row]
  }
  sequence $rows
}

proc options {creator} {
  variable window
  discard
  create $creator
  if {[catch {uplevel #0 [list $window configure]} all]} {return null}
  table $all
}

# The error of making a widget with this option, or null. Some options are only for that, and `configure` omits them.
proc tryOption {creator option value} {
  discard
  if {[catch {create $creator $option $value} message] == 1} {quoteScript $message} else {return null}
}

# The error of a call, or null if it has none.
proc reply {creator words} {
  variable window
  create $creator
  if {[catch {uplevel #0 [list $window {*}$words]} message] == 1} {quoteScript $message} else {return null}
}

# The options of a new item, as `options` gives a widget's. Some types take one point, and the rest two or three.
proc itemOptions {creator type} {
  variable window
  create $creator
  foreach points {{0 0} {0 0 9 9} {0 0 9 9 0 9}} {
    if {![catch {::$window create $type {*}$points} id]} {return [table [::$window itemconfigure $id]]}
  }
  return null
}
