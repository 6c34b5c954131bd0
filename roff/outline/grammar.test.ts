import { expect, test } from 'vitest';
import { grammarOf } from './grammar.js';

/** A word that starts with `!` is bold, and any other is italic. */
function grammar(text) {
  const words = text.split(' ').filter(Boolean);
  return grammarOf(words.map((word) => ({ text: word.replace('!', ''), font: word[0] === '!' ? 'bold' : 'italic' })));
}

function show(items) {
  const shown = items.map((item) => {
    if (item.kind === 'literal') return `'${item.text}'`;
    if (item.kind === 'placeholder') return item.name.replaceAll('\u00a0', '_');
    if (item.kind === 'alternatives') return `(${item.choices.map(show).join(' | ')})`;
    return `(${show(item.items)})${item.kind === 'optional' ? '?' : '+'}`;
  });
  return shown.join(' ');
}

test.each([
  ['', ['']],
  ['a b ?c?', ['a b (c)?']],
  ['!?-force? ?-as name? a', ["('-force')? ('-as' name)? a"]],
  ['a ?b ?c??', ['a (b (c)?)?']],
  ['a ?b ?', ['a (b)?']],
  ['a ?b ...?', ['a ((b)+)?', 'a (((b)+)?)?']],
  ['a ?b ... ?', ['a ((b)+)?', 'a (((b)+)?)?']],
  ['?a b?...', ['((a b)?)+', '(((a b)?)+)?']],
  ['key1 value1 key2 value2 ...', ['(key1 value1)+', '((key1 value1)+)?']],
  ['{key value} body', ['{key_value} body']],
  ['<name> !?on|off?', ["<name> (('on' | 'off'))?"]],
  ['(-file name | ?--? data)', ["('-file' name | ('--')? data)"]],
  ['path...', ['(path)+', '((path)+)?']],
  ['a options', ['a options', 'a ((options)+)?']],
  ['a [b]', ['a b', 'a (b)?']],
])('reads %s', (text, expected) => expect(grammar(text).readings.map(show)).toEqual(expected));

test.each([
  ['list of pairs', 'prose'],
  ['-file name | data', 'ambiguous'],
  ['?-file name|-channel chan?', 'ambiguous'],
  ['a ?b', 'unpaired'],
  ['a b?', 'unpaired'],
  ['name {', 'unpaired'],
  ['$queue 3', 'code'],
  [`a${' ...'.repeat(400)}`, 'prose'],
])('cannot read form %#', (text, problem) => expect(grammar(text)).toEqual({ readings: [], problem }));
