# Loads the packages of a page, and describes all that they define.

variable lastLoaded {} isLacking 0

# Reading the indexes takes thousands of calls that need no watching.
proc isFound {name} {
  if {[package provide $name] ne "" || [package versions $name] ne ""} {return 1}
  catch {uplevel #0 [package unknown] [list $name 0-]}
  expr {[package versions $name] ne ""}
}

proc loadPackage {name args} {
  watching [list package require $name {*}$args]
  variable lastLoaded $name
}

# Of the versions that the page names, the first that there is. When it has moved on, any.
proc use {name args} {
  variable isLacking
  incr isLacking
  set offered [expr {[isFound $name] ? [package versions $name] : ""}]
  set wanted {}
  foreach version [lreverse $args] {
    foreach offer $offered {if {[package vsatisfies $offer $version]} {set wanted $version}}
  }
  loadPackage $name {*}[expr {[package provide $name] eq "" ? $wanted : ""}]
  incr isLacking -1
}

# For a page that does not say which package it is about. One that does must not get a namesake in its place.
proc guess {package names} {
  variable isLacking
  foreach name $names {
    if {[namespace which ::$name] ne ""} return
  }
  if {!$isLacking && [isFound $package]} {loadPackage $package}
}

# A page about a family of packages may require only one of them.
proc sibling {package name} {
  variable isLacking
  if {!$isLacking && [package provide $package] eq "" && ![exists ::$name] && [isFound $package]} {
    watching [list package require $package]
  }
}

# Those of the packages that the page may be about, and not of the many that they use.
proc relevantCommands {names} {
  variable owners
  set relevant [dict create {} 1]
  foreach name $names {
    dict set words [namespace tail $name] 1
    for {} {$name ne ""} {set name [namespace qualifiers $name]} {dict set relevant [string tolower $name] 1}
  }
  dict for {name owner} $owners {
    if {[dict exists $words [namespace tail $name]]} {dict set relevant [string tolower $owner] 1}
  }
  dict keys [dict filter $owners script {- owner} {dict exists $relevant [string tolower $owner]}]
}

# "words" are those that the page shows near the start of a call.
proc report {names titles words} {
  variable bodies shown
  variable shown
  foreach word $words {dict set shown $word {}}
  set wanted {}
  set others {}
  foreach name $names {
    if {[exists ::$name]} {
      lappend wanted ::$name
    } elseif {[namespace which ::oo::Helpers::$name] ne ""} {
      lappend wanted ::oo::Helpers::$name
    } elseif {[namespace which -variable ::$name] ne "" || [isSnitMacro $name]} {
      lappend others $name
    }
  }
  attribute {}
  set commands {}
  foreach name [lsort -unique [concat $wanted [relevantCommands [concat $names $titles]]]] {
    if {[namespace which $name] eq "" || ($name ni $wanted && [isPartOfSnitType $name])} continue
    # A child interpreter that the package keeps for itself has a global command.
    if {$name ni $wanted && [interp exists [list [string range $name 2 end]]]} continue
    set fields [dict merge [withBody $name [describe $name 0 {}]] [ownership $name]]
    dict set fields name [quote [string map {::oo::Helpers:: {}} [regsub {^::(?!oo::Helpers)} $name {}]]]
    dict set fields isPublic [flag [isExported $name]]
    lappend commands [record $fields]
  }
  record [list commands [sequence $commands] packages [packageTable] otherNames [quoteAll $others]]
}
