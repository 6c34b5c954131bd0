import type { Project, Rule } from './rule.js';
import { demoPackage } from './samples.js';
import { fromComparison } from './sources.js';

function timer(parameter: string, body: string, description: string): Project {
  const call = '*demo::start* ?_minutes_?';
  const code = `namespace eval demo {proc start {{${parameter}}} {${body}}}`;
  return demoPackage(code, call, `.SH COMMANDS\n.TP\n${call}\n${description}`);
}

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
  ],
  bad: [
    { sample: timer('minutes 5', '', 'Starts.\n_Minutes_ defaults to *3*.'), at: 'defaults' },
    { sample: timer('time 5', '', 'The default value of _minutes_ is 3.'), at: 'default' },
    { sample: timer('minutes few', '', '.RS\n.TP\nword _minutes_\nHow long (default: "many").\n.RE'), at: 'many' },
  ],
};
