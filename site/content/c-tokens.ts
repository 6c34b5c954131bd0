import type { Mark } from './colours.js';

const keywords =
  'break case char const continue default do double else enum extern float for goto if int long return short signed sizeof static struct switch typedef union unsigned void while';
const kinds = ['comment', 'string', 'command', 'number'];
const tokens = new RegExp(
  [
    /(\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|\/\/.*)/.source,
    /("(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)')/.source,
    `(^#\\w+|\\b(?:${keywords.replaceAll(' ', '|')})\\b)`,
    /\b(\d[\w.]*)/.source,
  ].join('|'),
  'gm',
);

/** Enough colour for the declarations and short examples of a C API page. */
export function cTokens(code: string): Mark[] {
  return Array.from(code.matchAll(tokens), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    kind: kinds[match.slice(1).findIndex(Boolean)],
  }));
}
