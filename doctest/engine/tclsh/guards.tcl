# Keeps an example from doing harm by accident. It expects `scratch` and `allowed` in the namespace `guard`.
# Enter traces leave each command as it is, under any name that it is later given.

namespace eval guard {
  proc refuse {need action} {
    variable allowed
    if {[lsearch -exact $allowed [string map {process exec} $need]] >= 0} return
    report refused $need
    error "cannot $action on the tclsh engine" {} [list TCLMAN NEEDS $need]
  }

  proc isInside {path} {
    variable scratch
    # Normalizing follows every link but the last.
    if {[catch {file dirname [file normalize [file join $path x]]} real]} {return 0}
    expr {$real eq $scratch || [string first $scratch/ $real] == 0}
  }

  proc writes {args} {
    foreach path $args {
      if {![isInside $path]} {refuse write "change \"$path\""}
    }
  }

  proc operands {words} {
    while {[string match -* [lindex $words 0]]} {
      set words [lassign $words option]
      if {$option eq "--"} break
    }
    return $words
  }

  proc isNullDevice {path} {
    expr {$::tcl_platform(platform) eq "windows" ? [string equal -nocase $path NUL] : $path eq "/dev/null"}
  }

  proc check-exec {args} {refuse process "run a program"}

  proc check-open {{path ""} {access r} args} {
    if {[string index $path 0] eq "|"} {return [check-exec]}
    if {[regexp {^[wa]|^r.*\+|WRONLY|RDWR|CREAT|TRUNC|APPEND} $access] && ![isNullDevice $path]} {writes $path}
  }

  proc check-delete {args} {writes {*}[operands $args]}
  proc check-rename {args} {writes {*}[operands $args]}
  proc check-mkdir {args} {writes {*}$args}
  proc check-copy {args} {writes [lindex $args end]}
  proc check-mtime {args} {if {[llength $args] > 1} {writes [lindex $args 0]}}
  proc check-atime {args} {check-mtime {*}$args}
  proc check-attributes {args} {if {[llength $args] > 2} {writes [lindex $args 0]}}
  proc check-tempfile {{name ""} {template ""} args} {check-tempdir $template}
  proc check-tempdir {{template ""} args} {if {[llength [file split $template]] > 1} {writes $template}}

  # A link to the outside would be a way to write there.
  proc check-link {args} {
    if {[llength [set paths [operands $args]]] != 2} return
    lassign $paths link target
    writes $link $target [file join [file dirname $link] $target]
  }

  # Before 8.6, file is one command.
  proc check-file {{subcommand ""} args} {
    set checks [info commands ::guard::check-$subcommand*]
    if {[llength $checks] == 1 && ![regexp -- {-(exec|open|file)$} $checks]} {$checks {*}$args}
  }

  proc onEnter {name words operation} {check-$name {*}[lrange $words 1 end]}

  proc isLoopback {host} {regexp {^(localhost|127(\.\d+){3}|::1)$} $host}

  # Gives the arguments to use: left alone, a server would listen on every interface.
  proc socketArguments {words} {
    variable allowed
    if {"network" in $allowed || [llength $words] < 2} {return $words}
    if {"-server" ni $words} {
      set host [lindex $words end-1]
    } elseif {[set at [lsearch -exact $words -myaddr]] >= 0} {
      set host [lindex $words $at+1]
    } else {
      return [linsert $words 0 -myaddr 127.0.0.1]
    }
    if {![isLoopback $host]} {refuse network "use the address \"$host\""}
    return $words
  }

  proc onInterp {parent words code result operation} {
    if {$code == 0 && [string match cr* [lindex $words 1]]} {install [concat $parent $result]}
  }

  # A safe interpreter has these commands too, hidden, for its parent to invoke or expose.
  proc withCommand {path name script} {
    set hidden [string map {:: :} [string trimleft $name :]]
    if {$hidden in [interp hidden $path]} {
      interp expose $path $hidden tclman-hidden
      interp eval $path [string map {@ tclman-hidden} $script]
      interp hide $path tclman-hidden $hidden
    } elseif {[interp eval $path [list info commands $name]] ne ""} {
      interp eval $path [string map [list @ $name] $script]
    }
  }

  proc install {path} {
    interp eval $path {namespace eval ::tcl::tclman {}}
    foreach name {onEnter socketArguments} {interp alias $path ::tcl::tclman::$name {} ::guard::$name}
    interp alias $path ::tcl::tclman::onInterp {} ::guard::onInterp $path
    set commands {exec open}
    foreach name {delete rename mkdir copy mtime atime attributes tempfile tempdir link} {
      lappend commands ::tcl::file::$name
    }
    if {![namespace ensemble exists file]} {lappend commands file}
    foreach name $commands {
      withCommand $path $name "trace add execution @ enter {::tcl::tclman::onEnter [namespace tail $name]}"
    }
    withCommand $path socket {
      rename @ ::tcl::tclman::socket
      proc @ args {::tcl::tclman::socket {*}[::tcl::tclman::socketArguments $args]}
    }
    interp eval $path {trace add execution interp leave ::tcl::tclman::onInterp}
  }
}
