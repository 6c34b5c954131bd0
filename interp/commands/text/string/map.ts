import { lazy } from '../../../lazy.js';
import { ambient } from '../../../values/ambient.js';
import { elements, toList } from '../../../values/collections.js';
import { tclError } from '../../../values/completion.js';
import type { TclList } from '../../../values/list.js';
import { lowerCase } from '../../../values/unicode.js';
import { codeAt, str, type Value } from '../../../values/value.js';
import { scanned } from '../bulk.js';

const BUCKETS = 256;
const NONE = -1;
const REMEMBERED = 4;

/** The keys of a mapping, chained by the low bits of their first character. Earlier keys come first. */
class Keys {
  /** A list never changes, as the array of its elements may when a checkpoint is restored. */
  mapping: TclList | undefined = undefined;
  nocase = false;
  texts: string[] = [];
  readonly first = new Int32Array(BUCKETS).fill(NONE);
  next: number[] = [];

  load(mapping: TclList, nocase: boolean): this {
    const pairs = mapping.toArray();
    const { first } = this;
    for (const text of this.texts) if (text !== '') first[codeAt(text, 0) % BUCKETS] = NONE;
    const texts: string[] = [];
    this.mapping = undefined;
    this.texts = [];
    for (let i = 0; i < pairs.length; i += 2) texts.push(nocase ? lowerCase(str(pairs[i])) : str(pairs[i]));
    this.next = new Array(texts.length);
    for (let key = texts.length - 1; key >= 0; key--) {
      if (texts[key] === '') continue;
      const bucket = codeAt(texts[key], 0) % BUCKETS;
      this.next[key] = first[bucket];
      first[bucket] = key;
    }
    this.mapping = mapping;
    this.nocase = nocase;
    this.texts = texts;
    return this;
  }
}

/** A program applies the same few mappings to many short texts. They are shared, since no script runs meanwhile. */
const recent = lazy(() => Array.from({ length: REMEMBERED }, () => new Keys()));
let oldest = 0;

function keysOf(mapping: TclList, nocase: boolean): Keys {
  for (const keys of recent()) if (keys.mapping === mapping && keys.nocase === nocase) return keys;
  oldest = (oldest + 1) % REMEMBERED;
  return recent()[oldest].load(mapping, nocase);
}

export function stringMap(mapping: Value, value: Value, nocase = false): Value {
  const list = toList(mapping);
  const pairs = elements(list);
  if (pairs.length % 2 === 1) throw tclError('char map list unbalanced', 'TCL', 'OPERATION', 'MAP', 'UNBALANCED');
  if (pairs.length === 0) return value;
  const text = scanned(value);
  const subject = nocase ? lowerCase(text) : text;
  if (pairs.length > 2) return mapMany(text, subject, pairs, keysOf(list, nocase));
  return mapOne(text, subject, nocase ? lowerCase(str(pairs[0])) : str(pairs[0]), str(pairs[1]));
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

function mapMany(text: string, subject: string, pairs: readonly Value[], { texts: keys, first, next }: Keys): string {
  const { budget } = ambient.settings;
  let result = '';
  let copied = 0;
  for (let at = 0, { length } = subject; at < length; at++) {
    let key = first[codeAt(subject, at) % BUCKETS];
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
