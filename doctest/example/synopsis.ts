// What a page says that it documents.
import type { Nodes, PhrasingContent } from 'mdast';
import type { Page } from '../../roff/index.js';
import { firstWord } from './text.js';
import { withoutRoot } from './vocabulary.js';

/** A `package require` line of SYNOPSIS. */
export interface Requirement {
  name: string;
  /** The command's words after `require`, without an optional version. */
  words: string[];
}

export interface Subject {
  requirements: Requirement[];
  /** Without a leading `::`. */
  commands: string[];
  /** Those that stand unqualified among qualified ones, and not in NAME. */
  doubtful: string[];
}

const requireLine = /^\s*package\s+require\s+(-exact\s+)?([\w:.+-]+)((?:\s+\d[\d.ab-]*(?=\s|$))*)/;
/** In italics, it shows the form of the command and names no package. */
const standsForPackage = /^(package|pkg)(name)?$|^name$/i;
const commandName = /^(::)?[A-Za-z_][\w.-]*(::[^\s:]+)*[?!]?$/;

function textOf(node: Nodes): string {
  if (node.type === 'break') return '\n';
  return 'value' in node ? node.value : 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The command at the start of each line that starts in bold. A word in italics stands for an object. */
function boldStarts(phrases: PhrasingContent[]): string[] {
  const flat = phrases.flatMap((node) => (node.type === 'versionMark' ? node.children : node));
  return flat.flatMap((node, index) => {
    const startsLine = index === 0 || flat[index - 1].type === 'break';
    if (!startsLine || (node.type !== 'strong' && node.type !== 'inlineCode')) return [];
    return textOf(node)
      .split('\n')
      .map((line) => line.trim().split(/\s/)[0]);
  });
}

function textsIn(node: Nodes, types: string[], texts: string[] = []): string[] {
  if (types.includes(node.type)) texts.push(textOf(node));
  else if ('children' in node) for (const child of node.children) textsIn(child, types, texts);
  return texts;
}

function italicWords(tree: Nodes): string[] {
  return textsIn(tree, ['emphasis']).flatMap((text) => text.split(/\W+/));
}

/** The qualified names that a page's headings and prose set off: all that a guide has in place of a SYNOPSIS. */
export function featuredNames(page: Page): Set<string> {
  const words = textsIn(page.tree, ['heading', 'strong', 'inlineCode']).map((text) => withoutRoot(firstWord(text)));
  return new Set(words.filter((word) => word.includes('::') && commandName.test(word)));
}

function addRequirements(subject: Subject, node: Nodes): void {
  const text = textOf(node);
  if (!text.includes('require')) return;
  for (const line of text.split(/\n|(?=\bpackage\s+require\s)/)) {
    const [, exact, name, versions = ''] = requireLine.exec(line) ?? [];
    if (!name || (standsForPackage.test(name) && italicWords(node).includes(name))) continue;
    const version = versions.split(/\s+/).filter(Boolean);
    subject.requirements.push({ name, words: [...(exact && versions ? ['-exact'] : []), name, ...version] });
  }
}

function gather(node: Nodes, subject: Subject, inSynopsis: boolean): void {
  if (inSynopsis && (node.type === 'paragraph' || node.type === 'display' || node.type === 'code')) {
    addRequirements(subject, node);
    if (node.type !== 'code') subject.commands.push(...boldStarts(node.children));
  } else if (node.type === 'definitionTerm') {
    // Outside SYNOPSIS a bare word is as likely an option's value or a method.
    subject.commands.push(...boldStarts(node.children).filter((name) => inSynopsis || name.includes('::')));
  } else if ('children' in node && node.type !== 'paragraph') {
    for (const child of node.children) gather(child, subject, inSynopsis || node.type === 'synopsis');
  }
}

export function subjectOf(page: Page): Subject {
  const subject: Subject = { requirements: [], commands: [], doubtful: [] };
  gather(page.tree, subject, false);
  const packages = subject.requirements.map(({ name }) => name);
  const names = page.info.names.filter((name) => !packages.includes(name));
  const named = new Set([...page.info.names, ...packages]);
  let italics: Set<string> | undefined;
  // Generated pages have an object's stand-in, such as `treeName`, in bold where it starts a line.
  const isStandIn = (name: string): boolean => {
    if (named.has(name) || !/[a-z](Name|Obj|Object|Cmd)$/.test(name)) return false;
    italics ??= new Set(italicWords(page.tree));
    return italics.has(name);
  };
  const commands = [...new Set([...subject.commands, ...names])].filter(
    (name) => commandName.test(name) && name !== 'package' && !isStandIn(name),
  );
  const isQualified = (name: string): boolean => name.includes('::');
  const bare = commands.filter((name) => !isQualified(name) && !named.has(name));
  return {
    ...subject,
    commands: [...new Set(commands.map(withoutRoot))],
    doubtful: commands.some(isQualified) ? bare : [],
  };
}
