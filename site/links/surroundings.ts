// What the sentence around a bold word says of it. `text`, `error` and `list` are commands, but as often they are
// values, and then they must not link.
import type { PhrasingContent } from 'mdast';
import { textOf } from '../model/text.js';

export interface Surroundings {
  siblings: readonly PhrasingContent[];
  /** The bold words that it is listed with, itself included: `\fBok\fR, \fBerror\fR or \fBreturn\fR`. */
  list: string[];
  /** The text before and after that list. */
  before: string;
  after: string;
}

/** What the word is called: "the **set** command", "the **set** widget command", "the **text** state". */
export type Role = 'command' | 'member' | 'value' | 'unknown';

const separator = /^(?:,? (?:and|or|nor) |, | ?[/|] ?)$/;
const calledMember = /^ (?:widget (?:sub)?command|sub-?command|method|operation|object command|action)s?\b/;
const calledCommand =
  /^ (?:(?:Tcl|Tk|core|built-?in) )?(?:commands?|widgets?|man(?:ual)?\b|procedures?|packages?|loops?|statements?|ensemble|documentation|reference|geometry manager|invocations?)\b/;
const introducedAsCommand =
  /\b(?:(?:command|procedure|package|widget|application)s?,?(?: \(?(?:such as|like|e\.g\.,?))?|(?:entry|page|documentation) (?:for|of)(?: the)?|see(?: also)?) $/i;
const calledValue =
  /^ (?:option|state|mode|field|key|value|type|element|argument|parameter|class|attribute|flag|item|event|style|format|keyword|tag|trace|member|switch|specifier|code|token|form|encoding|setting|entr(?:y|ie)|propert(?:y|ie)|exception|constraint|level|component|part|bit|structure|modifier|section|markup|node|system call|indicate|mean)s?\b/;
const introducedAsValue =
  /(?:\b(?:is|be|are|was|either|one of|set to|defaults? to|value(?: of)?|values|type|keys?|keyword|word|string|named|field|option|state|mode|element|level|code(?: of)?|returns?|specify|specifying|namespace|flags?|configuration variable|following|words?)\b:?|[“"‘'=]) ?$/;

function isLiteral(node: PhrasingContent | undefined): node is PhrasingContent {
  return node?.type === 'strong' || node?.type === 'inlineCode';
}

function textAt(siblings: readonly PhrasingContent[], index: number): string {
  const node = siblings[index];
  return node?.type === 'text' ? node.value : '';
}

/** The bold text that only a space parts from this one, before it (-1) or after it (1). */
export function literalBeside(siblings: readonly PhrasingContent[], index: number, step: 1 | -1): string | undefined {
  const other = siblings[index + 2 * step];
  return textAt(siblings, index + step) === ' ' && isLiteral(other) ? textOf(other) : undefined;
}

/** Beyond so many neighbours on each side, a list tells nothing new. */
const REACH = 12;
const NEARBY = 100;

export function surroundingsOf(siblings: readonly PhrasingContent[], index: number): Surroundings {
  const edge = (step: number): number => {
    let at = index;
    for (let count = 0; count < REACH; count++) {
      if (!separator.test(textAt(siblings, at + step)) || !isLiteral(siblings[at + 2 * step])) break;
      at += 2 * step;
    }
    return at;
  };
  const [first, last] = [edge(-1), edge(1)];
  const members = siblings.slice(first, last + 1).filter(isLiteral);
  return {
    siblings,
    list: members.map(textOf),
    before: textAt(siblings, first - 1).slice(-40),
    after: textAt(siblings, last + 1),
  };
}

/** "**local** if a local grab is set", "generates an **error**.", "**proc**edure". */
function readsAsWord({ before, after }: Surroundings): boolean {
  const isOneOfCases = /(?:,|\band|\bor) $/.test(before) && /^ (?:if|for an?|when)\b/.test(after);
  return (
    isOneOfCases ||
    (/\ban? $/.test(before) && /^(?:[,.;)]| \()/.test(after)) ||
    /^ \(default|^(?!s\b|ed\b|d\b|ing\b)[a-z]/.test(after)
  );
}

export function roleOf(around: Surroundings): Role {
  const { before, after } = around;
  if (calledMember.test(after)) return 'member';
  if (calledCommand.test(after) || introducedAsCommand.test(before)) return 'command';
  return calledValue.test(after) || introducedAsValue.test(before) || readsAsWord(around) ? 'value' : 'unknown';
}

/** Whether its paragraph has used the word for a value: "one of **below** or **flush**. **flush** pops it up". */
export function isValueNearby(word: string, { siblings }: Surroundings): boolean {
  return siblings
    .slice(0, NEARBY)
    .some(
      (node, index) => isLiteral(node) && textOf(node) === word && roleOf(surroundingsOf(siblings, index)) === 'value',
    );
}
