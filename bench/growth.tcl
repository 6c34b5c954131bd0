# Usage: growth.tcl EDIT STEPS. Each step edits one value and then reads it.
lassign $argv edit steps
set edits {
    lappend {lappend value $i; lindex $value [expr {$i / 2}]}
    append {append value $i; string index $value [expr {$i / 2}]}
    lset {lset value $i $i; lindex $value [expr {$i / 2}]}
    {dict set of integers} {dict set value $i $i; dict get $value [expr {$i / 2}]}
    {dict set of words} {dict set value k$i $i; dict get $value k[expr {$i / 2}]}
}
set value [expr {$edit eq "lset" ? [lrepeat $steps x] : ""}]
set start [clock microseconds]
for {set i 0} {$i < $steps} {incr i} [dict get $edits $edit]
puts [expr {([clock microseconds] - $start) / 1e6}]
