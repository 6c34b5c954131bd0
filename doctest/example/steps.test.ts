import fc from 'fast-check';
import { expect, test } from 'vitest';
import { annotations, runnableCode } from './annotations.js';
import { readBlock } from './steps.js';

/** Each command, followed by its claims as `kind:text`. */
const read = (block) =>
  readBlock(block).steps.flatMap(({ code, claims }) => [code, ...claims.map((one) => `${one.kind}:${one.expected}`)]);

test.each([
  ['f 1 → a b', ['f 1', 'arrow:a b']],
  ['f 1\n    → a\nf 2\n    => b', ['f 1', 'arrow:a', 'f 2', 'arrow:b']],
  ['    f 1\n => a\n    f 2\n ==> b', ['f 1', 'arrow:a', 'f 2', 'arrow:b']],
  ['f\n  -> a', ['f', 'arrow:a']],
  ['f {\n  x\n}\n  → a\n    b\ng', ['f {\n  x\n}', 'arrow:a\nb', 'g']],
  ['f  → a\n   → b', ['f', 'arrow:a\nb']],
  ['f\n→ {a\nb}\ng', ['f', 'arrow:{a\nb}', 'g']],
  ['f → a {b\ng', ['f', 'arrow:a {b', 'g']],
  ['f 1\n=>\na\nb\n# next\nf 2\n=>\nc → d', ['f 1', 'arrow:a\nb', 'f 2', 'arrow:c → d']],
  ['f\n=>\nx {\nset y\n}\nset z 1', ['f', 'arrow:x {\nset y\n}', 'set z 1']],
  ['f\n  →\ng\n  → a', ['f', 'arrow:', 'g', 'arrow:a']],
  ['expr {1 + 1}  -> 2', ['expr {1 + 1}', 'arrow:2']],
  ['f → prints "a"\n  → prints "b"', ['f', 'prints:a\nb']],
  ["f → prints 'it's'\ng → error 'no'", ['f', "prints:it's", 'g', 'error:no']],
  ['f\n  # ERROR: no such thing', ['f', 'error:no such thing']],
  ['f ;# prints "a" and returns "b"', ['f', 'prints:a', 'returns:b']],
  ['f ;# This returns the list {a b}\ng ;# displays "a"', ['f', 'returns:{a b}', 'g', 'prints:a']],
  ['f\n# Expected output:\n# a', ['f', 'prints:a']],
  ['f =>2', ['f', 'arrow:2']],
  ['llength {a b} -> 2', ['llength {a b}', 'arrow:2']],
  ['$ tclsh8.6\n% f\n1\n%expr 1\n1', ['f', 'transcript:1', 'expr 1', 'transcript:1']],
  ['f ;# yields 3\ng ;# the result is "a"', ['f', 'returns:3', 'g', 'returns:a']],
  ['f → prints "a" and "b" after a while', ['f', 'prints:a\nb']],
  ['f → error "no such thing"', ['f', 'error:no such thing']],
  ['f → (empty string)', ['f', 'arrow:']],
  ['% f \\\n   1\na\n\nb\n% # note\n% g\n%\n%::h\nc', ['f \\\n   1', 'transcript:a\n\nb', 'g', '::h', 'transcript:c']],
  ['% proc p {} {\n>   x\n> }\n% p\n1', ['proc p {} {\n  x\n}', 'p', 'transcript:1']],
  ['tclsh> f\n1\n\nset x 2', ['f', 'transcript:1', 'set x 2']],
  ['> f\n1\n# about g\n> g', ['f', 'transcript:1', 'g']],
  ['f ;# Returns "h i"\ng ;# Empty return\nh; # => 3', ['f', 'returns:h i', 'g', 'returns:', 'h', 'arrow:3']],
  ['puts $x\n# Prints 0,1', ['puts $x', 'prints:0,1']],
  ['f\n#  prints: it is "so", for now', ['f', 'prints:it is "so", for now']],
  ['f\n# Output:\n# a\n# b', ['f', 'prints:a\nb']],
  ['f ;# => will output 8.4', ['f', 'prints:8.4']],
  ['f ;# Throws an error (on purpose)', ['f', 'error:']],
  ['f\n# The value of x is "a b"', ['f', '::set {x}', 'returns:a b']],
  ['set x 1\n# Prints "1"\nputs $x', ['set x 1', 'puts $x', 'prints:1']],
  ['# Prints "a"\nf\n# Prints "b"\ng\n\n# Returns {a b}\nh', ['f', 'prints:a', 'g', 'prints:b', 'h', 'returns:{a b}']],
  ['# Prints 1,2\nforeach x $l {\n  f\n}', ['foreach x $l {\n  f\n}', 'prints:1,2']],
])('%j', (block, steps) => expect(read(block)).toEqual(steps));

test.each([
  'regexp $re $s -> a',
  'regexp $re $s \\\n    -> a',
  'regexp $re $s   -> a',
  'graph edge a  -> b',
  'puts "a → b => c"',
  'puts {a\n=> b}',
  'puts [list a => b]',
  'dict create a => 1 b => 2',
  'puts a#b ;# a → b',
  'puts $x ;# Prints the whole string',
  'f ;# returns a then b',
  'list a -> b',
  'f ;# yields control',
  'f ;# returns immediately',
  '# Prints results\nputs $x',
  '# Prints 3 lines\nf',
  '# Prints "a" twice\nf',
  '# Prints "a"\nf\ng',
  '# Prints "a"\nafter 10 {puts a}',
  '# Returns 1\ndefine one {\n  return 1\n}',
  'f\n\n# Returns 1\nproc one {} {return 1}',
  'f\n# Error: none so far\ng',
  '# a comment that goes on \\\n=> here',
  '%a %b %d',
])('no claim in %j', (block) => expect(readBlock(block).steps.flatMap(({ claims }) => claims)).toEqual([]));

test('runnable code has no prompts or claims, and keeps other comments', () => {
  expect(runnableCode('% set x 1 ;# one\n1\n% puts $x\n1')).toBe('set x 1 ;# one\nputs $x');
  expect(runnableCode('# first\nf\n   → a\ng ;# Prints "b"\nh → c')).toBe('# first\nf\ng\nh');
});

test('any text is read into parts that lie in order inside it', () => {
  const piece = fc.constantFrom(...'f|x| |  |\n|\n|→|=>|% |#|;|{|}|[|]|"|\\|prints |error |Returns |> |\t'.split('|'));
  const isOrderly = (pieces) => {
    const block = pieces.join('');
    const offsets = annotations(block).flatMap(({ start, end }) => [start, end]);
    return [0, ...offsets].every((offset, index) => offset <= (offsets[index] ?? block.length));
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), isOrderly), { seed: 4, numRuns: 3000 });
});
