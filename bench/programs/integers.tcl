proc longestCollatz {limit} {
    set best 0
    for {set start 1} {$start < $limit} {incr start} {
        set steps 0
        for {set n $start} {$n != 1} {incr steps} {
            set n [expr {$n & 1 ? 3 * $n + 1 : $n / 2}]
        }
        if {$steps > $best} {set best $steps}
    }
    return $best
}
proc checksum {count} {
    set state 1
    for {set i 0} {$i < $count} {incr i} {
        set state [expr {($state ^ ($state << 13)) & 0xffffffff}]
        set state [expr {($state * 69069 + $i) % 4294967291}]
    }
    return $state
}
proc main {} {
    puts [longestCollatz 70000]
    puts [checksum 1000000]
}
