// What the English around a block says of its result. This is the one place that reads prose, and so has word lists.
import type { Range } from '../text.js';
import type { Shown } from './shown.js';

/** The text of a paragraph. `literals` are in bold or set as code, and `names` in italics. */
export interface Prose {
  text: string;
  literals: Range[];
  names: Range[];
}

/** Each character of a literal or a name is masked with one of these, so that its words are not read as English. */
const [LITERAL, NAME, QUOTE] = ['\ue000', '\ue001', '\ue002'];

const SUBJECT =
  '(?:(?:when (?:run|executed|evaluated|called)|running this|executing this),? )?(?:(?:this|that|it|which|these|they|the (?:above|previous|last)|(?:this|the) (?:above |previous |last )?(?:command|example|script|code|call|snippet|program|expression)s?(?: above)?) )?';
const HELPERS = '(?:(?:will|would|should|always|also|both|then|now|simply) )*';
const RETURNS = '(?:returns?|gives?|yields?|produces?|evaluates? to|results? in)';
const PRINTS = '(?:prints?(?: out)?|outputs?|displays?|writes?)';
const LABEL = '(?:(?:the )?(?:expected )?(?:result|output)(?: is| will be| would be|(?=:)))';
const NOUN = String.raw`(?:(?:the|a) (?:\w+ )?(?:string|value|list|number|result|text|line|message|integer)(?: equivalent to)?,? )?`;
const VALUE = String.raw`(${LITERAL}+|${QUOTE}+|-?\d+(?:\.\d+)?(?![\w/%-]|\.\d| (?!and |with |because |since |as |but |while |whereas |if |when )[a-z]))`;
const VARIABLE = String.raw`(?:(?:the )?variable )?\$?([${NAME}${LITERAL}]+)`;

const pattern = (source: string, flags = ''): RegExp =>
  new RegExp(source.replaceAll(' ', String.raw`\s+`), `di${flags}`);

const opening = pattern(`^${SUBJECT}${HELPERS}(?:${RETURNS}|${PRINTS}|${LABEL}|(?:sets?|stores?|leaves?)\\b)`);
const gives = pattern(`^${SUBJECT}(${HELPERS})(?:${RETURNS}|(${PRINTS})|${LABEL}):? ${NOUN}${VALUE}`);
const RAISES = String.raw`(?:(?:generates?|raises?|throws?|causes?|produces?|returns?|gives?|results? in|fails? with|is) an error\b|fails?\b)`;
const raises = pattern(`^${SUBJECT}${HELPERS}${RAISES}`);
const warns = pattern(String.raw`\b(?:${RAISES}|an error (?:is|will be) \w+ed|^error is \w+ed)`);
/** Each has the value and the variable as its groups, in the order that the sentence has them. */
const valueFirst = [
  pattern(`${VALUE} (?:is |being )?(?:stored|left) in ${VARIABLE}`, 'g'),
  pattern(`\\b(?:stores?|leaves?) ${NOUN}${VALUE} in ${VARIABLE}`, 'g'),
];
const variableFirst = pattern(
  `\\b(?:sets? ${VARIABLE} to|${VARIABLE} (?:is now|(?:will |now )(?:be|contains?|holds?))) ${NOUN}([${NAME}]+|${VALUE.slice(1)}`,
  'g',
);

const hedge = pattern(
  String.raw`\b(?:might|may|could|something|similar|e\.g|for instance|approximately|about|roughly|depend\w*|typical\w*|sample|like|such as|if|unless|otherwise|other|different|assum\w+|suppos\w+|format(?:ted|ting)|readab\w+|truncated|abbreviated|abridged|excerpt|shortened|partial|or)\b`,
);
const platform = pattern(
  String.raw`\b(?:(?:on|under) (?:an? |my |some |most |many )?(?:[\w-]+ ){0,2}(?:windows|unix|linux|mac\w*|systems?|machines?|platforms?|processors?|computers?)|(?:in|before|since|with) tcl \d)`,
);
const premise = pattern(String.raw`\b(?:if|assum\w+|suppos\w+|given)\b`);
const AHEAD = String.raw`(?:(?:something )?like(?: this| the following)?|this|these|as follows|(?:the )?(?:following )?(?:\w+ )?(?:output|results?|message|lines|text|string|value|list)(?: below)?|the following(?: \w+)?)`;
/** "This prints the following", but not "Print the keys", which says what the next example does. */
const announces = pattern(
  String.raw`^${SUBJECT}${HELPERS}(?:${RETURNS}|${PRINTS})(?::?$| ${AHEAD}(?:$|[:,.]| (?:to|on|in|when)\b))`,
);
const labels = pattern(
  String.raw`^\W*(?:(?:and|here is|here's|this is) )?(?:(?:the|its|an?) )?(?:(?:expected|sample|example|typical|console) )?(?:results?|output)\b(?! can| may be [a-z]+ed)|\b(?:${RETURNS}|${PRINTS}|(?:we|you)(?: will| should|'ll)? (?:get|see)|would read)(?: ${AHEAD})?\W*$`,
);
const pointsAhead = pattern(String.raw`\b(?:below|following|as follows)\b`);
const MOST_WORDS_OF_A_LABEL = 10;

