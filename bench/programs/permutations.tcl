proc permutations {items} {
    if {[llength $items] < 2} {return [list $items]}
    set all {}
    for {set i 0} {$i < [llength $items]} {incr i} {
        set first [lindex $items $i]
        foreach rest [permutations [lreplace $items $i $i]] {lappend all [linsert $rest 0 $first]}
    }
    return $all
}
proc flips {order} {
    set count 0
    while {[set top [lindex $order 0]]} {
        set order [concat [lreverse [lrange $order 0 $top]] [lrange $order $top+1 end]]
        incr count
    }
    return $count
}
proc main {} {
    foreach round {1 2 3} {
        set most 0
        foreach order [permutations {0 1 2 3 4 5 6 7}] {set most [expr {max($most, [flips $order])}]}
    }
    puts $most
}
