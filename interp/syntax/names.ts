// The parts of a command's or a variable's name, as code writes it.

export function withoutRoot(name: string): string {
  return name.startsWith('::') ? name.slice(2) : name;
}

/** Empty for a global name. */
export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('::')));
}

export function tailOf(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

/** The full name, without the leading `::`, that `name` is given when it is defined in `namespace`. */
export function qualified(name: string, namespace: string): string {
  return name.startsWith('::') || namespace === '' ? withoutRoot(name) : `${namespace}::${name}`;
}

/** Whether a word looks like a name that a programmer would give a command. Tcl itself takes any word. */
export function isCommandName(word: string): boolean {
  return /^(::)?[A-Za-z_]([\w.-]*\w)?(::[^\s:]+)*[?!]?$/.test(word);
}

/** Whether `text` has `word` with no letter, digit or underscore beside it. */
export function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0 && at < text.length; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
