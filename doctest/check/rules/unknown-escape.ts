import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const unknownEscape: Rule = {
  name: 'unknown-escape',
  level: 'error',
  hint: 'man shows something other than what is written',
  check: fromParser('unknown-escape'),
  good: [
    '.ftr K B\nIn \\fKbold\\fR.',
    'A \\(bu and a \\e.',
    "In \\f(CWtype\\fP, \\f[B]bold\\f[] or \\f2italics\\f1, after \\h'2n' or \\h@1m@.",
    'Up to 2\\u16\\d, \\s-1SMALL\\s0, \\m[red]red\\m[], and \\0\\07 under 107.',
  ],
  bad: [
    'A \\[nosuch] character.',
    'It takes ?\\fspeed\\fR?.',
    'Beat the \\fIeggs\\fr well.',
    'When they are \\fIstiff\\R. That is all.',
    'Call \\Bwhisk\\fR and \\fBrest\\fR.',
    'Call \\FBwhisk\\fR.',
    'It pads with "\\0".',
    'The escape \\fB\\t\\fR is a tab.',
    'It matches \\d+ or nothing.',
    'Set \\fB\\state\\fR first.',
    'Its \\fI\\class\\fR is known.',
  ].map((sample) => ({ sample, at: sample })),
};
