import { ambient } from '../../../values/ambient.js';
import { elements } from '../../../values/collections.js';
import { tclError } from '../../../values/completion.js';
import { lowerCase } from '../../../values/unicode.js';
import { str, type Value } from '../../../values/value.js';
import { scanned } from '../bulk.js';

const BUCKETS = 256;
const NONE = -1;
/** The first key of each chain, by the low bits of its first character. Shared, since no script runs meanwhile. */
const chains = new Int32Array(BUCKETS);

export function stringMap(mapping: Value, value: Value, nocase = false): Value {
  const pairs = elements(mapping);
  if (pairs.length % 2 === 1) throw tclError('char map list unbalanced', 'TCL', 'OPERATION', 'MAP', 'UNBALANCED');
  if (pairs.length === 0) return value;
  const text = scanned(value);
  const subject = nocase ? lowerCase(text) : text;
  const keys: string[] = [];
  for (let i = 0; i < pairs.length; i += 2) keys.push(nocase ? lowerCase(str(pairs[i])) : str(pairs[i]));
  return keys.length === 1 ? mapOne(text, subject, keys[0], str(pairs[1])) : mapMany(text, subject, keys, pairs);
}

/** `subject` is `text` in the case of the keys. */
function mapOne(text: string, subject: string, key: string, replacement: string): string {
  if (key === '') return text;
  const { budget } = ambient.settings;
  let result = '';
  let copied = 0;
  for (let at = subject.indexOf(key); at >= 0; at = subject.indexOf(key, copied)) {
    result += text.slice(copied, at) + replacement;
    copied = at + key.length;
    budget.allocate(result.length, replacement.length);
  }
  return result + text.slice(copied);
}

function mapMany(text: string, subject: string, keys: string[], pairs: readonly Value[]): string {
  const { budget } = ambient.settings;
  const next = chainKeys(keys);
  let result = '';
  let copied = 0;
  for (let at = 0; at < subject.length; at++) {
    let key = chains[subject.charCodeAt(at) % BUCKETS];
    if (key === NONE) continue;
    let compared = 0;
    for (; key !== NONE && !subject.startsWith(keys[key], at); key = next[key]) compared += keys[key].length;
    budget.touch(compared);
    if (key === NONE) continue;
    const replacement = str(pairs[2 * key + 1]);
    result += text.slice(copied, at) + replacement;
    copied = at + keys[key].length;
    at = copied - 1;
    budget.allocate(result.length, replacement.length);
  }
  return result + text.slice(copied);
}

/** Fills `chains`, and returns each key's successor in its chain. Earlier keys come first. */
function chainKeys(keys: string[]): number[] {
  const next: number[] = new Array(keys.length);
  chains.fill(NONE);
  for (let key = keys.length - 1; key >= 0; key--) {
    if (keys[key] === '') continue;
    const bucket = keys[key].charCodeAt(0) % BUCKETS;
    next[key] = chains[bucket];
    chains[bucket] = key;
  }
  return next;
}
