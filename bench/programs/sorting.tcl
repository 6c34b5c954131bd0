proc quicksort {items} {
    if {[llength $items] < 2} {return $items}
    set rest [lassign $items pivot]
    set lower {}
    set higher {}
    foreach item $rest {
        if {$item < $pivot} {lappend lower $item} else {lappend higher $item}
    }
    concat [quicksort $lower] [list $pivot] [quicksort $higher]
}
proc byLength {a b} {expr {[string length $a] - [string length $b]}}
proc main {} {
    expr {srand(7)}
    for {set i 0} {$i < 120000} {incr i} {
        set number [expr {int(rand() * 1000000)}]
        lappend numbers $number
        lappend records [list item$number $i]
    }
    puts [lindex [quicksort $numbers] 500]
    puts [lindex [lsort -integer $numbers] 500]
    puts [lindex [lsort -index 0 $records] 500]
    puts [lindex [lsort -dictionary -index 0 $records] 500]
    puts [lindex [lsort -command byLength [lrange $numbers 0 20000]] 500]
}
