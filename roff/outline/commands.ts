// The names of the commands that a page documents. Every run of `test` asks this of every page, so it reads only the
// first word of each call, and not the whole form.
import type { Nodes, PhrasingContent } from 'mdast';
import { plainText } from '../info.js';
import type { Page } from '../page.js';
import { unqualified } from './names.js';

export interface Commands {
  /** Those of NAME and SYNOPSIS, and the qualified ones of entries. None has a leading `::`. */
  names: string[];
  /** Those that stand unqualified among qualified ones, and not in NAME. */
  doubtful: string[];
}

const commandName = /^(::)?[A-Za-z_][\w.-]*(::[^\s:]+)*[?!]?$/;

function firstWord(text: string): string {
  return /^\s*([^\s;]*)/.exec(text)?.[1] ?? '';
}

/** The command at the start of each line that starts in bold. A word in italics stands for an object. */
function boldStarts(phrases: PhrasingContent[]): string[] {
  const flat = phrases.flatMap((node) => (node.type === 'versionMark' || node.type === 'link' ? node.children : node));
  return flat.flatMap((node, index) => {
    const startsLine = index === 0 || flat[index - 1].type === 'break';
    if (!startsLine || (node.type !== 'strong' && node.type !== 'inlineCode')) return [];
    return plainText(node)
      .split('\n')
      .map((line) => line.trim().split(/\s/)[0]);
  });
}

function textsIn(node: Nodes, types: string[], texts: string[] = []): string[] {
  if (types.includes(node.type)) texts.push(plainText(node));
  else if ('children' in node) for (const child of node.children) textsIn(child, types, texts);
  return texts;
}

/** The qualified names that a page's headings and prose set off: all that a guide has in place of a SYNOPSIS. */
export function featuredNamesOf(page: Page): Set<string> {
  const words = textsIn(page.tree, ['heading', 'strong', 'inlineCode']).map((text) => unqualified(firstWord(text)));
  return new Set(words.filter((word) => word.includes('::') && commandName.test(word)));
}

/** The first word of each heading that is set as code, which is a guide's entry. */
export function headedNamesOf({ tree }: Page): string[] {
  const starts = tree.children.flatMap((node) => (node.type === 'heading' ? boldStarts(node.children) : []));
  return [...new Set(starts.filter((name) => commandName.test(name)).map(unqualified))];
}

function gather(node: Nodes, inSynopsis: boolean, found: string[]): string[] {
  if (inSynopsis && (node.type === 'paragraph' || node.type === 'display')) {
    for (const name of boldStarts(node.children)) found.push(name);
  } else if (node.type === 'definitionTerm') {
    // Outside SYNOPSIS a bare word is as likely an option's value or a method.
    for (const name of boldStarts(node.children)) if (inSynopsis || name.includes('::')) found.push(name);
  } else if ('children' in node && node.type !== 'paragraph') {
    for (const child of node.children) gather(child, inSynopsis || node.type === 'synopsis', found);
  }
  return found;
}

/** `packages` are those that the page requires. NAME may give one of them, which is then no command. */
export function commandsOf({ tree, info }: Page, packages: string[]): Commands {
  const named = new Set([...info.names, ...packages]);
  let italics: Set<string> | undefined;
  // Generated pages have an object's stand-in, such as `treeName`, in bold where it starts a line.
  const isStandIn = (name: string): boolean => {
    if (named.has(name) || !/[a-z](Name|Obj|Object|Cmd)$/.test(name)) return false;
    italics ??= new Set(textsIn(tree, ['emphasis']).flatMap((text) => text.split(/\W+/)));
    return italics.has(name);
  };
  const found = new Set([...gather(tree, false, []), ...info.names.filter((name) => !packages.includes(name))]);
  const commands = [...found].filter((name) => commandName.test(name) && name !== 'package' && !isStandIn(name));
  const isQualified = (name: string): boolean => name.includes('::');
  const bare = commands.filter((name) => !isQualified(name) && !named.has(name));
  return { names: [...new Set(commands.map(unqualified))], doubtful: commands.some(isQualified) ? bare : [] };
}
