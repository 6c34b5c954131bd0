proc main {} {
    set counts {}
    set people {}
    for {set i 0} {$i < 600000} {incr i} {
        set key word[expr {$i * 7919 % 5003}]
        dict incr counts $key
        if {![dict exists $people $key]} {dict set people $key [dict create visits 0 last none]}
        dict set people $key visits [expr {[dict get $people $key visits] + 1}]
    }
    set total 0
    for {set round 0} {$round < 100} {incr round} {
        dict for {key count} $counts {incr total [expr {$count * [string length $key]}]}
    }
    puts "$total [dict get $people word17]"
}
