# Describes one command. Each describer gives the fields of a `Command` as JSON values, but for a body.

proc flag {value} {expr {$value ? "true" : "false"}}

proc ownership {name} {
  variable owners
  if {[dict exists $owners $name]} {list owner [quote [dict get $owners $name]]}
}

# By Tcl's convention a name that starts with a capital or an underscore is private, whatever "*" matches.
proc looksPublic {name} {expr {![regexp {^[^[:alnum:]_]*[A-Z_]} $name]}}

proc isExported {name} {
  set tail [namespace tail $name]
  if {[namespace qualifiers $name] eq ""} {return [looksPublic $tail]}
  foreach pattern [namespace eval [namespace qualifiers $name] {::namespace export}] {
    if {[string match $pattern $tail] && ($pattern ne "*" || [looksPublic $tail])} {return 1}
  }
  return 0
}

# Which bodies to send: those of none, of the commands that were asked about, or of the commands and members whose names
# are in "shown".
variable bodies none shown {}

# Most bodies are not wanted, so one is quoted only here. Any that calls "my" tells what a class expects of its objects.
proc withBody {name fields} {
  variable bodies
  variable shown
  if {![dict exists $fields body]} {return $fields}
  set body [dict get $fields body]
  set tail [string range $name [string last : $name]+1 end]
  if {$bodies eq "shown" && ![dict exists $shown $tail] && ![regexp {\mmy\s} $body]} {return [dict remove $fields body]}
  dict replace $fields body [quoteScript $body]
}

# The first "bound" parameters are not the caller's to give.
proc routine {parameters bound body {isMember 1}} {
  variable bodies
  set isVariadic [expr {[lindex $parameters end 0] eq "args"}]
  set named [expr {[llength $parameters] - $isVariadic}]
  set quoted {}
  foreach parameter [lrange $parameters [expr {min($bound, $named)}] end] {lappend quoted [quoteAll $parameter]}
  set fields [list parameters [sequence $quoted]]
  # A body that finds some of the bound words in "args" would be misread.
  if {$bound <= $named && ($bodies eq "shown" || ($bodies eq "asked" && !$isMember))} {
    lappend fields body $body
  }
  return $fields
}

proc parametersOf {name} {
  set parameters {}
  foreach parameter [info args $name] {
    lappend parameters [expr {[info default $name $parameter value] ? [list $parameter $value] : [list $parameter]}]
  }
  return $parameters
}

proc member {name id isPublic fields} {
  record [dict merge [list id [quote $id]] [withBody $name $fields] [list name [quote $name] isPublic [flag $isPublic]]]
}

# "path" holds the commands that led here, since ensembles and aliases may lead in a circle.
proc describe {name bound path} {
  set name [namespace origin $name]
  set fields [ownership $name]
  if {$bound == 0} {lappend fields id [quote $name]}
  if {$name in $path} {return $fields}
  lappend path $name
  set alias [interp alias {} $name]
  if {$alias eq ""} {set alias [interp alias {} [string range $name 2 end]]}
  if {$alias ne ""} {
    set target [namespace eval :: [list ::namespace which [lindex $alias 0]]]
    if {$target eq ""} {return $fields}
    set found [describe $target [expr {$bound + [llength $alias] - 1}] $path]
    return [dict merge $fields [dict remove $found owner]]
  }
  if {[array exists ${name}::Snit_info]} {
    if {$bound == 0} {lappend fields {*}[describeSnit $name]}
  } elseif {[namespace ensemble exists $name]} {
    if {$bound == 0} {lappend fields {*}[describeEnsemble $name $path]}
  } elseif {![catch {parametersOf $name} parameters]} {
    lappend fields {*}[routine $parameters $bound [info body $name] [expr {$bound > 0 || [llength $path] > 1}]]
  } elseif {$bound == 0 && ![catch {info object class $name}]} {
    lappend fields {*}[describeObject $name]
  } elseif {$bound == 0} {
    lappend fields isCompiled true
  }
  return $fields
}

proc describeEnsemble {name path} {
  set settings [dict merge {-parameters {}} [namespace ensemble configure $name]]
  set space [dict get $settings -namespace]
  set map [dict get $settings -map]
  # An object of snit's fills its map as it is used.
  if {[string match *snit::* [dict get $settings -unknown]]} return
  set names [dict get $settings -subcommands]
  if {[llength $names] == 0} {set names [dict keys $map]}
  if {[llength $names] == 0} {
    foreach pattern [namespace eval $space {::namespace export}] {
      foreach found [info commands ${space}::$pattern] {lappend names [namespace tail $found]}
    }
  }
  set members {}
  foreach word [lsort -unique $names] {
    set prefix [expr {[dict exists $map $word] ? [dict get $map $word] : [list ${space}::$word]}]
    set target [lindex $prefix 0]
    if {![exists $target]} continue
    set fields [dict merge [ownership $name] [describe $target [expr {[llength $prefix] - 1}] $path]]
    lappend members [member $word "$name $word" [looksPublic $word] $fields]
  }
  set isOpen [flag [llength [dict get $settings -unknown]]]
  list members [sequence $members] isOpen $isOpen skip [llength [dict get $settings -parameters]]
}
