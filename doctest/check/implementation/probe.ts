// The Tcl that loads a page's packages and reports on them in JSON. It runs on both engines, in Tcl 8.5 and later.
import { DESCRIBE } from './probe-commands.js';

export const PROBE_NAMESPACE = '::tcl::tclman::probe';

const JSON_WRITING = String.raw`
proc quote {text} {
  return "\"[string map {\\ \\\\ \" \\\"} [regsub -all {[\x00-\x1f]} $text { }]]\""
}

proc quoteAll {texts} {
  set quoted {}
  foreach text $texts {lappend quoted [quote $text]}
  sequence $quoted
}

proc sequence {values} {return "\[[join $values ,]\]"}

proc record {fields} {
  set pairs {}
  dict for {key value} $fields {lappend pairs "\"$key\":$value"}
  return "{[join $pairs ,]}"
}
`;

// A command belongs to the package that was being required when it appeared.
const OWNERSHIP = `
variable known {} owners {} loading [list {}] entered {}

proc attribute {args} {
  variable known
  variable owners
  for {set spaces ::; set at 0} {$at < [llength $spaces]} {incr at} {
    set space [lindex $spaces $at]
    lappend spaces {*}[lsearch -all -inline -not -regexp [namespace children $space] {^::tcl::tclman$|^::oo::Obj[0-9]|::Snit_inst}]
    set names [info commands [string trimright $space :]::*]
    set before [expr {[dict exists $known $space] ? [dict get $known $space] : ""}]
    dict set known $space $names
    if {[llength $args] == 0 || $names eq $before} continue
    set before [lsort $before]
    foreach name $names {
      if {[lsearch -sorted $before $name] >= 0 || [isFromLibrary $name]} continue
      # One package may be the first to use another's command, and so cause it to be defined.
      set namesake [string trimleft $space :]
      set isLent [expr {[info exists ::auto_index($name)] && [package provide $namesake] ne ""}]
      dict set owners $name [expr {$isLent ? $namesake : [lindex $args 0]}]
    }
  }
}

proc isFromLibrary {name} {
  foreach key [list $name [string trimleft $name :]] {
    if {[info exists ::auto_index($key)]} {return [expr {[string first [info library]/ $::auto_index($key)] >= 0}]}
  }
  return 0
}

proc onPackage {words args} {
  variable loading
  variable entered
  if {[lindex $words 1] ne "require"} return
  set name [lindex $words [expr {[lindex $words 2] eq "-exact" ? 3 : 2}]]
  if {[lindex $args end] eq "enter"} {
    lappend entered [expr {[package provide $name] eq ""}]
    if {![lindex $entered end]} return
    attribute [lindex $loading end]
    lappend loading $name
  } else {
    if {[lindex $entered end]} {
      attribute $name
      set loading [lrange $loading 0 end-1]
    }
    set entered [lrange $entered 0 end-1]
  }
}

proc start {names} {
  attribute
  foreach name $names {exists ::$name}
}

proc watching {script} {
  trace add execution ::package {enter leave} [namespace current]::onPackage
  catch {uplevel #0 $script} result options
  trace remove execution ::package {enter leave} [namespace current]::onPackage
  return -options $options $result
}

# Tcl's library, and a package, may define commands only when they are first used.
proc exists {name} {
  variable lastLoaded
  if {[namespace which $name] ne ""} {return 1}
  if {[catch {auto_load $name} found] || !$found} {return 0}
  set owner [string trimleft [namespace qualifiers $name] :]
  while {$owner ne "" && [package provide $owner] eq ""} {set owner [namespace qualifiers $owner]}
  attribute [expr {$owner eq "" ? $lastLoaded : $owner}]
  expr {[namespace which $name] ne ""}
}
`;

const SURVEY = `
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

proc report {names titles} {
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
    set fields [dict merge [describe $name 0 {}] [ownership $name]]
    dict set fields name [quote [string map {::oo::Helpers:: {}} [regsub {^::(?!oo::Helpers)} $name {}]]]
    dict set fields isPublic [flag [isExported $name]]
    lappend commands [record $fields]
  }
  set packages {}
  foreach name [package names] {lappend packages [quoteAll [list $name [package provide $name]]]}
  record [list commands [sequence $commands] packages [sequence $packages] otherNames [quoteAll $others]]
}
`;

export const PROBE = `namespace eval ${PROBE_NAMESPACE} {${JSON_WRITING}${OWNERSHIP}${DESCRIBE}${SURVEY}}`;
