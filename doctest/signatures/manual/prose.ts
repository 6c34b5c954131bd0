// What a page's English says of its lists. These words only ever widen a signature or give an argument a role.
import type { Nodes } from 'mdast';
import type { Role } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { type Form, oneLine, outlineOf, plainText } from '../../../roff/internal.js';

/** The text of a paragraph or a heading, and the phrases that it sets off. Examples are left out: they are on trial. */
export interface Passage {
  text: string;
  phrases: string[];
}

const holdsText = new Set(['paragraph', 'heading', 'tableCell', 'display']);
const setOff = new Set(['strong', 'inlineCode', 'emphasis', 'link']);

function addPhrases(node: Nodes, phrases: string[]): string[] {
  if (setOff.has(node.type)) phrases.push(oneLine(plainText(node)));
  else if ('children' in node) for (const child of node.children) addPhrases(child, phrases);
  return phrases;
}

const nodePassages = new WeakMap<Nodes, Passage>();

function addPassages(node: Nodes, passages: Passage[]): Passage[] {
  if (holdsText.has(node.type)) {
    const passage = nodePassages.get(node) ?? { text: oneLine(plainText(node)), phrases: addPhrases(node, []) };
    nodePassages.set(node, passage);
    passages.push(passage);
  } else if ('children' in node && node.type !== 'synopsis')
    for (const child of node.children) addPassages(child, passages);
  return passages;
}

export function passagesIn(node: Nodes): Passage[] {
  return addPassages(node, []);
}

const pagePassages = new WeakMap<Page, Passage[]>();

export function passagesOf(page: Page): Passage[] {
  const passages = pagePassages.get(page) ?? passagesIn(page.tree);
  pagePassages.set(page, passages);
  return passages;
}

export function descriptionOf({ description }: Form): string {
  const passages: Passage[] = [];
  for (const node of description) addPassages(node, passages);
  return passages.map(({ text }) => text).join(' ');
}

function anyOf(...phrases: string[]): RegExp {
  return new RegExp(`\\b(${phrases.join('|')})`, 'i');
}

function moreThanListed(things: string): RegExp {
  return anyOf(
    `(any|all) (of )?(the )?(other|remaining|further|additional|usual|standard)\\S* (\\S+ )?${things}\\b`,
    `(any|all|every|same) (of )?(the )?(\\S+ ){0,2}${things} (as|of (?!each)|(that |which )?(\\S+ ){0,4}(accept|support|recogni|valid|underst))`,
    `(unknown|unrecogni[sz]ed|arbitrary|user-defined|inherited|associated|delegated) ${things}`,
    `${things} [^.]{0,60}(passed|handed|forwarded|delegated|inherited) (\\w+ )?(on|to|through|from|along)\\b`,
    `(inherits?|delegates?|forwards?) [^.]{0,40}${things}`,
  );
}

const otherOptions = moreThanListed('(options?|switches)');
const otherMethods = moreThanListed('(methods?|sub-?commands?|widget commands?)');
const inheritance = anyOf(
  'inheritance\\b',
  '(super|sub|base)[ -]?class',
  'derived from',
  'ancestors?:',
  'mix-?ins?\\b',
);

/** Whether `text` says that a command takes options beyond those listed. */
export function admitsOtherOptions(text: string): boolean {
  return otherOptions.test(text) || inheritance.test(text);
}

export function admitsOtherMethods(text: string): boolean {
  return otherMethods.test(text) || inheritance.test(text);
}

/** Whether `text` may say that an object has what another class has: "also supports the commands of". */
export function mayNameBase(text: string): boolean {
  const lends = anyOf('also support', 'in addition to', 'inherit', 'extends', 'exten\\w+ of', 'standard', 'generic');
  return lends.test(text) && /\b(options|(sub-?)?commands|methods|features)\b/i.test(text);
}

const mayBeLeftOut = anyOf('default', 'optional', 'omit', 'not (given|specified|present|supplied|provided)');

/** Whether the description of `form` lets the argument `name` be left out. Many pages say so only in prose. */
export function givesDefault(page: Page, form: Form, name: string): boolean {
  const text = descriptionOf(form);
  if (!mayBeLeftOut.test(text)) return false;
  const own = outlineOf(page).forms.filter(
    ({ parent, kind, words }) => parent === form && kind === 'entry' && words.some((word) => word.text === name),
  );
  const sentences = text.split(/\.\s/).filter((sentence) => sentence.split(/[^\w-]+/).includes(name));
  return (own.length > 0 ? own.map(descriptionOf) : sentences).some((one) => mayBeLeftOut.test(one));
}

export function saysItCreates(text: string): boolean {
  return /\b(creat|construct|instantiat)|\bnew\b/i.test(text.slice(0, 200));
}

const runsCode = anyOf('Tcl (script|command)', 'evaluat', 'execut', 'be invoked', 'script to');
const addsWords = anyOf('prefix', 'append', 'followed by', 'concatenat', 'arguments?\\b');

/** `name` is a placeholder's or an option's, and `text` describes it. */
export function roleOf(name: string, text: () => string, isWidget: boolean): Role | undefined {
  if (/^(var(iable)?|array)_?name$|^-\w*variable$|[a-z]Var(Name)?$/i.test(name)) return 'writtenVariable';
  if (/^(cmd|command)_?prefix$/i.test(name)) return 'commandPrefix';
  const isOption = /^-\w*(command|cmd|script)$/.test(name);
  // Pages do not always say whether words are added to such a command.
  if (name === 'command' && isWidget) return runsCode.test(text()) ? 'commandPrefix' : undefined;
  if (!isOption && !/^\W*(script|body)$/.test(name)) return undefined;
  const described = text();
  if (isOption && addsWords.test(described)) {
    return 'commandPrefix';
  }
  // A body may be that of a message, and a script may be in another language.
  if (!runsCode.test(described)) return undefined;
  if (isOption) return isWidget ? 'callback' : 'commandPrefix';
  return isWidget ? 'callback' : 'foreignScript';
}
