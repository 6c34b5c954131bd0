# Answers questions about the real Tcl and Tk, a line each, with every word in hex. It is never given an example:
# only names of commands, subcommands and options, with 0 for each value. It runs in an empty folder.
lappend auto_path {*}$argv
set hasTk [expr {![catch {package present Tk}]}]

proc newInterp {} {
    set child [interp create]
    $child eval [list set auto_path $::auto_path]
    $child eval {proc bgerror args {}}
    foreach name {exec socket exit vwait} {
        $child hide $name
        $child alias $name refuse $child $name
    }
    return $child
}

# These reach outside or wait, so they are only called with no arguments, which they reject.
proc refuse {child name args} {
    if {$name eq "exit" || [llength $args] > 0} {error "not asked"}
    $child invokehidden $name
}

# Each command's name, with the least number of arguments if it is a procedure, or else 0.
proc commandsOf {child} {
    $child eval {apply {{} {
        set found {}
        for {set todo ::} {[llength $todo] > 0} {} {
            set todo [concat [lassign $todo space] [namespace children $space]]
            foreach name [info commands [string trimright $space :]::*] {
                set required 0
                set position 0
                if {![catch {info args $name} parameters]} {
                    if {[lindex $parameters end] eq "args"} {set parameters [lrange $parameters 0 end-1]}
                    foreach parameter $parameters {
                        incr position
                        if {![info default $name $parameter value]} {set required $position}
                    }
                }
                append found "[string range $name 2 end]\t$required\n"
            }
        }
        return $found
    }}}
}

proc answer-builtins {} {
    $::shared eval {auto_load_index; join [concat [info commands] [info commands ::oo::*] \
        [info commands ::ttk::*] [info commands ::tk::*] [info commands ::tcl::*] [array names auto_index]] \n}
}

proc answer-globals {} {
    $::shared eval {join [concat [info globals] argv argv0 argc errorInfo errorCode] \n}
}

proc answer-packages {args} {
    set child [newInterp]
    foreach name $args {
        if {$name ne "Tk"} {catch {$child eval [list package require $name]}}
    }
    try {commandsOf $child} finally {interp delete $child}
}

# The error of a call, or nothing. A `class` makes the widget .w first.
proc answer-call {class args} {
    set child [newInterp]
    if {$class ne "" || [$child eval [list namespace which [lindex $args 0]]] eq ""} {
        interp delete $child
        set child $::shared
        catch {$child eval {destroy .w}}
        if {$class ne ""} {catch {$child eval [list $class .w]}}
    }
    set failed [expr {[catch {$child eval $args} message] == 1}]
    if {$child ne $::shared} {interp delete $child}
    if {$failed} {return $message}
}

set shared [newInterp]
if {$hasTk} {
    load {} Tk $shared
    foreach name {tkwait send} {
        $shared hide $name
        $shared alias $name refuse $shared $name
    }
}
while {[gets stdin line] >= 0} {
    set words [lmap word [split $line ,] {encoding convertfrom utf-8 [binary decode hex $word]}]
    set answer [answer-[lindex $words 0] {*}[lrange $words 1 end]]
    puts "\nanswer:[binary encode hex [encoding convertto utf-8 $answer]]"
    flush stdout
}
exit
