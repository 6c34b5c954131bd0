proc quicksort {name low high} {
    upvar 1 $name items
    if {$low >= $high} return
    set pivot [lindex $items [expr {($low + $high) / 2}]]
    set i $low
    set j $high
    while {$i <= $j} {
        while {[lindex $items $i] < $pivot} {incr i}
        while {[lindex $items $j] > $pivot} {incr j -1}
        if {$i > $j} break
        set swapped [lindex $items $i]
        lset items $i [lindex $items $j]
        lset items $j $swapped
        incr i
        incr j -1
    }
    quicksort items $low $j
    quicksort items $i $high
}
proc main {} {
    set seed 1
    for {set i 0} {$i < 200000} {incr i} {lappend numbers [set seed [expr {$seed * 48271 % 2147483647}]]}
    quicksort numbers 0 199999
    puts [lindex $numbers 77]
}
