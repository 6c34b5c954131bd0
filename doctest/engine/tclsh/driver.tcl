# The program that tclsh runs for one job. The example lives in a child interpreter, where it cannot break this one.
# It prints as it likes; between its output go records: a mark, a kind and fields in hexadecimal, and a newline.

proc report {kind args} {
  set record $::mark$kind
  foreach field $args {
    binary scan [encoding convertto utf-8 $field] H* hex
    append record " $hex"
  }
  # The example shares these channels, and may have set them up otherwise.
  foreach channel {stderr stdout} {
    set saved [list -translation [fconfigure $channel -translation] -encoding [fconfigure $channel -encoding]]
    fconfigure $channel -translation lf -encoding utf-8
    puts $channel [expr {$channel eq "stdout" ? $record : "$::mark$kind"}]
    flush $channel
    fconfigure $channel {*}$saved
  }
}

proc stop {args} {
  report {*}$args
  exit
}

proc onExit {{status 0}} {stop exit $status}

proc onAfter {words operation} {
  if {[string is integer -strict [lindex $words 1]]} {report delay [lindex $words 1]}
}

# Tcl cannot tell that nothing will happen. A second with no command run and no timer set is taken to mean so.
proc watch {count quiet} {
  set now [example eval {::tcl::tclman::activity}]
  set quiet [expr {$now ne "" && $now == $count + $::ownCommands ? $quiet + 1 : 0}]
  if {$quiet >= 10} {stop waits}
  after 100 [list watch [expr {$now eq "" ? 0 : $now}] $quiet]
}

proc prepare {lib prelude} {
  encoding system utf-8
  foreach channel {stdout stderr} {fconfigure $channel -encoding utf-8 -translation lf -buffering none}
  interp create example
  example eval [list set auto_path [concat $lib $::auto_path]]
  foreach folder $lib {catch {example eval [list ::tcl::tm::path add $folder]}}
  example eval $prelude
  if {[package provide Tk] ne ""} {
    wm withdraw .
    load {} Tk example
  }
  guard::install example
  interp alias example exit {} onExit
  interp alias example ::tcl::tclman::onAfter {} onAfter
  example eval {
    trace add execution after enter ::tcl::tclman::onAfter
    proc ::tcl::tclman::activity {} {if {[after info] eq ""} {info cmdcount}}
  }
  set before [example eval ::tcl::tclman::activity]
  set ::ownCommands [expr {[example eval ::tcl::tclman::activity] - $before}]
  if {[llength $guard::allowed] == 0} {watch 0 0}
}

proc run {script mayFail} {
  set code [catch {example eval $script} result options]
  if {$code == 2 && [dict get $options -code] in {0 1}} {set code [dict get $options -code]}
  if {$code == 0} {return [report ok $result]}
  if {$code == 3 || $code == 4} {set result "invoked \"[lindex {break continue} $code-3]\" outside of a loop"}
  set options [dict merge [list -errorcode NONE -errorinfo $result] $options]
  regsub {\n    invoked from within\n"example eval \$script"$} [dict get $options -errorinfo] {} info
  if {[catch {lrange [dict get $options -errorcode] 0 end} words]} {set words NONE}
  report error $result $info {*}$words
  if {!$mayFail} exit
}
