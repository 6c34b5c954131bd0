// The code of the rules that pass on what the parser or the comparison has found.
import type { Rule } from './rule.js';

/** Reports the parser's warnings that have the rule's name. `doctoolsHint` is for a rule whose own is about roff. */
export function fromParser(name: string, doctoolsHint?: string): Rule['check'] {
  return ({ pages }, report) => {
    for (const { path, format, messages } of pages) {
      for (const { ruleId, file = path, line = 1, column = 1, reason } of messages) {
        if (ruleId === name)
          report.fault({ file, line, column }, reason, format === 'doctools' ? doctoolsHint : undefined);
      }
    }
  };
}

/** Reports the comparison's findings and omissions that have the rule's name. */
export function fromComparison(name: string): Rule['check'] {
  return ({ comparison }, report) => {
    for (const one of comparison.findings) if (one.rule === name) report.fault(one, one.message, one.hint);
    for (const { rule, file, what, reason, remedy } of comparison.omissions)
      if (rule === name) report.leftOut({ file, what, reason, remedy });
  };
}
