# The probe answers in JSON.

# Most texts need no escapes, and then many can be quoted at once.
proc isPlain {text} {expr {![regexp {[\x00-\x1f"\\]} $text]}}

proc quote {text} {
  if {[isPlain $text]} {return "\"$text\""}
  return "\"[string map {\\ \\\\ \" \\\"} [regsub -all {[\x00-\x1f]} $text { }]]\""
}

proc quoteAll {texts} {
  if {[llength $texts] > 0 && [isPlain [join $texts {}]]} {return "\[\"[join $texts {","}]\"\]"}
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

# Unlike a name, a script needs its control characters.
proc quoteScript {text} {
  variable escapes
  if {![info exists escapes]} {
    set escapes {\\ \\\\ \" \\\"}
    for {set code 0} {$code < 32} {incr code} {lappend escapes [format %c $code] [format {\u%04x} $code]}
  }
  return "\"[string map $escapes $text]\""
}

# The names of all packages that can be found, and those of the loaded ones with their versions.
proc packageTable {} {
  set names [package names]
  set loaded {}
  foreach name $names {
    if {[package provide $name] ne ""} {lappend loaded [quoteAll [list $name [package provide $name]]]}
  }
  record [list names [quoteAll $names] loaded [sequence $loaded]]
}
