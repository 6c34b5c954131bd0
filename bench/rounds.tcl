# Usage: rounds.tcl PROGRAM COUNT
lassign $argv program count
source $program
for {set round 0} {$round < $count} {incr round} main
