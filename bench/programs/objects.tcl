oo::class create Account {
    variable balance
    constructor {opening} {set balance $opening}
    method deposit {amount} {incr balance $amount}
    method withdraw {amount} {my deposit [expr {-$amount}]}
    method balance {} {return $balance}
}
oo::class create Audited {
    superclass Account
    variable entries
    method deposit {amount} {
        incr entries
        next $amount
    }
}
proc main {} {
    set total 0
    for {set i 0} {$i < 10000} {incr i} {
        set account [Audited new $i]
        for {set j 0} {$j < 30} {incr j} {
            $account deposit 10
            $account withdraw 3
        }
        incr total [$account balance]
        $account destroy
    }
    puts $total
}
