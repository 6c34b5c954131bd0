// Which package a page is about, when it requires none.

import type { Nodes } from 'mdast';
import { isTkCommand, namespaceOf, outlineScript, withoutRoot } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { type Form, outlineOf, plainText } from '../../roff/internal.js';
import { groupBy } from '../groups.js';

export interface PackageGuess {
  name: string;
  /** The documented commands that it should bring. It is not needed if one of them is there already. */
  commands: string[];
}

const plainName = /^(::)?[^\s$()[\]{}"?:,-][^\s$()[\]{}",]*$/;

/** The first words of `forms` that could be commands, without the leading `::`. */
export function commandNamesIn(forms: Form[]): string[] {
  const heads = forms
    .map(({ words }) => words[0])
    .filter(({ font, text }) => font !== 'italic' && plainName.test(text));
  return [...new Set(heads.map(({ text }) => withoutRoot(text)))];
}

/** The packages that the page's code requires, in blocks and in running text. */
function requiredInCode(node: Nodes): string[] {
  if ('children' in node && node.type !== 'strong' && node.type !== 'display')
    return node.children.flatMap(requiredInCode);
  const text = node.type === 'code' ? node.value : node.type === 'text' ? '' : plainText(node);
  if (!text.includes('require')) return [];
  return outlineScript(text).calls.flatMap(({ words }) => {
    // A prompt may stand before the command.
    const [command, subcommand, ...rest] = words.slice(words[0].text === '%' ? 1 : 0).map((word) => word.text);
    const isRequire = command === 'package' && subcommand === 'require';
    return (isRequire && rest.find((word) => word !== '-exact')) || [];
  });
}

/** `a::b::c` may be in the package of its own name, if it is alone, or in `a::b`, or in `a`. */
function byNamespace(commands: string[]): PackageGuess[] {
  return [...groupBy(commands, namespaceOf)].flatMap(([space, inside]) => {
    const parts = space.split('::');
    const spaces = parts.map((_, cut) => parts.slice(0, parts.length - cut).join('::'));
    return [...(inside.length === 1 ? inside : []), ...spaces].map((name) => ({ name, commands: inside }));
  });
}

/** A package is most often named like its namespace, or else like its page, or else an example requires it. */
export function packageGuessesOf(page: Page): PackageGuess[] {
  const { forms } = outlineOf(page);
  const called = commandNamesIn(forms.filter(({ kind, words }) => kind === 'synopsis' || words[0].text.includes('::')));
  const commands = called.length > 0 ? called : commandNamesIn(forms.filter(({ kind }) => kind === 'heading'));
  const shown = [...new Set(requiredInCode(page.tree))].filter((name) => name !== 'Tcl');
  const names = [page.info.title, ...page.info.names.slice(0, 2), ...shown.slice(0, 2)].map(withoutRoot);
  return [...byNamespace(commands), ...[...new Set(names)].map((name) => ({ name, commands }))].filter(
    ({ name }) => plainName.test(name) && !isTkCommand(name) && !/^(t?tk|tcl)(::|$)/i.test(name),
  );
}

/** The names that the page's own package may have, the likeliest first. Most are of no package that exists. */
export function ownPackagesOf(page: Page): string[] {
  return [...new Set(packageGuessesOf(page).map(({ name }) => name))];
}
