// What an entry's tag names. Its literal words are the bold ones: `\fIpathName \fBtag add\fI tag`.
import type { PhrasingContent } from 'mdast';
import { oneLine, plainText } from '../info.js';
import type { DefinitionTerm } from '../tree.js';
import { unqualified } from './names.js';

export interface Term {
  /** The first run of literal words: `string map`, `-stride`, `tag add`. Empty when there is none. */
  name: string;
  /** Others that the same tag lists: `-bd` in `-borderwidth or -bd`. */
  synonyms: string[];
  /** It follows an object or a widget, so it is a method. */
  isMethod: boolean;
  /** It was written with `::`, so it is a command. */
  isQualified: boolean;
  /** All its literal words, without signs. */
  literals: string[];
  /** All the words of each call that it lists, without `?` and parentheses. */
  spellings: string[][];
  /** Its first word stands for something, as `pathName` and `$queue` do. */
  startsWithStandIn: boolean;
  /** From `.AP`: the name of the C argument. */
  argument: string | undefined;
}

/** Stand for the changes of font while a term is taken apart as text. Pages hold no control characters. */
const [LITERAL, PLACEHOLDER, END] = ['\x01', '\x02', '\x03'];
const literalRun = new RegExp(`(?:${LITERAL}[^${END}]*${END}\\s*)+`);
const literalRuns = new RegExp(literalRun, 'g');
const fontMarks = new RegExp(`[${LITERAL}${PLACEHOLDER}${END}]`, 'g');

function marked(nodes: readonly PhrasingContent[]): string {
  let text = '';
  for (const node of nodes) {
    if (node.type === 'strong' || node.type === 'inlineCode') text += LITERAL + plainText(node) + END;
    else if (node.type === 'emphasis') text += PLACEHOLDER + plainText(node) + END;
    else text += 'children' in node ? marked(node.children) : plainText(node);
  }
  return text;
}

function alternatives(text: string): string[] {
  return text
    .replace(fontMarks, '')
    .split(/,\s|\sor\s/)
    .map((each) => oneLine(each.replace(/(?<=\w)\(.*|\s(?:[?[{]|\.\.\.).*/s, '')));
}

function namesIn(text: string): Pick<Term, 'name' | 'synonyms' | 'isMethod' | 'isQualified' | 'literals'> {
  // Some pages set an option in italics, or in no font.
  const run = literalRun.exec(text) ?? /^.?--?[a-z][\w-]*/i.exec(text);
  if (!run) return { name: '', synonyms: [], isMethod: false, isQualified: false, literals: [] };

  const before = text.slice(0, run.index);
  const [written, ...synonyms] = alternatives(run[0]);
  const rest = text.slice(run.index + run[0].length);
  if (/^(?:,|or)\s/.test(rest)) synonyms.push(...alternatives(rest.replace(/^(?:,|or)\s/, '')));
  const object = /^\$\S+ /.exec(written)?.[0] ?? '';
  return {
    name: unqualified(written.slice(object.length)),
    synonyms: synonyms.filter((synonym) => /^\S+$/.test(synonym)),
    isMethod:
      object !== '' || (before.startsWith(PLACEHOLDER) && /^\w/.test(written)) || /^(?:\$\S+|method)\s/.test(before),
    isQualified: /^[\w:]*::\S/.test(written),
    literals: (text.match(literalRuns) ?? []).join(' ').match(/[a-z]\w*/g) ?? [],
  };
}

export function termOf({ children, argument }: DefinitionTerm): Term {
  const text = marked(children).trim();
  // One tag may list several: `-borderwidth or -bd`, `abs, acos`.
  const calls = text.replace(fontMarks, '').split(/,\s|\sor\s/);
  const spellings = calls.map((call) => (call.match(/[^\s?()]+/g) ?? []).map(unqualified));
  return {
    ...namesIn(text),
    spellings,
    startsWithStandIn: children[0]?.type === 'emphasis' || spellings[0][0]?.startsWith('$') === true,
    argument: argument?.name.replace(/^\W+|\[.*/g, ''),
  };
}
