proc flood {size} {
    set queue [list {0 0}]
    set distance(0,0) 0
    while {[llength $queue]} {
        set queue [lassign $queue place]
        lassign $place x y
        foreach {dx dy} {0 1 1 0 0 -1 -1 0} {
            set a [expr {$x + $dx}]
            set b [expr {$y + $dy}]
            if {$a < 0 || $b < 0 || $a >= $size || $b >= $size || [info exists distance($a,$b)]} continue
            set distance($a,$b) [expr {$distance($x,$y) + 1}]
            lappend queue [list $a $b]
        }
    }
    array size distance
}
proc main {} {
    foreach round {1 2 3} {puts [flood 300]}
}
