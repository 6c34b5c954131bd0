// Random patterns and texts, and what tclsh and this engine each make of them.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { compileRegex, RegexError, RegexFlag } from './index.js';

export interface Case {
  pattern: string;
  text: string;
  flags: number;
  start: number;
}

const words = (list: string) => fc.constantFrom(...list.split(' '));
const joined = (item: fc.Arbitrary<string>, maxLength: number, glue = '', minLength = 0) =>
  fc.array(item, { minLength, maxLength, size: 'max' }).map((items) => items.join(glue));

/** Well-formed patterns, built from the given leaves. */
export function patterns(atoms: string, constraints: string, openers: string): fc.Arbitrary<string> {
  const quantifier = fc.oneof(
    fc.constant(''),
    words('* * + + ? ? *? +? ?? {2} {0,2} {1,2}? {1,1} {1,1}? {2,} {0} {0,3}?'),
  );
  const level = (depth: number): fc.Arbitrary<string> => {
    const group = () => fc.tuple(words(openers), level(depth - 1), quantifier);
    const piece = fc.oneof(
      { weight: 5, arbitrary: fc.tuple(words(atoms), quantifier).map((parts) => parts.join('')) },
      { weight: constraints ? 2 : 0, arbitrary: words(constraints) },
      {
        weight: depth > 0 ? 2 * depth : 0,
        arbitrary:
          depth > 0
            ? group().map(([open, body, count]) => `${open}${body})${/[=!]/.test(open) ? '' : count}`)
            : fc.constant(''),
      },
    );
    const branch = joined(piece, depth + 2, '', 1);
    return fc.oneof(branch, branch, joined(fc.oneof(branch, branch, fc.constant('')), 2, '|', 2));
  };
  return level(2);
}

/** Symbols in any order, under any flavor: mostly a test of the parser. */
export const soup = fc
  .tuple(
    fc.constantFrom('', '', '', '(?b)', '(?e)', '(?x)', '(?bx)', '(?q)', '***:', '***=', '(?in)', '(?w)'),
    joined(
      fc.oneof(
        words('a a b B 1 2 , - . ^ $ * + ? | ( ( ) ) [ [ ] ] [^ { } # : = \n \\ \\( \\) \\{ \\} \\< \\> {1} {1,2}'),
        words(
          'a b (a) (?: (?= (?#c) \\1 \\d \\W \\m \\x61 \\141 \\u62 \\cJ \\n [:alpha:] [:upper:] [.a.] [.hyphen.] [=a=]',
        ),
        fc.constantFrom('a', 'b', ' '),
      ),
      6,
    ),
  )
  .map((parts) => parts.join(''));

export function cases(pattern: fc.Arbitrary<string>, letters: string, numRuns: number, seed: number): Case[] {
  const text = joined(fc.constantFrom(...letters), 9);
  const flags = fc.oneof(fc.constant(0), fc.nat(15));
  return fc.sample(fc.record({ pattern, text, flags, start: fc.constantFrom(0, 0, 0, 1, 2) }), { numRuns, seed });
}

const hex = (text: string) => `x${Buffer.from(text).toString('hex')}`;

/** One line for each case: the indices of the match (or what `-about` says), or the error code. */
export function askTclsh(tclsh: string, all: Case[], about = false): string[] {
  const rows = all.map(({ pattern, text, flags, start }) => {
    const names = (['nocase', 'expanded', 'lineStop', 'lineAnchor'] as const).filter((name) => flags & RegexFlag[name]);
    const switches = [...names.map((name) => `-${name.toLowerCase()}`), about ? '-about' : '-inline -indices'];
    return `row ${hex(pattern)} ${hex(text)} ${switches.join(' ')} -start ${Math.min(start, text.length)}`;
  });
  const input = `proc text {hex} {encoding convertfrom utf-8 [binary decode hex [string range $hex 1 end]]}
    proc row {pattern text args} {
      if {[catch {regexp {*}$args -- [text $pattern] [text $text]} result]} {set result $::errorCode}
      puts [join $result]
    }\n${rows.join('\n')}\n`;
  return execFileSync(tclsh, { input, encoding: 'utf8', maxBuffer: 1 << 28, timeout: 30_000 }).split('\n');
}

export function answer({ pattern, text, flags, start }: Case, about = false): string {
  try {
    const regex = compileRegex(pattern, flags);
    if (about) return `${regex.groups} ${regex.properties().join(' ')}`;
    const spans = regex.exec(text, Math.min(start, text.length), () => {});
    if (start === 0 && regex.test(text, () => {}) !== (spans !== undefined)) return 'test and exec disagree';
    return (spans ?? []).map((at, index) => (index % 2 === 1 && spans?.[index - 1] !== -1 ? at - 1 : at)).join(' ');
  } catch (error) {
    if (error instanceof RegexError) return error.errorCode.join(' ');
    throw error;
  }
}

export function disagreements(tclsh: string, all: Case[], about = false) {
  const expected = askTclsh(tclsh, all, about);
  return all
    .map((one, index) => ({ ...one, expected: expected[index], actual: answer(one, about) }))
    .filter(({ expected, actual }) => expected !== actual);
}
