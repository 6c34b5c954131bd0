namespace eval tally {
    namespace export sum mean debugLevel
    proc sum {numbers} {tcl::mathop::+ {*}$numbers}
    proc mean {numbers} {expr {[sum $numbers] / [llength $numbers]}}
    proc debugLevel {} {return 0}
}
package provide tally 1.0
