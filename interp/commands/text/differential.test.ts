import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tclsh } from '../../../scripts/needs.js';
import { outcome, outcomesInTclsh } from '../../testing.js';

const SEED = 20_260_107;
const RUNS = 1500;
const PER_SCRIPT = 100;
/** With literal indices, tclsh 8.6.13 compiles `string replace abc 2 end-1` wrongly, and checks fewer indices. */
const UNCOMPILED = '[list string]';

const oneOf = (words) => fc.constantFrom(...words.split(' ').map((word) => word.replace('∅', '')));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const several = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(''));
const textOf = (alphabet, maxLength = 8) => several(fc.constantFrom(...alphabet), maxLength);
const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const quote = (word) => `"${String(word).replace(/[^\w %.+*#@-]/g, escaped)}"`;
/** A call whose words, or lists of words, are drawn from `parts`. */
const call = (command, ...parts) => fc.tuple(...parts).map((words) => [command, ...words.flat().map(quote)].join(' '));
const maybe = (...parts) => fc.oneof(fc.constant([]), fc.tuple(...parts));

const text = textOf('aaabbAB  _1-éÉßǆ\0\n一');
const short = textOf('aabA é', 2);
const index = oneOf('-1 0 1 2 3 7 end end-1 end-3 end+1 1+1 x');
const integer = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer(), fc.bigInt(-(2n ** 66n), 2n ** 66n));
const double = fc.oneof(
  fc.double({ noNaN: true }).map((number) => String(number).replace('Infinity', 'Inf')),
  fc.integer({ min: -99_999, max: 99_999 }).chain((digits) => oneOf('1 8 64 1000').map((scale) => digits / scale)),
);
const numeral = several(oneOf('0 1 1 7 9 4294967296 0x 0b 0o f - + . e inf nan x'), 4).chain((digits) =>
  fc.constantFrom(digits, ` ${digits}`, `${digits} `, `${digits} 1`),
);
const bytes = textOf('\0\x01\x7f\x80\xf0\xff aZ', 12);

const layout = joined(fc.constant('%'), textOf('-+ #0', 3), oneOf('∅ ∅ 1 6 25'), oneOf('∅ ∅ . .0 .1 .3 .17 .120'));
const scanField = fc.oneof(
  joined(oneOf('% % %*'), oneOf('∅ ∅ 1 2 5'), oneOf('d i o x b u ld lld llx f s [0-7] [^.-] []0-] [9-1x]')),
  oneOf('%c %n %% . -'),
  fc.constant(' '),
);
const binaryField = (types) => joined(oneOf(types), oneOf('∅ ∅ 0 1 2 3 9 *'));
const packed = fc.oneof(
  fc.tuple(binaryField('a A'), text),
  fc.tuple(binaryField('b B'), textOf('01', 11)),
  fc.tuple(binaryField('h H'), textOf('09aF')),
  fc.tuple(joined(oneOf('c s S t i I n w W m'), oneOf('∅ 1 *')), integer),
  fc.tuple(joined(oneOf('f r R d q Q'), oneOf('∅ 1 *')), double),
  fc.tuple(joined(oneOf('x X @'), oneOf('1 3 9'))),
);
const unpacked = binaryField('a A b B h H c cu s Su t i iu I n w Wu m f R d Q x X @');

