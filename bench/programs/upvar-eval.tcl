proc repeat {counterName count body} {
    upvar 1 $counterName counter
    for {set counter 0} {$counter < $count} {incr counter} {uplevel 1 $body}
}
proc swap {leftName rightName} {
    upvar 1 $leftName left $rightName right
    lassign [list $right $left] left right
}
proc main {} {
    set a 1
    set b 2
    set sum 0
    set double {x {expr {2 * $x}}}
    repeat i 400000 {
        swap a b
        eval [list incr sum $a]
        incr sum [apply $double $i]
    }
    puts $sum
}
