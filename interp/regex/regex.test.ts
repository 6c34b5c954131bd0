import { describe, expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { compileRegex, RegexFlag } from './index.js';
import { answer, cases, disagreements, patterns, soup } from './testing.js';

function groups(pattern, text, flags = 0) {
  const spans = compileRegex(pattern, flags).exec(text, 0, () => {});
  return spans && Array.from({ length: spans.length / 2 }, (_, i) => text.slice(spans[2 * i], spans[2 * i + 1]));
}

function stepsOf(pattern, text) {
  const regex = compileRegex(pattern);
  let steps = 0;
  for (let spans = [0, 0]; spans && spans[1] < text.length; ) {
    spans = regex.exec(text, spans[1], (count) => {
      steps += count;
    });
  }
  return steps;
}

describe('matching', () => {
  test.each([
    ['a|ab', 'ab', ['ab']],
    ['(wee|week)(night|knights)', 'weeknights', ['weeknights', 'wee', 'knights']],
    ['(a+?)(a*)', 'aaa', ['a', 'a', '']],
    ['^(a+?)(a*)$', 'aaa', ['aaa', 'a', 'aa']],
    ['abcd|c', 'abcd', ['abcd']],
    ['(a*)+', 'aa', ['aa', '']],
    ['(a|ab|bc)*$', 'abc', ['abc', 'bc']],
    ['\\mcat(?!s)', 'scat cats cat', ['cat']],
    ['(\\w+) \\1\\M', 'to top top', ['top top', 'top']],
    ['(a*)x(?:\\1){2}y', 'xy', ['xy', '']],
    ['(?i)(é+)\\1', 'ÉéÉé', ['ÉéÉé', 'Éé']],
    ['[[:alpha:]]+', '1жук2', ['жук']],
    ['[[.zero.]-[.nine.]]+', 'a42', ['42']],
    ['(?b)\\(a|\\)\\{2\\}', 'a|a|', ['a|a|', 'a|']],
    ['***=a.c', 'abc a.c', ['a.c']],
    ['(?x) a b # c', 'ab', ['ab']],
    ['^b$', 'a\nb\n', undefined],
  ])('%s on %j', (pattern, text, expected) => expect(groups(pattern, text)).toEqual(expected));

  test('flags make distinct patterns of one source', () => {
    expect(groups('^b.*', 'a\nB\nc', RegexFlag.line | RegexFlag.nocase)).toEqual(['B']);
    expect(groups('^b.*', 'a\nB\nc')).toBeUndefined();
  });

  test.each([
    ['(a', 'EPAREN'],
    ['[b-a]', 'ERANGE'],
    ['a{256}', 'BADBR'],
    ['(a\\1)', 'ESUBREG'],
    ['[[:constructor:]]', 'ECTYPE'],
    ['((a{255}){255}){255}', 'ETOOBIG'],
    ['('.repeat(50_000), 'ETOOBIG'],
  ])('rejects pattern %#', (pattern, code) => {
    expect(answer({ pattern, text: '', flags: 0, start: 0 })).toContain(`REGEXP REG_${code} `);
  });
});

describe('limits', () => {
  test.each(['(a*)*b', '(a|aa)*$', '(.*)(.*)(.*)$', '(a+)+[bc]', '(a{1,2}?)*$'])('%s takes linear steps', (pattern) => {
    const steps = stepsOf(pattern, 'a'.repeat(10_000));
    expect(steps).toBeGreaterThan(0);
    expect(stepsOf(pattern, 'a'.repeat(100_000))).toBeLessThan(12 * steps);
  });

  test('the steps are the same once the automata are built', () => {
    const text = `${'ab '.repeat(2000)}abc`;
    expect(stepsOf('(\\w+)(?=c|d)(.)', text)).toBe(stepsOf('(\\w+)(?=c|d)(.)', text));
  });

  test.each(['(a*)(a*)(a*)\\3\\2\\1b', '(?=.*(?=.*(?=.*x)))'])('a charge that throws ends %s', (pattern) => {
    let left = 100_000;
    const charge = (steps) => {
      left -= steps;
      if (left < 0) throw new Error('limit');
    };
    expect(() => compileRegex(`^${pattern}`).exec(`${'a'.repeat(5001)}b`, 0, charge)).toThrow('limit');
  });

  test('an automaton that outgrows its memory still answers', () => {
    const text = Array.from({ length: 1500 }, (_, i) => (i * 7919).toString(2)).join('');
    expect(groups('[01]*1[01]{14}x', `${text}1${'0'.repeat(14)}x`)?.[0].length).toBe(text.length + 16);
  });

  test('thousands of groups do not use the stack', () => {
    expect(groups(`${'(a)'.repeat(10_000)}\\1`, 'a'.repeat(10_001))).toHaveLength(10_001);
  });
});

describe.skipIf(!tclsh)('agrees with tclsh', () => {
  const constrained = patterns('a b . [^a] \\w \\W A \\n', '^ $ \\m \\M \\y \\Y \\A \\Z', '( ( (?: (?= (?!');
  // tclsh can loop forever on a reference to an empty group, so this one is never empty.
  const referring = patterns('a b . \\1', '', '(').map((rest) => `(a+|b)(?:${rest})`);

  test.each([
    ['preferences and captures', patterns('a a b . [ab] c', '', '( ( (?:'), 'aaabbc', false],
    ['constraints and lookaheads', constrained, 'aabA \n', false],
    ['back references', referring, 'aaab', false],
    ['syntax', soup, 'ab1B-\n *', false],
    ['properties of the syntax', soup, 'a', true],
    ['properties of the language', constrained, 'a', true],
  ])('on %s', (_, pattern, letters, about) => {
    const short = cases(pattern, letters, 1500, 1).filter((one) => one.pattern.length < 36);
    expect(disagreements(tclsh, short, about)).toEqual([]);
  });
});
