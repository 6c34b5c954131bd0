// Left as text, an address would be written `https\://a.org/b\_c`, which cannot be clicked, copied or searched for.
import type { Link, PhrasingContent, Text } from 'mdast';

const address =
  /(?<![\w.+/@-])(?:(?:https?|ftp):\/\/\w[^\s<>"“”]*|www\.\w[^\s<>"“”]*|[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+)/i;
const openers: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** A sentence's punctuation, and a bracket that the address did not open, are not part of it. */
function withoutPunctuation(found: string): string {
  let end = found.length;
  for (; ; end--) {
    const last = found[end - 1];
    const isStray = last in openers ? !found.includes(openers[last]) : /[.,;:!?'’*⟩]/.test(last);
    if (!isStray) return found.slice(0, end);
  }
}

function linkTo(value: string): Link {
  const scheme = value.includes('://') ? '' : /^www\./i.test(value) ? 'http://' : 'mailto:';
  return { type: 'link', url: scheme + value, children: [{ type: 'text', value }] };
}

/** One word, with the address in it as a link. */
export function withAddressLinked(word: string): (Text | Link)[] {
  const found = address.exec(word);
  if (!found) return [{ type: 'text', value: word }];
  const shown = withoutPunctuation(found[0]);
  const text = (value: string): Text[] => (value ? [{ type: 'text', value }] : []);
  return [...text(word.slice(0, found.index)), linkTo(shown), ...text(word.slice(found.index + shown.length))];
}

/** For the text of a link, which can hold no other. */
export function withoutLinks(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (node.type === 'link') return node.children;
    return 'children' in node ? { ...node, children: withoutLinks(node.children) } : node;
  });
}
