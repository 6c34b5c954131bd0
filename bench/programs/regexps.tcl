proc main {} {
    for {set i 0} {$i < 30000} {incr i} {
        lappend log "10.0.[expr {$i % 256}].7 - user$i \[12/Mar/2020:10:15:32\] \"GET /docs/page$i.html\" [expr {$i % 9 ? 200 : 404}] $i"
    }
    set bytes 0
    foreach line $log {
        if {[regexp {^(\S+) - (\w+) \[([^]]+)\] "(GET|POST) ([^"]*)" (\d+) (\d+)$} $line -> host user time method path status size]} {
            if {$status == 200} {incr bytes $size}
            incr letters [string length [regsub -all {\d+} $path N]]
        }
    }
    puts "$bytes $letters [llength [regexp -all -inline {page\d*7\.html} [join $log \n]]]"
}
