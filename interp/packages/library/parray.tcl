# A real procedure, since tcltest copies it with `info body`, for arguments of these names.
proc ::parray {a {pattern *}} {
    upvar 1 $a elements
    if {![array exists elements]} {return -code error "\"$a\" isn't an array"}
    set keys [lsort [array names elements $pattern]]
    set widest [tcl::mathfunc::max 0 {*}[lmap key $keys {string length $key}]]
    foreach key $keys {
        set padding [string repeat " " [expr {$widest - [string length $key]}]]
        puts stdout "${a}($key)$padding = $elements($key)"
    }
}
