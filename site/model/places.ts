// The places in a page that a link or a search can lead to. An anchor is made of its place's own words, so it
// survives edits to the rest of the page.
import type { Code, Heading, Nodes, Paragraph } from 'mdast';
import type { DefinitionItem, DefinitionTerm, Page } from '../../roff/index.js';
import { outlineOf, type Term, termOf } from '../../roff/internal.js';
import { UniqueNames } from '../urls.js';
import { anchorAsOnGitHub, headingSlug, pageId } from './anchors.js';
import { addTo, childrenOf, lineOf, textOf, unqualified } from './text.js';

/**
 * A `command` is a whole call (`string map`, `http::geturl`); a `method` follows an object (`pathName cget`); a `value`
 * is any other literal tag; a `label` is a tag with no literal word; a `mention` is the paragraph that starts on one of
 * the page's names, or the block that defines a C type.
 */
export type PlaceKind = 'heading' | 'command' | 'method' | 'option' | 'value' | 'argument' | 'label' | 'mention';

export interface Place {
  kind: PlaceKind;
  id: string;
  /** Its own words: `-blocking`. */
  name: string;
  /** With those of the entries around it: `chan configure -blocking`. */
  fullName: string;
  synonyms: string[];
  /** The entry that holds it. */
  parent: Place | undefined;
  /** The heading above it. */
  heading: Place | undefined;
  /** Of a heading's element: from 2, below the title, with none skipped. 0 for any other place. */
  level: number;
  /** Of an entry: the first block of its description. */
  opening: Nodes | undefined;
}

export interface Places {
  /** In page order. Stacked tags of one name share a place. */
  byNode: Map<Nodes, Place>;
  /** Entries by name, by synonym and, for a subcommand, without the command. */
  entries: Map<string, Place[]>;
  /** By their text in upper case. */
  headings: Map<string, Place>;
  /** Where each of the page's several names is described. */
  mentions: Map<string, Place>;
  /** The blocks that define C types. */
  types: Map<string, Place>;
  /** Every literal word of its tags, without a leading dash. In its prose these are its own words, not other commands. */
  literals: Set<string>;
  /** The page that describes each. */
  standardOptions: Map<string, string>;
  /** Further ids that lead to a block: the page's own HTML anchors, and those that earlier releases gave it. */
  otherIds: Map<Nodes, string[]>;
}

interface Survey extends Places {
  names: Set<string>;
  ids: UniqueNames;
  heading: Place | undefined;
  /** Of the headings that the survey is under. */
  depths: number[];
  /** For each name, the paragraph where it stands soonest, and how soon. */
  candidates: Map<string, { paragraph: Paragraph; distance: number; heading: Place | undefined }>;
}

/** The entry whose words a place's full name starts with. */
export function firstOfName(place: Place): Place {
  return place.parent && place.fullName !== place.name ? firstOfName(place.parent) : place;
}

/** Case counts (`%d`, `%D`), and a tag that is all signs is spelt by their codes. */
function entrySlug(text: string): string {
  const words: string[] = text.slice(0, 80).match(/^-+(?=\w)|[\p{L}\p{N}_]+(?:\.\w+)*/gu) ?? [];
  const signs = /(?:^|::| )([^\p{L}\p{N}\s]{1,4})$/u.exec(text)?.[1] ?? '';
  for (const sign of signs) words.push(`u${sign.codePointAt(0)?.toString(16)}`);
  return words.join('-').replace(/^-+/, '-');
}

/** The place is complete for a mention. For a heading or an entry, the caller fills in the rest. */
function addPlace(survey: Survey, node: Nodes, kind: PlaceKind, name: string, slug: string): Place {
  const place: Place = {
    kind,
    id: survey.ids.claim(pageId(slug)),
    name,
    fullName: name,
    synonyms: [],
    parent: undefined,
    heading: kind === 'heading' ? undefined : survey.heading,
    level: 0,
    opening: undefined,
  };
  survey.byNode.set(node, place);
  return place;
}

function addHeading(survey: Survey, node: Heading): void {
  const name = lineOf(node);
  const place = addPlace(survey, node, 'heading', name, headingSlug(name));
  // A first heading of depth 1 is the title.
  if (node.depth > 1 || survey.heading)
    survey.depths = [...survey.depths.filter((depth) => depth < node.depth), node.depth];
  place.level = Math.max(survey.depths.length + 1, 2);
  survey.heading = place;
  if (!survey.headings.has(name.toUpperCase())) survey.headings.set(name.toUpperCase(), place);
}

function kindOf(term: Term, survey: Survey, parent: Place | undefined): PlaceKind {
  if (!term.name) return 'label';
  if (/^--?[a-z]|^--$/i.test(term.name)) return 'option';
  if (term.isMethod) return 'method';
  if (parent && !term.name.includes(' ')) return 'value';
  return term.isQualified || survey.names.has(term.name.split(' ')[0]) ? 'command' : 'value';
}