const generators = {
  'string: parts': fc.oneof(
    call('string', oneOf('length bytelength reverse'), text),
    call('string', oneOf('index wordstart wordend'), text, index),
    call(`${UNCOMPILED} range`, text, index, index),
    call(`${UNCOMPILED} replace`, text, index, index, maybe(short)),
    call('string', oneOf('tolower toupper totitle'), text, fc.array(index, { maxLength: 2 })),
    call('string', oneOf('trim trimleft trimright'), text, maybe(short)),
    call('string repeat', short, oneOf('-1 0 1 3 x')),
  ),
  'string: searches': fc.oneof(
    call('string', oneOf('first last'), short, text, maybe(index)),
    call('string', oneOf('compare equal'), maybe(oneOf('-nocase')), maybe(oneOf('-length'), index), short, short),
    call('string match', maybe(oneOf('-nocase')), textOf('abA**?[[]]-\\', 6), textOf('abB-]\\[', 3)),
    fc
      .tuple(maybe(oneOf('-nocase')), fc.array(fc.tuple(short, short), { maxLength: 4 }), text)
      .map(
        ([flag, pairs, subject]) => `string map ${flag} [list ${pairs.flat().map(quote).join(' ')}] ${quote(subject)}`,
      ),
  ),
  'string is': fc
    .oneof(
      call('', oneOf('integer wideinteger entier double'), maybe(oneOf('-strict')), oneOf('-f'), oneOf('at'), numeral),
      call('', oneOf('boolean true false'), oneOf('-f'), oneOf('at'), oneOf('∅ 0 1 2 00 o oN of Y tr falsey 1.0')),
      call('', oneOf('list'), maybe(oneOf('-strict')), oneOf('-f'), oneOf('at'), textOf('a {}"\\é')),
      call(
        '',
        oneOf('alnum alpha ascii control digit graph lower print punct space upper wordchar xdigit'),
        oneOf('-f'),
        oneOf('at'),
        text,
      ),
    )
    .map((words) => `set at -; list [string is ${words}] $at`),
  'format: integers': call('format', joined(layout, oneOf('∅ h l ll'), oneOf('d i u o x X b')), integer),
  'format: doubles': call('format', joined(layout, oneOf('e E f g G')), double),
  'format: arguments': call(
    'format',
    several(oneOf('%s %-4s %05s %.2s %c %*d %.*f %1$s %2$*d %3$s %% % %z -'), 3),
    fc.array(oneOf('3 -4 65 word'), { maxLength: 4 }),
  ),
  scan: call('scan', numeral, several(scanField, 3)),
  'scan: variables': call('scan', numeral, several(scanField, 2)).map((command) => `set a -; list [${command} a] $a`),
  'binary format': fc
    .array(packed, { maxLength: 3 })
    .map((fields) => [fields.map(([field]) => field).join(''), ...fields.flatMap((field) => field.slice(1))])
    .map((words) => `binary format ${words.map(quote).join(' ')}`),
  'binary scan': call('binary scan', bytes, several(unpacked, 3)).map(
    (command) => `lassign {} a b c; list [${command} a b c] $a $b $c`,
  ),
  'binary encode and decode': fc.oneof(
    call('binary encode hex', text),
    call('binary encode', oneOf('base64 uuencode'), maybe(oneOf('-maxlen'), oneOf('0 5 6 9')), bytes),
    call('binary decode hex', maybe(oneOf('-strict')), textOf('0a9F g')),
    call('binary decode base64', maybe(oneOf('-strict')), joined(textOf('YWj/+ \n:'), oneOf('∅ = =='))),
  ),
  encoding: fc.oneof(
    call('encoding convertfrom utf-8', textOf('a\0\x80\x9f\xbf\xc0\xc3\xe0\xe2\xed\xf0\xf4\xff')),
    call(
      'encoding convertto',
      oneOf('utf-8 unicode identity ascii cp1252 koi8-r shiftjis euc-jp euc-kr cp936 iso2022-jp iso2022-kr'),
      textOf('a\né€ж一あ가'),
    ),
  ),
};

describe.skipIf(!tclsh)('agrees with tclsh', () => {
  test.each(Object.keys(generators))('%s', (name) => {
    const commands = fc.sample(generators[name], { seed: SEED, numRuns: RUNS });
    // A new interpreter for each command would take tclsh most of the time.
    const scripts = Array.from({ length: RUNS / PER_SCRIPT }, (_, batch) =>
      commands
        .slice(batch * PER_SCRIPT, (batch + 1) * PER_SCRIPT)
        .map((command) => `append all [catch {${command}} result] : $result \\u2029`)
        .join('\n'),
    );
    const results = (outcomes) => outcomes.join('').split('\u2029');
    const ours = results(scripts.map((script) => outcome(script)));
    const theirs = results(outcomesInTclsh(scripts));
    expect(ours).toHaveLength(RUNS + 1);
    const differences = commands
      .map((command, at) => ({ command, ours: ours[at], tclsh: theirs[at] }))
      .filter((result) => result.ours !== result.tclsh);
    expect(differences.slice(0, 10)).toEqual([]);
  });
});
