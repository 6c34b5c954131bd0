oo::class create Node {
    variable value rest
    constructor {first others} {set value $first; set rest $others}
    method value {} {return $value}
    method rest {} {return $rest}
}
oo::class create Stack {
    variable items
    constructor {} {set items {}}
    method push {item} {lappend items $item; return}
    method pop {} {
        set top [lindex $items end]
        set items [lrange $items 0 end-1]
        return $top
    }
    method size {} {llength $items}
}
proc main {} {
    set head ""
    for {set i 0} {$i < 30000} {incr i} {set head [Node new $i $head]}
    for {set round 0} {$round < 20} {incr round} {
        for {set node $head} {$node ne ""} {set node [$node rest]} {incr sum [$node value]}
    }
    set stack [Stack new]
    for {set round 0} {$round < 1000} {incr round} {
        for {set i 0} {$i < 300} {incr i} {$stack push $i}
        while {[$stack size]} {incr sum [$stack pop]}
    }
    puts $sum
}
