import type { Project, Rule } from './rule.js';
import { fromComparison } from './sources.js';

function scale(options: string): Project {
  const page = `.TH scale n
.SH NAME
scale \\- a page
.SH SYNOPSIS
\\fBscale\\fR \\fIpathName\\fR ?\\fIoptions\\fR?
.SH OPTIONS
${options}
`;
  const config = '{"engine": "tclsh", "tclsh": "wish8.6"}';
  return { files: { 'scale.n': page, 'tclman.config.json': config }, needs: ['wish', 'xvfbRun'] };
}

export const optionMismatch: Rule = {
  name: 'option-mismatch',
  level: 'error',
  hint: 'show the option as the widget has it',
  check: fromComparison('option-mismatch'),
  good: [scale('.OP \\-to to To\nThe far end. It defaults to \\fB100\\fR.')],
  bad: [
    { sample: scale('.OP \\-to to To\n.OP \\-knob knob Knob'), at: 'knob' },
    { sample: scale('.OP \\-from from From\n.OP \\-to to End'), at: 'End' },
    { sample: scale('.OP \\-to to To\nThe far end. It defaults to \\fB10\\fR.'), at: 'defaults' },
  ],
};
