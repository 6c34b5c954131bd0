proc rotate {text} {
    set result ""
    foreach char [split $text ""] {
        set at [string first $char abcdefghijklmnopqrstuvwxyz]
        if {$at >= 0} {set char [string index nopqrstuvwxyzabcdefghijklm $at]}
        append result $char
    }
    return $result
}
proc main {} {
    set total 0
    for {set i 0} {$i < 50000} {incr i} {
        set line [format "%05d: <the quick & brown fox> no. %s" $i [expr {$i * 7}]]
        set line [string map {< &lt; > &gt; & &amp;} [string trimleft $line 0]]
        if {[string match *fox*7* $line]} {set line [string toupper $line 0 10]}
        incr total [string length [rotate [string range $line 2 end-2]]]
    }
    puts $total
}
