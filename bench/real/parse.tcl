# Usage: parse.tcl PARSER FILE
# Prints the syntax tree that a parser made by pt gives for a file.
lassign $argv parser file
package require pt::ast
source $parser
puts [pt::ast print [[Json new] parse [open $file]]]
