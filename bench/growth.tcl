# Usage: growth.tcl COMMAND STEPS. Each step edits one value and then reads it.
lassign $argv command steps
set edits {
    lappend {lappend value $i; lindex $value [expr {$i / 2}]}
    append {append value $i; string index $value [expr {$i / 2}]}
    lset {lset value $i $i; lindex $value [expr {$i / 2}]}
    {dict set} {dict set value $i $i; dict get $value [expr {$i / 2}]}
}
set value [expr {$command eq "lset" ? [lrepeat $steps x] : ""}]
set start [clock microseconds]
for {set i 0} {$i < $steps} {incr i} [dict get $edits $command]
puts [expr {([clock microseconds] - $start) / 1e6}]
