import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outlineScript } from '../outline/read.js';
import { Tcl, TclError } from '../tcl.js';
import { builtinSignatures } from './builtins.js';
import { matchCall } from './match.js';

function mismatchOf(code) {
  const [{ words, match }] = outlineScript(code).calls;
  const found = match.mismatch;
  return found && ('index' in found ? `${found.kind} ${words[found.index + 1].text}` : found.kind);
}

test.each([
  ['string lenght $a', 'subcommand lenght'],
  ['string is intger $a', 'keyword intger'],
  ['info object clas $a b c', 'too-many'],
  ['info object klass $a', 'subcommand klass'],
  ['lsort -uniqe $a', 'option -uniqe'],
  ['lsort -index $a', 'wrong-count'],
  ['regsub -globl $a $b $c', 'option -globl'],
  ['switch -globb $a {b c}', 'option -globb'],
  ['puts -nonewlin $a', 'keyword -nonewlin'],
  ['lrange $a 0', 'too-few'],
  ['dict create a b c', 'wrong-count'],
  ['if {$a} {b} els {c}', 'keyword els'],
  ['foreach a $b c {d}', 'wrong-count'],
  ['llength {*}$a b c', 'too-many'],
  ['clock format $a -formt b', 'option -formt'],
])('%s is ruled out', (code, mismatch) => expect(mismatchOf(code)).toBe(mismatch));

test.each([
  'string le $a',
  'string $a b c d e',
  'lsort $a $b $c',
  'lsearch $a -b',
  'lrange {*}$a',
  'regexp -about a',
  'regexp -- -a $b',
  'puts -a',
  'puts -nonewline -a',
  'switch -a {b c}',
  'fconfigure $a -peername',
  'after $a b c',
  'if {$a} then {b} elseif {c} {d} {e}',
])('%s may be right', (code) => expect(mismatchOf(code)).toBeUndefined());

function wordsOf({ forms = [], options }) {
  const literals = (pattern) =>
    pattern.kind === 'literal' ? pattern.text : (pattern.items ?? pattern.choices?.flat() ?? []).flatMap(literals);
  return [...forms.flat().flatMap(literals), ...(options?.keys() ?? [])];
}

function* leaves(path, signature) {
  yield [path, signature];
  for (const [name, one] of signature.subcommands ?? []) yield* leaves([...path, name], one);
}

// A signature is a promise that the command refuses what it rules out.
describe.each(['8.6', '9.0'])('in Tcl %s', (version) => {
  test('a call that a signature rules out raises an error', () => {
    const builtins = builtinSignatures(version);
    const names = builtins.names.filter((name) => !/^tcl::\w+::|^oo::\w+::|^(vwait|exit)$/.test(name));
    const accepted = [];
    for (const [path, signature] of names.flatMap((name) => [...leaves([name], builtins.get(name))])) {
      const word = fc.constantFrom('a', '0', '1', '', 'a 1', 'stdout', '-x', ...wordsOf(signature));
      for (const args of fc.sample(fc.array(word, { maxLength: 6 }), { seed: 1, numRuns: 20 })) {
        const [name, ...rest] = [...path, ...args];
        if (
          !matchCall(
            builtins.get(name),
            rest.map((text) => ({ text })),
          ).mismatch
        )
          continue;
        try {
          const tcl = new Tcl({ version });
          tcl.eval('set a {}');
          tcl.call(name, ...rest);
          accepted.push([name, ...rest].map((text) => `{${text}}`).join(' '));
        } catch (error) {
          if (!(error instanceof TclError)) accepted.push(`${path}: ${error}`);
        }
      }
    }
    expect(accepted).toEqual([]);
  });
});