/** The first sentence, masked. A value in quotes has its quotes masked too, and in another way. */
function firstSentence({ text, literals, names }: Prose): string {
  const characters = text.split('');
  for (const { start, end } of names) characters.fill(NAME, start, end);
  for (const { start, end } of literals) characters.fill(LITERAL, start, end);
  const masked = characters.join('').replace(/“[^”]*”|"[^"]*"/g, (quoted) => QUOTE.repeat(quoted.length));
  return masked.slice(0, /[.!?](?=\s+[A-Z\ue000-\ue002]|$)/.exec(masked)?.index);
}

function lastSentence(text: string): string {
  return text.split(/(?<=[.!?])\s+(?=[A-Z])/).at(-1) ?? '';
}

/** Whether the sentence that leads up to a block makes its result hold only somewhere, or only after something else. */
export function conditionIn(before: string): 'platform' | 'premise' | undefined {
  const sentence = lastSentence(before);
  return platform.test(sentence) ? 'platform' : premise.test(sentence) ? 'premise' : undefined;
}

export function announcesError(before: string): boolean {
  return warns.test(lastSentence(before));
}

function isHedged(sentence: string): boolean {
  // What follows "not" or "because" explains the value, and does not weaken it.
  const claim = sentence.split(/\b(?:not|because|since|which|while|whereas|but|to ensure|by)\s(?=.)/i);
  const own = claim[0].trim() === '' ? claim[1] : claim[0];
  return hedge.test(own) || platform.test(sentence);
}

function valueAt(text: string, masked: string, [from, to]: [number, number]): Shown {
  const quotes = Number(masked[from] === QUOTE);
  const whole = { start: from + quotes, end: to - quotes };
  const expected = text.slice(whole.start, whole.end);
  return { kind: 'arrow', source: 'sentence', isAnnounced: true, expected, lines: [whole], lead: '', whole };
}

function variableValues(text: string, masked: string): Shown[] {
  const pairs = [
    ...valueFirst.flatMap((form) => [...masked.matchAll(form)].map(({ indices = [] }) => [indices[1], indices[2]])),
    ...[...masked.matchAll(variableFirst)].map(({ indices = [] }) => [indices[3], indices[1] ?? indices[2]]),
  ];
  return pairs.flatMap(([value, name]) => {
    if (!value || !name) return [];
    const shown = { ...valueAt(text, masked, value), variable: text.slice(...name).replace(/^\$/, '') };
    // Letters in italics name a value, and are not one.
    const isValue = masked[value[0]] !== NAME || !/[a-z]/i.test(shown.expected);
    return isValue && /^[\w:]+(\(\w+\))?$/.test(shown.variable) ? shown : [];
  });
}

export interface Sentence {
  shown: Shown[];
  /** It says "both", and so speaks of the last two commands. */
  isOfTwo: boolean;
}

/** What the first sentence of the paragraph after a block says of that block. Offsets are in the paragraph. */
export function readSentence(prose: Prose): Sentence {
  const { text } = prose;
  const masked = firstSentence(prose);
  const whole = { start: 0, end: masked.length };
  const plain = { source: 'sentence', isAnnounced: true, lines: [whole], lead: '', whole } satisfies Partial<Shown>;
  const doubt = isHedged(masked) ? 'conditional' : undefined;
  if (raises.test(masked)) {
    return { shown: [{ ...plain, kind: 'error', form: 'implied', expected: '', doubt }], isOfTwo: false };
  }
  const result = gives.exec(masked);
  const own = result?.indices?.[3] ? [valueAt(text, masked, result.indices[3])] : [];
  const shown = [
    ...own,
    ...(opening.test(masked) || /^\S+ (is now|now)/.test(masked) ? variableValues(text, masked) : []),
  ];
  // "Returns a list of keys" describes a command. "will return a list" goes on from the block.
  if (shown.length === 0 && opening.test(masked) && /^[a-z]/.test(masked)) {
    return {
      shown: [{ ...plain, kind: 'arrow', expected: text.slice(0, whole.end), doubt: 'description' }],
      isOfTwo: false,
    };
  }
  return { shown: shown.map((one) => ({ ...one, doubt })), isOfTwo: /\bboth\b/i.test(result?.[1] ?? '') };
}

/** What a paragraph between two blocks says of the second: whether it is the result of the first, and for certain. */
export function introduction(prose: Prose): Pick<Shown, 'isAnnounced' | 'doubt'> {
  const sentence = firstSentence(prose);
  const isWhole = !/\w/.test(prose.text.slice(sentence.length));
  const words = prose.text.slice(0, sentence.length);
  const isLabel = isWhole && sentence.split(/\s+/).length <= MOST_WORDS_OF_A_LABEL;
  const isAnnounced =
    (announces.test(words) && (isWhole || pointsAhead.test(words))) || (isLabel && labels.test(words));
  if (!isAnnounced) return { doubt: 'unclear' };
  return { isAnnounced, doubt: isHedged(words) ? 'conditional' : undefined };
}
