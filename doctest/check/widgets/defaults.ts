// The default that an option's entry states, if it states one value and no condition.
import type { Nodes } from 'mdast';
import type { Form } from '../../../roff/internal.js';

/** Stand around what is set as a literal, and for a placeholder. Pages hold no control characters. */
const [OPEN, CLOSE, PLACEHOLDER] = ['\x01', '\x02', '\x03'];
const literal = `${OPEN}([^${CLOSE}]*)${CLOSE}|[“"]([^”"]*)[”"]|(?:the|an) (empty) string`;
const number = String.raw`(-?\d+(?:\.\d+)?|true|false|yes|no)(?: pixels?)?`;
const statements = [
  new RegExp(
    String.raw`^(?:if (?:it|this|this option|the option) is(?:n.t| not) (?:specified|given),? (?:then )?)?(?:(?:it|this|this option|the option|the value) )?(?:defaults to|(?:the |its )?default(?: value)?(?: is|:))(?: the value)? (?:${literal}|${number}|([a-z]+))(?: ?\(.*\)|, i\.e\..*|, (?:which|meaning) .*)?\.?$`,
    'i',
  ),
  new RegExp(String.raw`(?:${literal}|\b${number}) \((?:the )?default\)`, 'i'),
  new RegExp(`^(?:${literal}) is the default`, 'i'),
];
const conditional = /\b(Windows|macOS|Mac|Aqua|Unix|X11|platform|theme|elsewhere)/i;

function marked(node: Nodes): string {
  if (node.type === 'emphasis') return PLACEHOLDER;
  const inner = 'children' in node ? node.children.map(marked).join('') : 'value' in node ? node.value : ' ';
  return node.type === 'strong' || node.type === 'inlineCode' ? OPEN + inner + CLOSE : inner;
}

export interface StatedDefault {
  value: string;
  /** It is a word in no font, which may be English: "the default is unlimited". */
  isPlainWord: boolean;
}

export function statedDefaults({ description }: Form): StatedDefault[] {
  const blocks = description.flatMap((node): Nodes[] =>
    node.type === 'definitionDescription' ? node.children : [node],
  );
  const sentences = blocks
    .filter(({ type }) => type === 'paragraph')
    .flatMap((node) =>
      marked(node)
        .replace(/\s+/g, ' ')
        .trim()
        .split(/(?<!i\.e)(?:;|(?<=\.)) /),
    );
  return sentences.flatMap((sentence) => {
    const match = conditional.test(sentence) ? undefined : statements.map((one) => one.exec(sentence)).find(Boolean);
    if (!match) return [];
    const [, bold, quoted, empty, plainNumber, word] = match;
    const value = empty ? '' : (bold ?? quoted ?? plainNumber ?? word).trim().replace(/^[{"](.*)[}"]$/, '$1');
    return { value, isPlainWord: word !== undefined };
  });
}

function normal(value: string): string {
  const text = value.trim().toLowerCase().replace(/^::/, '');
  if (/^(true|yes|on)$/.test(text)) return '1';
  if (/^(false|no|off)$/.test(text)) return '0';
  return text !== '' && Number.isFinite(Number(text)) ? String(Number(text)) : text;
}

export function isSameValue(stated: string, real: string): boolean {
  return normal(stated) === normal(real);
}
