// What a tag or a synopsis line names. Its literal words are the bold ones: `\fIpathName \fBtag add\fI tag`.
import type { PhrasingContent } from 'mdast';
import { oneLine } from '../../roff/index.js';
import { textOf, unqualified } from './text.js';

export interface Term {
  /** The first run of literal words: `string map`, `-stride`, `tag add`. Empty when there is none. */
  name: string;
  /** Others that the same tag lists: `-bd` in `-borderwidth or -bd`. */
  synonyms: string[];
  /** It follows an object or a widget, so it is a method. */
  method: boolean;
  /** It was written with `::`, so it is a command. */
  qualified: boolean;
  /** All its literal words, without signs. */
  words: string[];
}

/** Stand for the changes of font while a term is taken apart as text. Pages hold no control characters. */
const [LITERAL, PLACEHOLDER, END] = ['\x01', '\x02', '\x03'];
const literalRun = new RegExp(`(?:${LITERAL}[^${END}]*${END}\\s*)+`);
const literalRuns = new RegExp(literalRun, 'g');
const fontMarks = new RegExp(`[${LITERAL}${PLACEHOLDER}${END}]`, 'g');

function marked(nodes: readonly PhrasingContent[]): string {
  let text = '';
  for (const node of nodes) {
    if (node.type === 'strong' || node.type === 'inlineCode') text += LITERAL + textOf(node) + END;
    else if (node.type === 'emphasis') text += PLACEHOLDER + textOf(node) + END;
    else text += 'children' in node ? marked(node.children) : textOf(node);
  }
  return text;
}

function alternatives(text: string): string[] {
  return text
    .replace(fontMarks, '')
    .split(/,\s|\sor\s/)
    .map((each) => oneLine(each.replace(/(?<=\w)\(.*|\s(?:[?[{]|\.\.\.).*/s, '')));
}

export function readTerm(nodes: readonly PhrasingContent[]): Term {
  const text = marked(nodes).trim();
  // Some pages set an option in italics, or in no font.
  const run = literalRun.exec(text) ?? /^.?--?[a-z][\w-]*/i.exec(text);
  if (!run) return { name: '', synonyms: [], method: false, qualified: false, words: [] };

  const before = text.slice(0, run.index);
  const [written, ...synonyms] = alternatives(run[0]);
  const rest = text.slice(run.index + run[0].length);
  if (/^(?:,|or)\s/.test(rest)) synonyms.push(...alternatives(rest.replace(/^(?:,|or)\s/, '')));
  const object = /^\$\S+ /.exec(written)?.[0] ?? '';
  return {
    name: unqualified(written.slice(object.length)),
    synonyms: synonyms.filter((synonym) => /^\S+$/.test(synonym)),
    method:
      object !== '' || (before.startsWith(PLACEHOLDER) && /^\w/.test(written)) || /^(?:\$\S+|method)\s/.test(before),
    qualified: /^[\w:]*::\S/.test(written),
    words: (text.match(literalRuns) ?? []).join(' ').match(/[a-z]\w*/g) ?? [],
  };
}
