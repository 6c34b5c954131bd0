import { expect, test } from 'vitest';
import { project } from '../testing.js';

test('init names the folders of the headers that the pages include', () => {
  const page = (name, header) => `.TH ${name} 3\n.SH NAME\n${name} \\- a page\n.SH SYNOPSIS\n#include <${header}>\n`;
  const { tclman, read } = project({
    'doc/a.3': page('a', 'demo.h'),
    'doc/b.3': page('b', 'demo/more.h'),
    'generic/demo.h': '',
    'include/demo/more.h': '',
    'tests/demo.h': '',
    'unix/private.h': '',
  });
  expect(tclman('init').status).toBe(0);
  expect(JSON.parse(read('tclman.config.json')).include).toEqual(['generic', 'include']);
});
