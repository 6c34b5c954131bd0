proc advance {dt} {
    global bodies
    set count [llength $bodies]
    for {set i 0} {$i < $count} {incr i} {
        lassign [lindex $bodies $i] x y z vx vy vz mass
        for {set j [expr {$i + 1}]} {$j < $count} {incr j} {
            lassign [lindex $bodies $j] x2 y2 z2 vx2 vy2 vz2 mass2
            set dx [expr {$x - $x2}]
            set dy [expr {$y - $y2}]
            set dz [expr {$z - $z2}]
            set square [expr {$dx * $dx + $dy * $dy + $dz * $dz}]
            set pull [expr {$dt / ($square * sqrt($square))}]
            set vx [expr {$vx - $dx * $mass2 * $pull}]
            set vy [expr {$vy - $dy * $mass2 * $pull}]
            set vz [expr {$vz - $dz * $mass2 * $pull}]
            lset bodies $j 3 [expr {$vx2 + $dx * $mass * $pull}]
            lset bodies $j 4 [expr {$vy2 + $dy * $mass * $pull}]
            lset bodies $j 5 [expr {$vz2 + $dz * $mass * $pull}]
        }
        lset bodies $i [list [expr {$x + $dt * $vx}] [expr {$y + $dt * $vy}] [expr {$z + $dt * $vz}] $vx $vy $vz $mass]
    }
}
proc main {} {
    set ::bodies {
        {0 0 0 0 0 0 39.47}
        {4.84 -1.16 -0.10 0.606 2.81 -0.02 0.037}
        {8.34 4.12 -0.4 -1.01 1.82 0.008 0.011}
        {12.89 -15.11 -0.22 1.08 0.868 -0.01 0.0017}
        {15.37 -25.91 0.179 0.979 0.594 -0.034 0.002}
    }
    for {set step 0} {$step < 60000} {incr step} {advance 0.01}
    puts [format %.6f [lindex $::bodies 0 0]]
}
