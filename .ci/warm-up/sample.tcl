# Uses the usual commands, compiled and not.
namespace eval sample {
    variable count 0
    proc describe {word args} {
        variable count
        upvar 1 seen seen
        set seen($word) [incr count]
        if {![info exists seen(x)] && [llength $args] > 0} {append word [lindex $args 0]}
        switch -- [string index $word 0] {
            a {return [format %s:%d $word [expr {int($count * 1.5) % 7}]]}
            default {return [string map {b c} $word]}
        }
    }
}
for {set i 0} {$i < 200} {incr i} {
    foreach word [split "a b" " "] {lappend words [sample::describe $word $i]}
    dict set table $i [catch {error $i} message]
}
while {[incr i -50] > 0} {uplevel #0 [list regexp {(\w+):} [join [lsort $words]]]}
oo::class create Sample {method size {table} {dict size $table}}
puts [[Sample new] size $table]
catch {package require sample}
