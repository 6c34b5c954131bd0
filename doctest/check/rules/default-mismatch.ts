import type { Project, Rule } from './rule.js';
import { demoPackage } from './samples.js';
import { fromComparison } from './sources.js';

function timer(parameter: string, body: string, description: string): Project {
  const call = '*demo::start* ?_minutes_?';
  const code = `namespace eval demo {proc start {{${parameter}}} {${body}}}`;
  return demoPackage(code, call, `.SH COMMANDS\n.TP\n${call}\n${description}`);
}

function withOption(body: string, description: string): Project {
  const call = '*demo::wrap* ?*-width* _columns_?';
  const code = `namespace eval demo {proc wrap {args} {${body}}}`;
  return demoPackage(code, call, `.SH COMMANDS\n.TP\n${call}\n${description}`);
}

const optionEntry = '.RS\n.TP\n*-width* _n_\nIt defaults to 60.\n.RE';

export const defaultMismatch: Rule = {
  name: 'default-mismatch',
  level: 'error',
  hint: 'state the default that the code has',
  check: fromComparison('default-mismatch'),
  good: [
    timer('minutes 5.0', '', '_Minutes_ defaults to *5*.'),
    timer('minutes 1', '', '_Minutes_ defaults to true.'),
    timer('minutes 5', '', '_Minutes_ defaults to 300 seconds.'),
    timer('minutes 5', '', 'It runs for _minutes_. The volume defaults to 3.'),
    timer('minutes {}', '', '_Minutes_ defaults to *3*.'),
    timer('minutes 0', 'if {$minutes == 0} {return 3}', '_Minutes_ defaults to *3*.'),
    timer('minutes soft', 'set minutes [lookUp $minutes]', '_Minutes_ defaults to *hard*.'),
    withOption('array set o {-width 60}; array set o $args', optionEntry),
    withOption('array set o {-width 0}; array set o $args; if {!$o(-width)} {set o(-width) 60}', optionEntry),
  ],
  bad: [
    { sample: withOption('array set o {-width 76}; array set o $args', optionEntry), at: 'defaults' },
    { sample: withOption('cmdline::getoptions args {{width.arg 76 {How wide}}}', optionEntry), at: 'defaults' },
    {
      sample: withOption(
        'set width 76; if {[lindex $args 0] eq "-width"} {set width [lindex $args 1]}',
        '_Columns_ defaults to 60.',
      ),
      at: 'defaults',
    },
    { sample: timer('minutes 5', '', 'Starts.\n_Minutes_ defaults to *3*.'), at: 'defaults' },
    { sample: timer('time 5', '', 'The default value of _minutes_ is 3.'), at: 'default' },
    { sample: timer('minutes few', '', '.RS\n.TP\nword _minutes_\nHow long (default: "many").\n.RE'), at: 'many' },
  ],
};
