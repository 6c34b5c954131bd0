foreach name {md5 base64 crc32 struct::list textutil snit math::statistics} {package require $name}
snit::type Counter {
    variable count 0
    option -step 1
    method up {} {incr count $options(-step)}
}
proc main {} {
    set text [string repeat "The quick brown fox. " 5000]
    puts [md5::md5 -hex $text]
    puts [string length [base64::decode [base64::encode $text]]]
    puts [crc::crc32 $text]
    puts [string length [textutil::adjust [string range $text 0 30000] -length 60]]
    Counter counter
    for {set i 0} {$i < 100000} {incr i} {counter up}
    puts [counter up]
    counter destroy
}
