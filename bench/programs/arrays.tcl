proc distance {a b} {
    set m [string length $a]
    set n [string length $b]
    for {set i 0} {$i <= $m} {incr i} {set d($i,0) $i}
    for {set j 0} {$j <= $n} {incr j} {set d(0,$j) $j}
    for {set i 1} {$i <= $m} {incr i} {
        for {set j 1} {$j <= $n} {incr j} {
            set up [expr {$i - 1}]
            set left [expr {$j - 1}]
            set cost [expr {[string index $a $up] ne [string index $b $left]}]
            set d($i,$j) [expr {min($d($up,$j) + 1, $d($i,$left) + 1, $d($up,$left) + $cost)}]
        }
    }
    return $d($m,$n)
}
proc histogram {count} {
    for {set i 0} {$i < $count} {incr i} {incr seen([expr {$i * $i % 10007}])}
    set most 0
    foreach {key times} [array get seen] {set most [expr {max($most, $times)}]}
    list [array size seen] $most
}
proc main {} {
    for {set i 0} {$i < 50} {incr i} {
        incr total [distance [string repeat kitten$i 8] [string repeat sitting 9]]
    }
    puts "$total [histogram 1500000]"
}
