// What all the examples of a page define and mention, with their setup. Any of them may be meant to run before another.
import type { Nodes } from 'mdast';
import { hasWord, type OutlineWord, type ScriptOutline, tailOf, type VariableUse } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { importsCommands, readCode } from '../example/code.js';
import { wordsOf } from '../example/text.js';
import { groupBy } from '../groups.js';
import type { Example } from '../run/examples.js';
import { Classes, type Defined } from '../signatures/classes.js';

const setOff = new Set(['strong', 'emphasis', 'inlineCode', 'definitionTerm', 'heading', 'synopsis', 'code']);

function textOf(node: Nodes, isWanted: boolean): string {
  if (node.type === 'code' && node.data?.example) return '';
  if (node.type === 'standardOptions') return node.options.join(' ');
  const isInside = isWanted || setOff.has(node.type);
  if ('children' in node) return node.children.map((child) => textOf(child, isInside)).join(' ');
  return isInside && 'value' in node ? node.value : '';
}

function searcher(isAllWanted: boolean): (page: Page, word: string) => boolean {
  const texts = new WeakMap<Page, string>();
  return (page, word) => {
    const text = texts.get(page) ?? textOf(page.tree, isAllWanted);
    texts.set(page, text);
    return hasWord(text, word);
  };
}

/** Whether the page has the word outside its examples. */
export const isInProse = searcher(true);

/** The same, set off as a name: a misspelt command may well be an English word. */
export const isNamedInProse = searcher(false);

export function isRead({ role }: VariableUse): boolean {
  return role === 'substitution' || role === 'readVariable';
}

function countsOf<Item>(items: Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

export class PageCode {
  readonly outlines: ScriptOutline[];
  /** By the last part of their names. */
  readonly defined: Map<string, Defined[]>;
  readonly classes: Classes;
  private readonly remembered = new Map<string, unknown>();

  constructor(readonly examples: Example[]) {
    const setup = new Set(examples.flatMap(({ context }) => [context.setup ?? [], context.directives.setup].flat()));
    this.outlines = [...setup, ...examples.flatMap(({ steps }) => steps.map(({ code }) => code))].map(readCode);
    const all = this.outlines.flatMap((outline) => outline.definitions.map((definition) => ({ definition, outline })));
    this.defined = groupBy(all, ({ definition }) => tailOf(definition.name ?? ''));
    this.classes = new Classes(all);
  }

  private once<Value>(key: string, work: () => Value): Value {
    if (!this.remembered.has(key)) this.remembered.set(key, work());
    return this.remembered.get(key) as Value;
  }

  /** The commands that are renamed or hidden, or given other subcommands. */
  get changed(): Set<string> {
    return this.once('changed', () => {
      const calls = this.outlines.flatMap(({ calls }) => calls).filter(({ name }) => !name?.includes('oo::'));
      const words = calls.flatMap(({ words }) => words.filter(({ role }) => role === 'changedCommand'));
      return new Set(words.map(({ text = '' }) => tailOf(text)));
    });
  }

  /** A name may mean a command of another namespace. */
  get imports(): boolean {
    return this.once('imports', () => {
      return this.outlines.some(({ calls }) =>
        calls.some((call) => call.name === 'namespace' && importsCommands(call)),
      );
    });
  }

  /** Any word may be a command. */
  get handlesUnknown(): boolean {
    return this.once('handlesUnknown', () => {
      const isHandler = ({ definition }: Defined): boolean => definition.kind !== 'method';
      const setsHandler = ({ calls }: ScriptOutline): boolean =>
        calls.some(({ name, match, args }) => name === 'namespace' && match?.path[0] === 'unknown' && args.length > 1);
      return !!this.defined.get('unknown')?.some(isHandler) || this.outlines.some(setsHandler);
    });
  }

  private argumentWords(): OutlineWord[] {
    const calls = this.outlines
      .flatMap((outline) => outline.calls)
      .filter(({ match }) => match?.signature.effect !== 'pure');
    return calls.flatMap(({ words }) => words.slice(1).filter(({ role }) => !role));
  }

  /** The plain words that are given to some command. Any of them may be the name of a new command. */
  get arguments(): Set<string> {
    return this.once('arguments', () => new Set(this.argumentWords().map(({ text = '' }) => tailOf(text))));
  }

  /** The same, with the words in lists and before an index. Any of them may be the name of a new variable. */
  get argumentParts(): Set<string> {
    return this.once('argumentParts', () => {
      return new Set(this.argumentWords().flatMap(({ prefix }) => prefix.split(/[\s{}()]+/).map(tailOf)));
    });
  }

  /** The words like options that the page has, in its text or its examples. */
  get options(): string[] {
    return this.once('options', () => {
      const texts = [textOf(this.examples[0].page.tree, false), ...this.outlines.map(({ source }) => source)];
      return [...new Set(texts.flatMap((text) => text.match(/(?<![\w-])-[a-z]\w+/g) ?? []))];
    });
  }

  /** How often each name is called. */
  get callCounts(): Map<string | undefined, number> {
    return this.once('callCounts', () => countsOf(this.outlines.flatMap(({ calls }) => calls.map(({ name }) => name))));
  }

  /** How often each variable is read, by the last part of its name. */
  get readCounts(): Map<string, number> {
    return this.once('readCounts', () => {
      const uses = this.outlines.flatMap(({ variables }) => variables);
      return countsOf(uses.flatMap((use) => (isRead(use) && use.name ? tailOf(use.name) : [])));
    });
  }

  /** The commands that it defines, in full. */
  get commands(): string[] {
    return this.once('commands', () => {
      const definitions = this.outlines.flatMap((outline) => outline.definitions);
      return [...new Set(definitions.flatMap(({ kind, name }) => (kind === 'method' ? [] : (name ?? []))))];
    });
  }

  /** The variables that are set, declared or tested in any scope, by the last part of their names. */
  get variables(): Set<string> {
    return this.once('variables', () => {
      const uses = this.outlines.flatMap(({ variables }) => variables);
      const known = uses.filter((use) => !isRead(use));
      return new Set(known.flatMap(({ name }) => (name === undefined ? [] : tailOf(name))));
    });
  }

  /** How often the page's code has this word, in comments and strings too. */
  count(word: string): number {
    const counts = this.once('counts', () => countsOf(this.outlines.flatMap(({ source }) => wordsOf(source))));
    return Math.min(...wordsOf(word).map((part) => counts.get(part) ?? 0));
  }
}
