// The `package require` lines of SYNOPSIS.
import type { Nodes } from 'mdast';
import { plainText } from '../info.js';
import type { Page } from '../page.js';
import { linesOf, type Place, textOf, type Word } from './words.js';

export interface Requirement {
  name: string;
  /** The command's words after `require`, without an optional version. */
  words: string[];
  /** The first version that the line shows, even as optional: `?1.2?`. */
  version?: string;
  /** Of the word `package`. */
  place: Place;
}

const afterRequire = /^(-exact )?([\w:.+-]+)((?: \d[\d.ab-]*(?= |$))*)/;
/** In italics, such a word shows the form of the command and names no package. */
const standsForPackage = /^(package|pkg)(name)?$|^name$/i;

function requirementAt(line: Word[], index: number): Requirement[] {
  if (!/\bpackage$/.test(line[index].text) || line[index + 1]?.text !== 'require') return [];
  const rest = line.slice(index + 2, index + 10);
  const [, exact = '', name, versions = ''] = afterRequire.exec(textOf(rest)) ?? [];
  const [named, next] = rest.slice(exact ? 1 : 0);
  if (!name || (standsForPackage.test(name) && named.font === 'italic')) return [];
  const words = [...(exact && versions ? ['-exact'] : []), name, ...versions.split(' ').filter(Boolean)];
  const version = /^\??(\d+(?:\.\d+)*)/.exec(next?.text ?? '')?.[1];
  const { file, line: row, column } = line[index];
  return [{ name, words, version, place: { file, line: row, column } }];
}

function requirementsIn(page: Page, node: Nodes): Requirement[] {
  if (node.type === 'paragraph' || node.type === 'display' || node.type === 'code') {
    const lines = plainText(node).includes('require') ? linesOf(page, node) : [];
    return lines.flatMap((line) => line.flatMap((_, index) => requirementAt(line, index)));
  }
  return 'children' in node ? node.children.flatMap((child) => requirementsIn(page, child)) : [];
}

export function requirementsOf(page: Page): Requirement[] {
  return page.tree.children.flatMap((node) => (node.type === 'synopsis' ? requirementsIn(page, node) : []));
}
