proc grow {depth} {
    if {$depth == 0} {return {{} {}}}
    incr depth -1
    list [grow $depth] [grow $depth]
}
proc count {tree} {
    lassign $tree left right
    if {$left eq ""} {return 1}
    expr {1 + [count $left] + [count $right]}
}
proc main {} {
    for {set i 0} {$i < 30} {incr i} {incr nodes [count [grow 13]]}
    puts $nodes
}
