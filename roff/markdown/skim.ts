// Finds a page's paragraphs from its lines alone, in a small part of the time that a parse takes. The limits need no
// more. In doubt it starts a new block, so that no ordinary page is refused.

/** A line that is neither blank nor code nor HTML. */
export interface TextLine {
  line: number;
  /** What follows its indent and the marks of its quotes and lists. */
  text: string;
  /** How many quotes and lists it is in, at least. */
  depth: number;
  /** False if it goes on with the paragraph of the line before. */
  startsBlock: boolean;
  /** Whether it is quoted or indented. */
  isInner: boolean;
}

const containerMark = /[ \t]*(?:(>)|(?:[-+*:]|\d{1,9}[.)])(?=[ \t]|$)|\[\^[^\s\]]{1,999}\]:)/y;
const fenceOpening = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** A heading, a rule, an underline, a division's fence or a definition. */
const oneLineBlock = /^(?:#{1,6}(?:\s|$)|[-=]+$|[*_]{3}[ *_]*$|:::|\[[^[\]]+\]:)/;
const delimiterRow = /^(?=.*[|:])(?=.*-)[-|: \t]+$/;
const blankLine = /^$/;
/** How each kind of HTML block starts and ends. */
const htmlBlocks = [
  [/^<!--/, /-->/],
  [/^<(?:pre|script|style|textarea)(?:[\s>]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^<\/?(?:div|table|thead|tbody|tr|td|ul|ol|li|dl|p|h[1-6]|details|summary|center|section)(?:[\s>]|$)/i, blankLine],
  [/^<\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>$/i, blankLine],
];

function splitMarks(written: string): { text: string; marks: number; opensItem: boolean } {
  let [marks, end, opensItem] = [0, 0, false];
  containerMark.lastIndex = 0;
  for (let mark = containerMark.exec(written); mark; mark = containerMark.exec(written)) {
    marks++;
    end = containerMark.lastIndex;
    opensItem ||= !mark[1];
  }
  return { text: written.slice(end).trim(), marks, opensItem };
}

export function* skim(source: string): Generator<TextLine> {
  let open: 'paragraph' | 'table' | undefined;
  /** Matches the last line of the open fence or HTML block. */
  let closing: RegExp | undefined;
  /** The indent of the text of the last line that had any. Four columns more start code. */
  let margin = 0;
  for (const [index, written] of source.split(/\r\n?|\n/).entries()) {
    const { text, marks, opensItem } = splitMarks(written);
    if (closing) {
      if (!opensItem && closing.test(text)) closing = undefined;
      continue;
    }
    const indent = (/^[ \t]*/.exec(written)?.[0] ?? '').replaceAll('\t', '    ').length;
    if (text && !open && indent >= margin + 4) continue;
    const fence = fenceOpening.exec(text)?.[0];
    const html = htmlBlocks.find(([start]) => start.test(text))?.[1];
    if (fence) closing = new RegExp(`^${fence[0]}{${fence.length},}$`);
    else if (html && !html.test(text)) closing = html;
    if (opensItem) margin = indent + written.trim().length - text.length;
    else if (text && !open) margin = Math.min(margin, indent);
    const isRaw = Boolean(fence || html);
    const isOneLine = oneLineBlock.test(text);
    if ((text || marks > 0) && !isRaw) {
      const depth = marks > 0 ? Math.max(marks, Math.floor(indent / 4) + 1) : 0;
      const startsBlock = open !== 'paragraph' || opensItem || isOneLine;
      yield { line: index + 1, text, depth, startsBlock, isInner: indent > 1 || written.startsWith('>', indent) };
    }
    if (!text || isRaw || isOneLine) open = undefined;
    else if (open && delimiterRow.test(text)) open = 'table';
    else if (opensItem || !open) open = 'paragraph';
  }
}
