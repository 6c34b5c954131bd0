proc main {} {
    set seed 1
    for {set i 0} {$i < 400000} {incr i} {
        set seed [expr {($seed * 1103515245 + 12345) & 0x7fffffff}]
        set word [format %c%c%c [expr {97 + $seed % 7}] [expr {97 + ($seed >> 8) % 26}] [expr {65 + ($seed >> 16) % 20}]]
        append text $word [expr {$i % 12 ? " " : "\n"}]
    }
    foreach line [split $text \n] {
        foreach word [split [string trim $line]] {
            set word [string tolower $word]
            if {[info exists count($word)]} {incr count($word)} else {set count($word) 1}
        }
    }
    puts [lrange [lsort -stride 2 -index 1 -integer -decreasing [lsort -stride 2 [array get count]]] 0 3]
    for {set i 0} {$i < [string length $text]} {incr i} {
        switch -- [string index $text $i] {
            a - e {incr score}
            " " {}
            default {incr score 2}
        }
    }
    puts $score
}
