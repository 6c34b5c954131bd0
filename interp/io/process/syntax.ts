// The words of `exec`, as commands and redirections.
import type { Stage } from '../../host/processes.js';
import type { StandardName } from '../../host/stream.js';
import { type Completion, tclError } from '../../values/completion.js';

export interface Redirection {
  streams: StandardName[];
  kind: 'file' | 'append' | 'channel' | 'text';
  target: string;
}

/** An operator comes before any that is a prefix of it. */
const OPERATORS: [operator: string, kind: Redirection['kind'], ...streams: StandardName[]][] = [
  ['<@', 'channel', 'stdin'],
  ['<<', 'text', 'stdin'],
  ['<', 'file', 'stdin'],
  ['>>&', 'append', 'stdout', 'stderr'],
  ['>>', 'append', 'stdout'],
  ['>&@', 'channel', 'stdout', 'stderr'],
  ['>&', 'file', 'stdout', 'stderr'],
  ['>@', 'channel', 'stdout'],
  ['>', 'file', 'stdout'],
  ['2>>', 'append', 'stderr'],
  ['2>@', 'channel', 'stderr'],
  ['2>', 'file', 'stderr'],
];

export interface ParsedPipeline {
  stages: Stage[];
  /** In the order written: the last for a stream wins, but each file is made. */
  redirections: Redirection[];
  /** `2>@1`. */
  sendsErrorsToOutput: boolean;
}

export function execError(message: string, code: string): Completion {
  return tclError(message, 'TCL', 'OPERATION', 'EXEC', code);
}

export function parsePipeline(words: readonly string[]): ParsedPipeline {
  let stage: Stage = { words: [], mergesErrors: false };
  const parsed: ParsedPipeline = { stages: [stage], redirections: [], sendsErrorsToOutput: false };
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    const isLast = i === words.length - 1;
    const row = OPERATORS.find(([operator]) => word.startsWith(operator));
    if (word === '|' || word === '|&') {
      stage.mergesErrors = word === '|&';
      stage = { words: [], mergesErrors: false };
      parsed.stages.push(stage);
    } else if (word === '2>@1') {
      if (!isLast) throw execError(`must specify "${word}" as last word in command`, 'PIPESYNTAX');
      parsed.sendsErrorsToOutput = true;
    } else if (row === undefined) stage.words.push(word);
    else {
      const [operator, kind, ...streams] = row;
      if (word === operator && isLast) throw execError(`can't specify "${word}" as last word in command`, 'SYNTAX');
      parsed.redirections.push({ streams, kind, target: word === operator ? words[++i] : word.slice(operator.length) });
    }
  }
  if (parsed.stages.some((each) => each.words.length === 0)) {
    throw execError('illegal use of | or |& in command', 'PIPESYNTAX');
  }
  return parsed;
}
