// A page's phrases as GitHub's Markdown, in one pass.
import type { Image, Link, PhrasingContent } from 'mdast';
import { isCode, withoutComments } from '../content/phrasing.js';
import type { Surround } from '../content/state.js';
import { versionLabel } from '../content/version.js';
import type { Article } from '../model/article.js';
import { childrenOf, textOf } from '../model/text.js';
import { isWebUrl } from '../urls.js';

export interface Copying extends Pick<Surround, 'localUrl'> {
  article: Article;
  /** A link can hold no other. */
  isInLink?: boolean;
}

const mayBeMarked = /[\\`*[\]~_<&\n]|:\/\//;
/** An address, or a character that would be a mark where it stands. `Tcl_Obj` has none. */
const marks =
  /(?:https?|ftp):\/\/[^\s<>"“”]*[\w/]|[\\`*[\]~\n]|_(?![a-z\d])|(?<![a-z\d])_|<(?=\S|$)|&(?=#?\w*(?:;|$))/gi;
const wordCharacter = /[\p{L}\p{N}]/u;

export function escapeText(text: string, isInLink = false): string {
  if (!mayBeMarked.test(text)) return text;
  return text.replace(marks, (found) => {
    if (found.length === 1) return found === '\n' ? ' ' : `\\${found}`;
    return isInLink ? found.replace(/[\\`*[\]~_&]/g, '\\$&') : `<${found}>`;
  });
}

/** Longer than any run of backquotes in the text. */
export function fenceFor(text: string, least: number): string {
  let fence = '`'.repeat(least);
  while (text.includes(fence)) fence += '`';
  return fence;
}

function codeSpan(text: string, before: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 || (text[0] === ' ' && text.endsWith(' ')) ? ' ' : '';
  // Backquotes that touch would be one run.
  return (before.endsWith('`') ? '<!---->' : '') + fence + padding + text.replaceAll('\n', ' ') + padding + fence;
}

/** Markdown's marks work only between a word and what is no word. Roff changes font anywhere, so there it takes tags. */
function styled(inner: string, mark: string, tag: string, before: string, after: string): string {
  if (inner === '') return '';
  const fits = (inside: string, outside: string): boolean =>
    outside !== '*' &&
    outside !== '~' &&
    (wordCharacter.test(inside) || (/[^\s*~]/.test(inside) && /^[\s!-/:-@[-`{-~“”]?$/.test(outside)));
  const isPlain = fits(inner[0], before.slice(-1)) && fits(inner[inner.length - 1], after) && !inner.includes(mark[0]);
  return isPlain ? mark + inner + mark : `<${tag}>${inner}</${tag}>`;
}

export function destination(url: string): string {
  return url.replace(/[\s<>]/g, encodeURIComponent).replace(/[\\()]|&(?=#?\w+;)/g, '\\$&');
}

/** As in the HTML, a URL that is not safe, or a file that is not in the site, leaves its text. */
function link(node: Link | Image, copying: Copying): string {
  const text =
    node.type === 'image' ? escapeText(node.alt ?? '', true) : phrases(node.children, { ...copying, isInLink: true });
  const url = isWebUrl(node.url) ? node.url : copying.localUrl(node.url, node.type);
  if (url === undefined || (copying.isInLink && node.type === 'link')) return text;
  return `${node.type === 'image' ? '!' : ''}[${text}](${destination(url)})`;
}

export function versionNote(version: string): string {
  return `(${escapeText(versionLabel(version))})`;
}

function phrase(node: PhrasingContent, copying: Copying, before: string, next: PhrasingContent | undefined): string {
  if (node.type === 'text') return escapeText(node.value, copying.isInLink);
  const inner = (): string => phrases(childrenOf(node) as PhrasingContent[], copying);
  // What follows a phrase without words is not known here, and may be a letter.
  const after = next ? (textOf(next)[0] ?? 'a') : '';
  switch (node.type) {
    case 'strong': {
      const words = textOf(node);
      const isLiteral = node.children.length === 1 && node.children[0].type === 'text' && words.trim() !== '';
      if (isLiteral && isCode(words, copying.article)) return codeSpan(words, before);
      return styled(inner(), '**', 'strong', before, after);
    }
    case 'emphasis':
    case 'underline':
      return styled(inner(), '*', 'em', before, after);
    case 'delete':
      return styled(inner(), '~~', 'del', before, after);
    case 'inlineCode':
      return codeSpan(node.value, before);
    case 'break':
      return '  \n';
    case 'link':
    case 'image':
      return (before.endsWith('!') ? '<!---->' : '') + link(node, copying);
    case 'versionMark':
      return `${phrases(node.children, copying, before)} ${versionNote(node.version)}`;
    case 'footnoteReference':
      return `[^${encodeURIComponent(node.identifier)}]`;
    case 'html':
      return node.data?.element ? node.value : escapeText(withoutComments(node.value), copying.isInLink);
    default:
      return escapeText(textOf(node), copying.isInLink);
  }
}

export function phrases(nodes: readonly PhrasingContent[], copying: Copying, before = ''): string {
  let [markdown, last] = ['', before];
  for (let index = 0; index < nodes.length; index++) {
    const piece = phrase(nodes[index], copying, last, nodes[index + 1]);
    markdown += piece;
    last = piece || last;
  }
  return markdown;
}
