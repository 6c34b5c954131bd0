import { expect, test } from 'vitest';
import { windowsPaths } from './paths.js';

const { toTcl, toSystem, toArgument } = windowsPaths;

test.each([
  ['C:\\a\\b c', '/C:/a/b c'],
  ['d:\\', '/d:'],
  ['\\\\host\\share\\a', '/UNC:/host/share/a'],
  ['a\\b', 'a/b'],
])('%s is %s to the interpreter, and back', (system, tcl) => {
  expect([toTcl(system), toSystem(tcl)]).toEqual([tcl, system]);
});

test('the prefix of a long path is dropped', () => {
  expect(['\\\\?\\C:\\a', '\\\\?\\UNC\\host\\share'].map(toTcl)).toEqual(['/C:/a', '/UNC:/host/share']);
});

test.each([
  ['/C:/work/D:/a', 'D:\\a'],
  ['/C:/work/D:\\a\\b', 'D:\\a\\b'],
  ['/C:/work/\\\\host\\share\\a', '\\\\host\\share\\a'],
  ['/dev/null', '\\\\.\\NUL'],
])("a script's own absolute path, as in %s, is %s", (tcl, system) => {
  expect(toSystem(tcl)).toBe(system);
});

test('a program gets paths in its own form, and other words as they are', () => {
  expect(['/C:/a/b', '/c', '/C:text', 'a/b'].map(toArgument)).toEqual(['C:\\a\\b', '/c', '/C:text', 'a/b']);
});
