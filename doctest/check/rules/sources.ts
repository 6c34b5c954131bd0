// The code of the rules that pass on what the parser or the comparison has found.
import type { Rule } from './rule.js';

/** Reports the parser's warnings that have the rule's name. */
export function fromParser(name: string): Rule['check'] {
  return ({ pages }, report) => {
    for (const { path: file, messages } of pages) {
      for (const { ruleId, line = 1, column = 1, reason } of messages) {
        if (ruleId === name) report.fault({ file, line, column }, reason);
      }
    }
  };
}

/** Reports the comparison's findings that have the rule's name. */
export function fromComparison(name: string): Rule['check'] {
  return ({ comparison }, report) => {
    for (const one of comparison.findings) if (one.rule === name) report.fault(one, one.message, one.hint);
  };
}