/** `last` is the place of the tag above this one, if they are stacked. */
function addTerm(survey: Survey, node: DefinitionTerm, parent: Place | undefined, last: Place | undefined): Place {
  const term = termOf(node);
  for (const word of term.literals) survey.literals.add(word);
  const name = term.argument ?? (term.name || lineOf(node));
  if (name === last?.name) return last;

  const kind = node.argument ? 'argument' : kindOf(term, survey, parent);
  const standsAlone = !parent || parent.kind === 'label' || kind === 'command' || kind === 'method';
  const fullName = standsAlone ? name : `${parent.fullName} ${name}`;
  const place = addPlace(survey, node, kind, name, entrySlug(kind === 'argument' ? `arg ${name}` : fullName));
  place.fullName = fullName;
  place.synonyms = term.synonyms;
  place.parent = parent;
  if (kind === 'label' || kind === 'argument') return place;
  addTo(survey.entries, name, place);
  for (const synonym of term.synonyms) addTo(survey.entries, synonym, place);
  if (kind === 'command' && name.includes(' ')) addTo(survey.entries, name.slice(name.indexOf(' ') + 1), place);
  return place;
}

function addItem(survey: Survey, item: DefinitionItem, parent: Place | undefined): void {
  const opening = item.children.find((child) => child.type === 'definitionDescription')?.children[0];
  let last: Place | undefined;
  for (const child of item.children) {
    if (child.type === 'definitionDescription') visit(survey, child, last ?? parent);
    else {
      last = addTerm(survey, child, parent, last);
      last.opening = opening;
    }
  }
}

/** A function is described where a paragraph, or else a sentence, starts with it. */
function noteMentions(survey: Survey, paragraph: Paragraph): void {
  paragraph.children.forEach((child, index, siblings) => {
    const name = child.type === 'strong' ? unqualified(textOf(child)) : '';
    if (!name || !survey.names.has(name)) return;
    const previous = index > 0 ? siblings[index - 1] : undefined;
    const before = previous?.type === 'text' ? previous.value.slice(-40) : previous ? ' ' : '';
    const opens = /^(?:The (?:\w+ )?)?$/.test(before) && index < 2;
    const distance = opens ? 0 : /\.\s+(?:The (?:\w+ )?)?$/.test(before) ? 1 : 2;
    if (distance < (survey.candidates.get(name)?.distance ?? 3)) {
      survey.candidates.set(name, { paragraph, distance, heading: survey.heading });
    }
  });
}

function addMention(survey: Survey, node: Nodes, name: string): Place {
  return addPlace(survey, node, 'mention', name, entrySlug(name));
}

function addType(survey: Survey, node: Code): void {
  const found = /^\s*typedef\b/.test(node.value) && /^[^{(]*?\b(\w+) ?\(|\} ?(\w+);\s*$/.exec(node.value);
  const name = found ? (found[1] ?? found[2]) : '';
  if (name.includes('_') && !survey.types.has(name)) survey.types.set(name, addMention(survey, node, name));
}

function visit(survey: Survey, node: Nodes, parent: Place | undefined): void {
  if (node.type === 'heading') addHeading(survey, node);
  else if (node.type === 'definitionItem') addItem(survey, node, parent);
  else if (node.type === 'code') addType(survey, node);
  else if (node.type === 'paragraph') {
    if (survey.names.size > 1 && !parent && survey.heading?.name !== 'NAME') noteMentions(survey, node);
  } else if (node.type !== 'synopsis' && node.type !== 'table' && node.type !== 'display') {
    for (const child of childrenOf(node)) visit(survey, child, parent);
  }
}

function addMentions(survey: Survey): void {
  for (const name of survey.names) {
    const entry = survey.entries.get(name)?.find((place) => place.name === name);
    const described = entry ?? survey.headings.get(name.toUpperCase());
    const candidate = survey.candidates.get(name);
    if (described) survey.mentions.set(name, described);
    if (described || !candidate) continue;
    survey.heading = candidate.heading;
    survey.mentions.set(name, survey.byNode.get(candidate.paragraph) ?? addMention(survey, candidate.paragraph, name));
  }
}

export function findPlaces(page: Page): Places {
  const { standardOptions } = outlineOf(page);
  const survey: Survey = {
    byNode: new Map(),
    entries: new Map(),
    headings: new Map(),
    mentions: new Map(),
    types: new Map(),
    otherIds: new Map(),
    literals: new Set(),
    standardOptions: new Map(standardOptions.flatMap((list) => list.options.map((option) => [option, list.page]))),
    names: new Set(page.info.names.map(unqualified)),
    ids: new UniqueNames(),
    heading: undefined,
    depths: [],
    candidates: new Map(),
  };
  visit(survey, page.tree, undefined);
  if (survey.names.size > 1) addMentions(survey);
  if (page.format === 'markdown') anchorAsOnGitHub(page, survey);
  return survey;
}
