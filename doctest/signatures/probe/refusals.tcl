# The only part of the probe that calls what it has found, and then in a way that the command should refuse.

# Makes each call in turn, until one raises an error that matches the pattern or one is accepted.
proc refusal {pattern isAcceptanceFinal args} {
  foreach call $args {
    if {[catch {uplevel #0 $call} message options] != 1} {
      if {$isAcceptanceFinal} break
    } elseif {[regexp -- $pattern $message]} {
      return [record [list message [quote $message] code [quoteAll [dict get $options -errorcode]]]]
    }
  }
}
