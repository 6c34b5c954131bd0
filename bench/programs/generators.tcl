proc leaves {depth} {
    if {$depth == 0} {
        yield 1
        return
    }
    leaves [expr {$depth - 1}]
    leaves [expr {$depth - 1}]
}
proc allLeaves {} {
    yield
    leaves 19
    return 0
}
proc ticks {count} {
    for {set i 0} {$i < $count} {incr i} {yield $i}
}
proc main {} {
    coroutine next allLeaves
    while {[set value [next]]} {incr sum $value}
    puts $sum
    for {set i 0} {$i < 5000} {incr i} {coroutine ticker$i ticks 60}
    for {set round 0} {$round < 60} {incr round} {
        for {set i 0} {$i < 5000} {incr i} {ticker$i}
    }
}
