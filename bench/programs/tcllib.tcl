package require json
package require csv
package require struct::tree
package require sha256
proc main {} {
    for {set i 0} {$i < 1500} {incr i} {
        lappend items "{\"id\": $i, \"name\": \"item $i\", \"tags\": \[\"a\", \"b, c\"\], \"price\": $i.5}"
    }
    set text "\[[join $items ,]\]"
    struct::tree catalogue
    for {set round 0} {$round < 3} {incr round} {
        foreach item [json::json2dict $text] {
            set line [csv::join [dict values $item]]
            catalogue set [catalogue insert root end] fields [csv::split $line]
        }
    }
    catalogue walk root node {incr nodes}
    puts "$nodes [sha2::sha256 -hex $text]"
    catalogue destroy
}
