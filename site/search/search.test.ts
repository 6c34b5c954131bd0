import { expect, it } from 'vitest';
import { dataOf, manPage, siteOf } from '../testing.js';
import { NAME_FILE, textFile } from './format.js';
import { Search } from './results.js';

const pages = {
  'a.md':
    '# A\n\nCall check_tool_call, then Tcl_NewListObj on an HTTPServer, in base64. The café is open. 这是搜索功能\n',
  'b.md': '# B\n\nA stool in a RESORT, with a naive Über-plan.\n',
  'Crt.3': manPage('Tcl_CreateInterp', '', '3'),
  'Re.3': manPage('reinterpret', '', '3'),
};

it.each([
  ['check_tool tool tool_call NewListObj listobj server 64 cafe CAFÉ 搜索', ['a.html']],
  ['naïve uber über', ['b.html']],
  ['Interp', ['Crt.3.html', 'Re.3.html']],
  ['ool sort istobj', []],
])('each of %j finds %j', async (queries, urls) => {
  const site = await siteOf(pages);
  const search = new Search(dataOf(site[NAME_FILE]));
  search.texts = dataOf(site[textFile(0)]);
  for (const query of queries.split(' '))
    expect(
      search.find(query).map(({ url }) => url),
      query,
    ).toEqual(urls);
});
