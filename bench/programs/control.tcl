proc do {body while test} {
    while 1 {
        if {[catch {uplevel 1 $body} result] == 3} break
        if {![uplevel 1 [list expr $test]]} break
    }
}
proc each {name items body} {
    upvar 1 $name item
    foreach item $items {uplevel 1 $body}
}
proc push {name item} {
    upvar $name items
    lappend items $item
}
proc main {} {
    set i 0
    do {push numbers $i; incr i} while {$i < 400000}
    each n $numbers {
        if {$n % 2} continue
        incr sum $n
    }
    foreach n $numbers {
        eval set last $n
        eval "incr sum $n"
    }
    puts $sum
}
