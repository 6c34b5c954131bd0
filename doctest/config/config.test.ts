import { expect, test } from 'vitest';
import { project } from '../testing.js';
import { loadConfig } from './config.js';

test('paths are relative to the file', () => {
  const config = { paths: ['doc', '/abs'], setup: 'a.tcl', tclsh: 'wish', site: { css: ['a.css'], title: 'doc' } };
  const { path } = project({ 'sub/c.json': `\ufeff${JSON.stringify(config)}` });
  expect(loadConfig(path('sub/c.json'))).toMatchObject({
    paths: [path('sub/doc'), '/abs'],
    setup: path('sub/a.tcl'),
    tclsh: 'wish',
    site: { css: [path('sub/a.css')], title: 'doc' },
  });
});

test.each([
  ['UTF-16 with a mark', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 without one', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
])('it may be in %s', (_, store) => {
  const { path } = project({ 'c.json': store('{"site": {"title": "Café"}}') });
  expect(loadConfig(path('c.json')).site.title).toBe('Café');
});

test('a folder is no config', () => {
  expect(() => loadConfig(project().folder)).toThrow(/cannot read the config: it is a folder$/);
});

test.each([
  ['{\n  "paths": ["doc",]\n}', /c.json:2:18: not valid JSON: remove the comma/],
  ['{\n  "paths": ["a,]//"],\n}', /:2:21: not valid JSON: remove the comma/],
  ['{\n  // the pages\n  "paths": []\n}', /:2:3: not valid JSON: JSON has no comments/],
  ['{"lib": [] /* none */}', /:1:12: not valid JSON: JSON has no comments/],
  ["{'lib': []}", /:1:2: .*double quotes/],
  ['{lib: []}', /:1:2: .*put the key in double quotes/],
  ['{"lib": ["C:\\\\a\\lib"]}', /:1:16: .*write a backslash as/],
  ['{"lib": ["a]\n}', /:1:10: .*the string does not end/],
  ['{\n<<<<<<< HEAD\n}', /:2:1: .*merge conflict/],
  ['{"strict": yes}', /:1:\d+: not valid JSON/],
  ['\0\0\0', /cannot read the config: it is not text/],
  ['{\n  "lib": []\n  "strict": true\n}', /c.json:3:3: not valid JSON/],
  ['', /c.json:1:1: not valid JSON/],
  ['[]', /:1:1: the file must be an object/],
  ['{\n"libs": []}', /:2:9: unknown key "libs"; did you mean lib\?/],
  ['{"constructor": 1}', /unknown key "constructor"/],
  ['{"paths": "doc"}', /:1:11: "paths" must be a list/],
  ['{"site": {"css": [\n1]}}', /:2:1: "site.css.0" must be a string/],
  ['{"tcl": 9}', /"tcl" must be "8.6" or "9.0"/],
  ['{"timeout": 0}', /must be more than 0/],
  ['{"rules": {"missing-name": "on"}}', /"rules.missing-name" must be "error" or/],
  ['{"examples": [{"page": "a.n"}]}', /"examples.0" must have "directives"/],
  ['{"examples": [{"page": "a.n", "directives": [\n"timeout soon"]}]}', /:2:1: timeout takes a time/],
])('%j is refused', (text, message) => {
  expect(() => loadConfig(project({ 'c.json': text }).path('c.json'))).toThrow(message);
});
