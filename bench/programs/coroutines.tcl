proc count {} {
    yield
    for {set i 0} {true} {incr i} {yield $i}
}
proc keepMultiples {source divisor} {
    yield
    while true {
        set value [$source]
        if {$value % $divisor == 0} {yield $value}
    }
}
proc main {} {
    coroutine numbers count
    coroutine evens keepMultiples numbers 2
    coroutine sixes keepMultiples evens 3
    set sum 0
    for {set i 0} {$i < 300000} {incr i} {incr sum [sixes]}
    puts $sum
}
