import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PageError, parsePage } from './index.js';
import { allNodes, samplePage } from './testing.js';

const macros = `TH SH SS PP IP TP TQ RS RE B BR EX EE UR UE MT ME SY YS TS TE T& AP OP SO SE BS BE CS CE DS DE VS VE QW UL
  nf fi br sp in ta ft ce de am . ds nr if ie el while ig tr char eo ec ti so als rn rm do nop shift return break a`;
const escapes = String.raw`\ \\ \fB \fI \f( \fP \* \*a \n \na \n+ \$1 \\$@ \( \[ \[u001B] \w' \h' \N' \o' \s \{ \} \c \p \" \E \0 \(bu`;
const roffPieces = [
  ...macros.split(/\s+/).flatMap((name) => [`\n.${name} `, `\n.${name}\n`]),
  ...escapes.split(' '),
  ...'\n\n\r \t"\']()!01an😀\x1b',
  ...['\r\n', '27', 'word', 'l l.\n', 'T{\n', 'T}', 'SYNOPSIS', 'NAME', '[1]', '\n.\\" doctest: a\n'],
];
const markdownPieces = [
  ...'\n\n\r \t*`[]{}\\|a\x1b',
  ...['\n\n', '\r\n', '    ', ': ', '\n: ', '\n:::', '- ', '> ', '# ', '\n```', '\n```tcl bold=0-2\n', '\n|-|\n'],
  ...['[a]', ']{.arg}', ']{.carg}', '{.synopsis}', '\\(->', '<!-- doctest: ', '-->'],
  ...['Synopsis', '&#13;', '&#155;', '\n[a]: b\n', 'www.a.b'],
];

const soup = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));

const mutated = fc
  .array(fc.tuple(fc.nat(samplePage.length), fc.nat(30), fc.constantFrom('', ...roffPieces)), {
    minLength: 1,
    maxLength: 8,
  })
  .map((edits) =>
    edits.reduce((text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length), samplePage),
  );

function faultsOf({ source, tree, messages }) {
  const lineStarts = [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const isInside = ({ line, column, offset = lineStarts[line - 1] + column - 1 }) =>
    offset <= source.length && column >= 1 && lineStarts[line - 1] + column - 1 === offset;
  const faults = messages.filter((message) => !isInside(message));
  for (const node of allNodes(tree)) {
    const { position, value = '', data } = node;
    if (!position || !isInside(position.start) || !isInside(position.end)) faults.push(['outside', node]);
    else if (position.start.offset > position.end.offset) faults.push(['backwards', node]);
    if (/[^\P{Cc}\t\n\r]|\r(?!\n)/u.test(value)) faults.push(['control character', node]);
    if (node.type !== 'code') continue;
    const ends = [0, ...data.spans.map((span) => span.end)];
    const fits = (span, index) =>
      span.start === ends[index] && span.sourceStart <= span.sourceEnd && span.sourceEnd <= source.length;
    if (!data.spans.every(fits) || ends.at(-1) !== value.length) faults.push(['spans', node]);
  }
  return faults;
}

test.each([
  ['arbitrary bytes', 'a.n', fc.uint8Array({ min: 1, maxLength: 200, size: 'max' })],
  ['arbitrary roff', 'a.n', soup(roffPieces)],
  ['a mutated page', 'a.n', mutated],
  ['arbitrary Markdown', 'a.md', soup(markdownPieces)],
  [
    "arbitrary Markdown in Tcl's dialect",
    'a.md',
    soup(markdownPieces).map((text) => `---\nCommandName: a\nLinks: b\n---\n${text}`),
  ],
])('%s is refused, or gives a clean tree with positions inside the file', async (_, path, inputs) => {
  const property = fc.asyncProperty(inputs, async (input) => {
    const result = await parsePage(input, path).catch((error) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(PageError);
    else expect(faultsOf(result)).toEqual([]);
  });
  await fc.assert(property, { seed: 86, numRuns: path === 'a.md' ? 300 : 1000 });
});
