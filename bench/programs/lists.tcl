proc sieve {limit} {
    set composite [lrepeat [expr {$limit + 1}] 0]
    set primes {}
    for {set n 2} {$n <= $limit} {incr n} {
        if {[lindex $composite $n]} continue
        lappend primes $n
        for {set multiple [expr {$n * $n}]} {$multiple <= $limit} {incr multiple $n} {
            lset composite $multiple 1
        }
    }
    return $primes
}
proc multiply {a b} {
    set size [llength $a]
    lmap row $a {
        set result {}
        for {set j 0} {$j < $size} {incr j} {
            set sum 0
            for {set k 0} {$k < $size} {incr k} {
                incr sum [expr {[lindex $row $k] * [lindex $b $k $j]}]
            }
            lappend result $sum
        }
        set result
    }
}
proc main {} {
    set primes [sieve 1000000]
    for {set i 0} {$i < 130} {incr i} {lappend matrix [lrange $primes $i $i+129]}
    puts "[llength $primes] [lindex [multiply $matrix $matrix] end end]"
}
