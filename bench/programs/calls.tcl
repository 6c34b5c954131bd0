proc fib {n} {
    if {$n < 2} {return $n}
    return [expr {[fib [expr {$n - 1}]] + [fib [expr {$n - 2}]]}]
}
proc ackermann {m n} {
    if {$m == 0} {return [expr {$n + 1}]}
    if {$n == 0} {return [ackermann [expr {$m - 1}] 1]}
    ackermann [expr {$m - 1}] [ackermann $m [expr {$n - 1}]]
}
proc main {} {
    puts [fib 30]
    puts [ackermann 3 6]
}
