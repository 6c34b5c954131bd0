import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { groff, lexgrog, mandoc } from '../../scripts/needs.js';
import { oneLine, plainText } from '../info.js';
import { parsePage } from '../page.js';
import { allNodes, folderWith, outline, samplePage } from '../testing.js';
import { roff } from '../text/testing.js';
import { toMan } from './page.js';
import { groffTexts, lintErrors } from './testing.js';

const head = '.TH a n\n.SH NAME\na \\- b\n.SH C\n';
const markdown = (text) => parsePage(text, 'guide.md');
const reread = (page) => roff(toMan(page));
const withoutPlaces = (value) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (/^(position|spans|line)$/.test(key) ? undefined : inner)));

const bodies = {
  options: '.SO ttk_widget\n\\-a \\-b \\-c \\-d\n.SE\n.SH D\n.OP "\\-bd or \\-x" "" Border\na\n.IP\nb\n.OP \\-y y Y\nc',
  arguments: '.AP "const char" *name in\na\n.AP int n in/out\nb',
  versions: 'a\n.VS 8.6\nb\n.VE\nc\n.VS\n.TP\nd\ne\n.CS\nf\n.CE\n.VE\n.TP\ng\nh',
  lists:
    '.IP [1]\na\n.RS\n.IP \\(bu\nb\n.RE\n.IP [2]\n.CS\nc\n.CE\n.TP\nd\n.TQ\ne\nf\n.PP\n\\fBg\\fR\n.PP\n.RS\nh\n.RE',
  examples:
    '.\\" doctest: setup\n.\\" set a \\\n.\\"\n.\\"   1\n.\\" doctest: fresh\n.CS\n\\&.b \\fBc\n\n\\f(BId\\fI\\e\\fR  \n\t\\&\'é\\(-> `"\n.CE\n.\\" doctest: skip',
  displays: '.DS\n.ta 9n\na\t\\fIb\\fR\n\n  c\nd\n.DE\n.DT\n.nf\n.ft CR\nset a 1\n.ft R\n.fi',
  tables: '.TS\nc s l\nl l ^\n_ _ _\nl r l.\na\tb\nc\td\n\\&_\t\\&T{\t\\&.e\n.TE',
  links: 'a (\\c\n.UR https://a.org/b-c\n\\fBd\\fR e\n.UE ),\nf',
};

test.each([['the sample', samplePage], ...Object.entries(bodies).map(([name, body]) => [name, `${head}${body}\n`])])(
  '%s: the tree is read back as it was',
  async (_name, source) => {
    const page = await roff(source);
    const again = await reread(page);
    expect(again.messages).toEqual([]);
    expect(withoutPlaces(again.tree)).toEqual(withoutPlaces(page.tree));
  },
);

const guide = `---
description: How to \`tally\`
Copyright:
 - Copyright (c) The authors
---
# The guide

Use \`a-b\`, not ~~c~~.[^n]

## Steps

> [!TIP]
> - [x] [Read](https://a.org) it
>   ### Inner

<details><summary>More</summary>

\`\`\`sh
a\tb
c\td
\`\`\`
</details>

| a | b |
|---|--:|
| c<br>d | ${'long '.repeat(20)} |

[^n]: A note.
`;

test('a guide becomes a page with a name, and keeps its notice', async () => {
  const written = toMan(await markdown(guide));
  expect(written).toMatch(/^'\\" t\n\.\\" Copyright \(c\) The authors\n\.TH guide n /);
  expect(outline((await roff(written)).tree).replace(/(long ?)+/, 'long')).toBe(
    'h2(NAME)p(guide - How to `tally`)h2(DESCRIPTION)p(Use *a-b*, not [deleted: c].[n])h2(Steps)p(*Tip*)' +
      'indent(ul(li(p([x] <https://a.org>(Read) it)p(*Inner*))))p(*More*)indent(code(a       b\nc       d))' +
      'table(tr(td(a)td(b))tr(td(c)td(long))tr(td(d)td()))dl(item(dt([n])dd(p(A note.))))',
  );
});

test('a page whose names have spaces gets one that has none', async () => {
  expect(toMan(await roff('.TH "a b" 1\n.SH NAME\na b \\- c'))).toContain('.SH NAME\na\\-b, a b \\- c\n');
});

test('a directive that comments cannot hold is refused', async () => {
  const page = await markdown('<!-- doctest: setup\ndoctest: x\n-->\n```tcl\na\n```');
  expect(() => toMan(page)).toThrow('line 1 holds');
});

const awkward = fc
  .array(fc.constantFrom(...`. ' \\ " \\" \\fB \\n(x \\$1 \\*x .so T} _ = - ~ ^ \` é 😀 a % \\c`.split(' '), ' '), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => oneLine(parts.join('')))
  .filter(Boolean);

/** The text in every kind of place. */
async function pageSaying(value) {
  const page = await roff(
    `${head}X\n.SS X\n.TP\nX\n\\fBX\\fR\n.AP X X X\n.UR u\nX\n.UE\n.CS\nX\n.CE\n.nf\nX\n.fi\n.TS\nl l.\nX\tX\n.TE\n`,
  );
  for (const node of allNodes(page.tree)) {
    if (node.value) node.value = node.value.replaceAll('X', () => value);
    if (node.argument) node.argument = { type: value, name: value, direction: value };
  }
  return page;
}

test('any text stays text', async () => {
  const property = fc.asyncProperty(awkward, async (value) => {
    const page = await pageSaying(value);
    const again = await reread(page);
    expect([plainText(again.tree), again.messages]).toEqual([plainText(page.tree), []]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

describe.skipIf(!groff || !mandoc || !lexgrog)('the real programs', () => {
  test('groff and mandoc show any text as it is', async () => {
    // A terminal's font may lack the emoji, which groff then leaves out.
    const values = fc.sample(awkward, { seed: 1, numRuns: 40 }).filter((value) => !value.includes('😀'));
    const written = await Promise.all(values.map(async (value) => toMan(await pageSaying(value))));
    const { texts, warnings } = groffTexts(written);
    expect(warnings).toBe('');
    for (const [index, value] of values.entries()) {
      const byMandoc = execFileSync(mandoc, ['-Tutf8', '-Owidth=200'], { input: written[index], encoding: 'utf8' });
      for (const text of [texts[index], byMandoc.replace(/.[\b]/g, '')]) {
        expect(text.replaceAll('\xa0', ' ').split(value).length - 1, value).toBeGreaterThanOrEqual(12);
      }
    }
  });

  test('they find no fault, and man -k finds the name', async () => {
    const pages = [
      await markdown(guide),
      await markdown('<table><tr><td rowspan=2>a<td>b<tr><td></table>'),
      ...(await Promise.all(Object.values(bodies).map((body) => roff(`${head}${body}\n`)))),
    ];
    const written = pages.map(toMan);
    const folder = folderWith(Object.fromEntries(written.map((text, index) => [`${index}.n`, text])));
    expect(lintErrors(written.map((_, index) => join(folder, `${index}.n`)))).toEqual([]);
    expect(groffTexts(written, 78).warnings).toBe('');
    expect(execFileSync(lexgrog, ['0.n'], { cwd: folder, encoding: 'utf8' })).toMatch(/^0.n: "guide - How to /);
  });
});
