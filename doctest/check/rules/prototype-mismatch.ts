import { compareHeaders } from '../c/compare.js';
import type { Project, Rule } from './rule.js';

function documenting(call: string, argument: string): Project {
  const page = `.TH Demo_Size 3
.SH NAME
Demo_Size \\- a page
.SH SYNOPSIS
.nf
#include <demo.h>
int
${call}
.SH ARGUMENTS
.AP "const char" *name in
${argument}
`;
  const header = 'int Demo_Size(const char *name, int *sizePtr);\n';
  return { files: { 'demo.3': page, 'demo.h': header, 'tclman.config.json': '{"include": ["."]}' }, needs: ['gcc'] };
}

export const prototypeMismatch: Rule = {
  name: 'prototype-mismatch',
  level: 'error',
  hint: 'show the declaration as the header has it',
  async check({ pages, manual, options }, report) {
    const { differences, leftOut, compared } = await compareHeaders(pages, manual, options.include ?? []);
    for (const { place, message, hint } of differences) report.fault(place, message, hint);
    for (const omission of leftOut) report.leftOut(omission);
    for (const page of compared) report.compared(page);
  },
  good: [documenting('Demo_Size(name, sizePtr)', '.AP int *sizePtr out')],
  bad: [
    { sample: documenting('Demo_Size(name, sizePtr)', '.AP int sizePtr out'), at: '.AP int' },
    { sample: documenting('Demo_Size(name)', '.AP int *sizePtr out'), at: 'Demo_Size(' },
    { sample: documenting('Demo_Length(name, sizePtr)', '.AP int *sizePtr out'), at: 'Demo_Length(' },
  ],
};
