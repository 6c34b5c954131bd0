# The probe answers in JSON.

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

# Unlike a name, a script needs its control characters.
proc quoteScript {text} {
  set escapes {\\ \\\\ \" \\\"}
  for {set code 0} {$code < 32} {incr code} {lappend escapes [format %c $code] [format {\u%04x} $code]}
  return "\"[string map $escapes $text]\""
}
