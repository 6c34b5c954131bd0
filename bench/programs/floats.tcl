proc mandelbrot {size} {
    set inside 0
    for {set row 0} {$row < $size} {incr row} {
        for {set column 0} {$column < $size} {incr column} {
            set cr [expr {2.0 * $column / $size - 1.5}]
            set ci [expr {2.0 * $row / $size - 1.0}]
            set x 0.0
            set y 0.0
            for {set i 0} {$i < 50 && $x * $x + $y * $y <= 4.0} {incr i} {
                set next [expr {$x * $x - $y * $y + $cr}]
                set y [expr {2.0 * $x * $y + $ci}]
                set x $next
            }
            if {$i == 50} {incr inside}
        }
    }
    return $inside
}
proc integrate {steps} {
    set width [expr {acos(-1) / $steps}]
    set sum 0
    for {set i 0} {$i < $steps} {incr i} {
        set sum [expr {$sum + sqrt(sin($i * $width)) * $width}]
    }
    format %.6f $sum
}
proc main {} {
    puts [mandelbrot 320]
    puts [integrate 800000]
}
