import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDict, toList } from './collections.js';
import { TclDict } from './dict.js';
import { TclList } from './list.js';
import { splitList } from './list-parsing.js';
import { joinList } from './list-quoting.js';

const settings = { seed: 1, numRuns: 150 };

/** Mostly the newest version is edited, long enough for its journal to be given up; now and then an older one. */
function histories(...actions) {
  const age = fc.oneof({ weight: 30, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: fc.nat(400) });
  return fc.array(fc.tuple(fc.constantFrom(...actions), age, fc.nat(19)), { maxLength: 500, size: 'max' });
}

/** Plays a history on a value and on its model, and returns every version of both. */
function play(history, first, edits) {
  const versions = [first];
  for (const [turn, [action, age, place]] of history.entries()) {
    const [value, model] = versions[Math.max(0, versions.length - 1 - age)];
    versions.push(edits[action](value, model, place, turn));
  }
  return versions;
}

test('every version of a list keeps its elements', () => {
  const edits = {
    append: (list, model, _, turn) => [list.appended(turn), [...model, turn]],
    set: (list, model, at, turn) => (at < model.length ? [list.with(at, turn), model.with(at, turn)] : [list, model]),
    pop: (list, model) => (model.length > 0 ? [list.withoutLast(), model.slice(0, -1)] : [list, model]),
    read: (list, model, at) => [at < model.length && list.at(at) !== model[at] ? undefined : list, model],
    lend: (list, model, at) => [at === 0 ? new TclList(list.toArray()) : list, model],
  };
  const property = fc.property(histories(...Object.keys(edits)), fc.nat(30), (history, length) => {
    const start = Array.from({ length }, (_, i) => i);
    const versions = play(history, [new TclList(start), start], edits);
    expect(versions.map(([list]) => list.toString())).toEqual(versions.map(([, model]) => model.join(' ')));
  });
  fc.assert(property, settings);
});

test('every version of a dict keeps its entries in order', () => {
  const edits = {
    set: (dict, model, key, turn) => [dict.with(`${key}`, turn), new Map(model).set(`${key}`, turn)],
    unset: (dict, model, key) => [dict.without(`${key}`), new Map([...model].filter(([other]) => other !== `${key}`))],
    read: (dict, model, key) => [dict.get(`${key}`) === model.get(`${key}`) ? dict : undefined, model],
  };
  const property = fc.property(histories(...Object.keys(edits)), (history) => {
    const versions = play(history, [TclDict.of(), new Map()], edits);
    const expected = versions.map(([, model]) => `${model.size}: ${[...model].flat().join(' ')}`);
    expect(versions.map(([dict]) => `${dict.size}: ${dict}`)).toEqual(expected);
  });
  fc.assert(property, settings);
});

test('a dict finds a key whether it comes as a number or as its string', () => {
  const key = fc.oneof(fc.integer({ min: -3, max: 120 }), fc.constantFrom(2 ** 31, 10 ** 15, '', '01', '-0', 'a'));
  const property = fc.property(
    fc.array(fc.tuple(key, fc.boolean(), fc.nat(3)), { maxLength: 300, size: 'max' }),
    (edits) => {
      let dict = TclDict.of();
      const model = new Map();
      for (const [turn, [name, isText, action]] of edits.entries()) {
        const given = isText ? `${name}` : name;
        expect(dict.get(given)).toBe(model.get(`${name}`));
        dict = action === 0 ? dict.without(given) : dict.with(given, turn);
        if (action === 0) model.delete(`${name}`);
        else model.set(`${name}`, turn);
      }
      expect(dict.pairs().map(String)).toEqual([...model].flat().map(String));
    },
  );
  fc.assert(property, settings);
});

test('a version keeps the keys that are removed after its journal was given up', () => {
  const dicts = [TclDict.of(Array.from({ length: 20 }, (_, i) => [`k${i}`, 0]).flat())];
  for (let turn = 1; turn <= 3000; turn++) {
    dicts.push(turn % 100 === 0 ? dicts[turn - 1].without('k1').with('k1', turn) : dicts[turn - 1].with('k0', turn));
  }
  dicts.at(-1).without('k2');
  expect(dicts.map((dict) => [dict.get('k1'), dict.get('k2')])).toEqual(
    dicts.map((_, turn) => [turn - (turn % 100), 0]),
  );
});

test('a dict of very many words keeps them through removals', () => {
  const words = Array.from({ length: 70_000 }, (_, i) => (i % 1000 === 0 ? `${'long'.repeat(20)}${i}` : `w${i}`));
  let dict = words.reduce((earlier, word, i) => earlier.with(word, i), TclDict.of());
  for (let i = 0; i < words.length; i += 3) dict = dict.without(words[i]);
  for (let i = 0; i < words.length; i += 6) dict = dict.with(words[i], -1);
  const expected = words.map((_, i) => (i % 6 === 0 ? -1 : i % 3 === 0 ? undefined : i));
  expect(words.map((word) => dict.get(word))).toEqual(expected);
  expect(dict.size).toBe(expected.filter((value) => value !== undefined).length);
});

test('any strings survive being a list', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a# \n\t{}\\"[]$;\0\u00a0') });
  const property = fc.property(fc.array(text), (items) => void expect(splitList(joinList(items))).toEqual(items));
  fc.assert(property, { ...settings, numRuns: 2000 });
});

test('a dict with a repeated key is still the list that was written', () => {
  const dict = toDict(new TclList(['a', 1, 'a', 2]));
  expect([dict.size, toList(dict).length]).toEqual([1, 4]);
});

test('a version is rebuilt from a journal of many pages, also after that was given up', () => {
  const zeros = Array.from({ length: 20 }, (_, i) => [`k${i}`, 0]).flat();
  const lists = [new TclList(zeros)];
  const dicts = [TclDict.of(zeros)];
  for (let turn = 1; turn <= 3000; turn++) {
    lists.push(lists[turn - 1].with(1, turn));
    dicts.push(dicts[turn - 1].with('k0', turn));
  }
  const turns = lists.map((_, turn) => turn);
  expect(lists.map((list) => list.at(1))).toEqual(turns);
  expect(dicts.map((dict) => dict.get('k0'))).toEqual(turns);
});
