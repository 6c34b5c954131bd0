# Snit has no way to ask a type about its objects' methods short of making one, so this reads its tables.

proc describeSnitMethods {type kind prefix standard} {
  upvar #0 ${type}::Snit_${kind}Info table
  set members {}
  set isOpen 0
  foreach words [lsort [array names table]] {
    if {[lrange $words 0 end-1] ne $prefix} continue
    set word [lindex $words end]
    if {$word eq "*"} {
      set isOpen 1
      continue
    }
    set fields [expr {$words in $standard ? {} : [ownership $type]}]
    if {$kind eq "method" && [set ${type}::Snit_info(isWidget)]} {lappend fields isOfWidget true}
    set procedure ${type}::Snit_[expr {$prefix eq "" ? "" : "h"}]$kind[join $words _]
    if {[lindex $table($words) 0] == 1} {
      lappend fields {*}[describeSnitMethods $type $kind [lrange $words 0 end] {}]
    } elseif {![catch {parametersOf $procedure} parameters]} {
      lappend fields {*}[routine $parameters [expr {$kind eq "method" ? 4 : 1}] [info body $procedure]]
    }
    lappend members [member $word "$type $kind $words" [looksPublic $word] $fields]
  }
  foreach word $standard {
    if {![info exists table($word)]} {lappend members [member $word "$type $kind $word" 1 {}]}
  }
  list members [sequence $members] isOpen [flag $isOpen]
}

proc isSnitMacro {name} {
  expr {![catch {interp eval $::snit::compiler [list namespace which ::$name]} found] && $found ne ""}
}

proc isPartOfSnitType {name} {
  expr {[array exists [namespace qualifiers $name]::Snit_info] && ![array exists ${name}::Snit_info] && ![isExported $name]}
}

proc describeSnit {type} {
  set fields [describeSnitMethods $type typemethod {} {create destroy info}]
  if {[set ${type}::Snit_info(hasinstances)]} {
    # Any other word names a new object.
    dict set fields isOpen true
    set methods [describeSnitMethods $type method {} {cget configure configurelist destroy info}]
    lappend fields instance [member {} "$type instance" 1 $methods]
  }
  return $fields
}
