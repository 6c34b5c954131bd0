import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import { corpus } from '../../scripts/needs.js';
import { plainText } from '../info.js';
import { parsePage } from '../page.js';
import { corpusPages, roff } from '../text/testing.js';
import { toMarkdown } from './document.js';

const reread = async (page) => parsePage(await toMarkdown(page.tree), 'page.md');
const directives = (list = []) => list.map(({ text, body }) => ({ text, body }));

/** All that a doctest, a check or a reader takes from a page. */
function meaning({ tree, info }) {
  const found = {
    info,
    directives: directives(tree.data.directives),
    examples: [],
    synopsis: [],
    versions: new Set(),
    shape: [],
  };
  visit(tree, (node) => {
    const version = node.version ?? node.data?.since;
    if (/^(heading|definition(Term|Description)|listItem|tableRow)$/.test(node.type))
      found.shape.push(node.depth ?? node.type);
    if (version !== undefined) found.versions.add(version);
    if (node.type === 'synopsis')
      found.synopsis.push(
        ...plainText(node)
          .split('\n')
          .map((line) => line.match(/\S+/g)?.join(' ')),
      );
    if (node.type === 'code' && node.data.example) {
      found.examples.push({ value: node.value, fonts: node.data.fonts, directives: directives(node.data.directives) });
    }
  });
  return { ...found, synopsis: found.synopsis.filter(Boolean) };
}

/** The text in order, with the words that only a macro's arguments hold. */
function textOf(node) {
  const { type, option, options, page, children } = node;
  if (type === 'yaml') return '';
  if (option)
    return `${plainText(node)}(Database Name: ${option.databaseName}, Database Class: ${option.databaseClass})\n`;
  if (options) return `${options.join(', ')} See the ${page} manual entry for details on the standard options.\n`;
  return children && !/^(paragraph|heading|display|definitionTerm|tableCell)$/.test(type)
    ? children.map(textOf).join('')
    : plainText(node);
}

const allWords = ({ tree }) => textOf(tree).trim().split(/\s+/).join(' ');

const sample = String.raw`.TH greet n 1.10 Hello "Hello Commands"
.SH NAME
greet \- Say hello
.SH SYNOPSIS
\fBgreet \fIname\fR
.br
\fBgreet all\fR
.SH DESCRIPTION
.AP char *name in
Whom.
.PP
.VS 1.1
New, with *stars*.
.VE
.TP
\fB\-loud\fR
.TQ
\fB\-l\fR
Shouts
.VS 1.2
twice
.VE
over:
.RS
.\" doctest: setup
.\" set x 1
.CS
\fBgreet\fR x
   \fI\(-> HELLO\fR
.CE
.RE
.SS MORE
.nf
as  typed
.fi
.\" doctest: skip nothing follows
`;

test("a page is written in Tcl's dialect", async () => {
  expect(await toMarkdown((await roff(sample)).tree)).toMatchInlineSnapshot(`
    "---
    CommandName: greet
    ManualSection: n
    Version: 1.10
    TclPart: Hello
    TclDescription: Hello Commands
    ---

    # NAME

    greet - Say hello

    # SYNOPSIS

    ::: {.synopsis} :::
    **greet** *name*\\
    **greet all**
    :::

    # DESCRIPTION

    [\\*name]{.carg .in type="char"}
    : Whom.

    ::: {.info version="1.1"}

    New, with \\*stars\\*.

    :::

    **-loud**
    **-l**
    : Shouts [twice]{.info version="1.2"} over:

        <!-- doctest: setup
        set x 1
        -->

        \`\`\`tcl italic=11-18 bold=0-5
        greet x
           → HELLO
        \`\`\`

    ## MORE

    \`\`\`text
    as  typed
    \`\`\`

    <!-- doctest: skip nothing follows -->
    "
  `);
});

test.each([
  ['the sample', sample],
  [
    'text that looks like markup',
    '.TH a n\n.SH NAME\na\n.SH A\n: one\n.PP\n::: two\n.PP\n[x]{.cmd} <b> &amp; `y` _z_\n.br\n# 1. ~~w~~\n',
  ],
  ['fonts that touch', '.TH a n\n.SH NAME\na\n.SH A\n\\fB{\\fIa\\fB}\\fRs \\fB*\\fI*\\fR* a\\fB-b\\fIc \\fR.\n'],
  ['a fence in an example', '.TH a n\n.SH NAME\na\n.SH A\n.TP\ntag\n.CS\n```\n\tx\n\n  y\n.CE\n'],
  ['a long version mark', `.TH a n\n.SH NAME\na\n.SH A\nold\n.VS 2\n${'\\fB[new]\\fR word\n'.repeat(100)}.VE\nold\n`],
  ['a page with no header', '.SH NAME\na \\- b\n.SH SYNOPSIS\na x\n.SH EXAMPLE\n.CS\nset a 1\n.CE\n'],
])('%s survives the round trip', async (_name, source) => {
  const page = await roff(source);
  const again = await reread(page);
  expect(meaning(again)).toEqual(meaning(page));
  expect(allWords(again)).toBe(allWords(page));
});

test('a Markdown guide stays a guide', async () => {
  const guide = '---\ntitle: Guide\n---\n\n# Start\n\n> Some `code` and a [link](other.md).\n\n```tcl\nset a 1\n```\n';
  expect(await toMarkdown((await parsePage(guide, 'guide.md')).tree)).toBe(guide);
});

test.each([
  ['See https://a.org/b_c?d=1&e=2.', 'See <https://a.org/b_c?d=1&e=2>.'],
  ['(\\fBhttp://a.org/b_(c)\\fR), [ftp://a.org]', '(**<http://a.org/b_(c)>**), \\[<ftp://a.org>]'],
  ['a_b@c.org, www.a.org', '<a_b@c.org>, [www.a.org](http://www.a.org)'],
  ['.UR https://a.org/b_c\n.UE .', '<https://a.org/b_c>.'],
])('the address in %j stays usable', async (source, expected) => {
  const page = await roff(source);
  expect(await toMarkdown(page.tree)).toBe(`${expected}\n`);
  expect(allWords(await reread(page))).toBe(allWords(page));
});

test('a directive that a comment cannot hold is refused', async () => {
  const page = await roff('.\\" doctest: setup\n.\\" puts -->\n.CS\nx\n.CE\n');
  await expect(toMarkdown(page.tree)).rejects.toThrow('line 1 holds "-->"');
});

describe.skipIf(!corpus)('the corpus', () => {
  // Reading all of them as Markdown takes half a minute.
  const step = process.env.TCLMAN_ALL_PAGES ? 1 : 8;
  test(`one page in ${step} survives the round trip`, async () => {
    for (const page of (await corpusPages()).filter((_, index) => index % step === 0)) {
      const again = await reread(page);
      expect.soft(meaning(again), page.path).toEqual(meaning(page));
      expect.soft(allWords(again), page.path).toBe(allWords(page));
    }
  });
});
