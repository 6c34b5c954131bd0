// Why a text is not JSON, in the terms of the habit that made it so.

export interface SyntaxFault {
  offset: number;
  reason: string;
}

/** The first that matches at a place outside the strings names the fault. */
const habits: [start: RegExp, reason: string][] = [
  [/\/[/*]|#/y, 'JSON has no comments'],
  [/,\s*[\]}]/y, 'remove the comma: JSON allows none after the last item'],
  [/<{7}|={7}|>{7}/y, 'a merge conflict is not resolved'],
  [/['‘’“”]/y, 'JSON has only straight double quotes'],
  [/[A-Za-z_$][\w$-]*\s*:/y, 'put the key in double quotes'],
];
const token = /"(?:[^"\\\n]|\\.)*"|[\w$.+-]+|\S/g;

function badEscape(quoted: string): number | undefined {
  return [...quoted.matchAll(/\\(["\\/bfnrt]|u[\da-fA-F]{4})?/g)].find(([, escaped]) => !escaped)?.index;
}

function faultAt(text: string, offset: number, word: string, previous: string): SyntaxFault | undefined {
  const habit = habits.find(([start]) => Object.assign(start, { lastIndex: offset }).test(text));
  if (habit) return { offset, reason: habit[1] };
  if (word === '"') return { offset, reason: 'the string does not end on its line' };
  if (/[^,:[{]$/.test(previous) && /^["[{]/.test(word))
    return { offset, reason: 'a comma or a colon is missing before this' };
  const within = word.startsWith('"') ? badEscape(word) : undefined;
  return within === undefined
    ? undefined
    : { offset: offset + within, reason: 'write a backslash as \\\\, or in a path use /' };
}

/** Undefined if `text` shows none of the common mistakes. */
export function commonFault(text: string): SyntaxFault | undefined {
  let previous = '';
  for (const { 0: word, index } of text.matchAll(token)) {
    const fault = faultAt(text, index, word, previous);
    if (fault) return fault;
    previous = word;
  }
  return previous === '' ? { offset: 0, reason: 'the file is empty' } : undefined;
}
