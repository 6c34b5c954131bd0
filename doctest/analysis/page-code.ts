// What all the examples of a page define and mention, with their setup. Any of them may be meant to run before another.
import type { Nodes } from 'mdast';
import { hasWord, type ScriptOutline, tailOf } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { importsCommands, readCode } from '../example/code.js';
import { wordsOf } from '../example/text.js';
import { groupBy } from '../groups.js';
import type { Example } from '../run/examples.js';
import { Classes, type Defined } from '../signatures/classes.js';

function proseOf(node: Nodes): string {
  if (node.type === 'code' && node.data?.example) return '';
  if (node.type === 'standardOptions') return node.options.join(' ');
  return 'value' in node ? node.value : 'children' in node ? node.children.map(proseOf).join(' ') : '';
}

const proses = new WeakMap<Page, string>();

/** Whether the page has the word outside its examples. */
export function isInProse(page: Page, word: string): boolean {
  const prose = proses.get(page) ?? proseOf(page.tree);
  proses.set(page, prose);
  return hasWord(prose, word);
}

export class PageCode {
  readonly outlines: ScriptOutline[];
  /** By the last part of their names. */
  readonly defined: Map<string, Defined[]>;
  readonly classes: Classes;
  private counts: Map<string, number> | undefined;

  constructor(readonly examples: Example[]) {
    const setup = new Set(examples.flatMap(({ context }) => [context.setup ?? [], context.directives.setup].flat()));
    this.outlines = [...setup, ...examples.flatMap(({ steps }) => steps.map(({ code }) => code))].map(readCode);
    const all = this.outlines.flatMap((outline) => outline.definitions.map((definition) => ({ definition, outline })));
    this.defined = groupBy(all, ({ definition }) => tailOf(definition.name ?? ''));
    this.classes = new Classes(all);
  }

  private remembered = new Map<string, unknown>();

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

  /** The words that are given to some command as plain arguments. Any of them may be the name of something new. */
  get arguments(): Set<string> {
    return this.once('arguments', () => {
      const calls = this.outlines
        .flatMap((outline) => outline.calls)
        .filter(({ match }) => match?.signature.effect !== 'pure');
      const words = calls.flatMap(({ words }) => words.slice(1).filter(({ role }) => !role));
      return new Set(words.flatMap(({ text, prefix }) => (text ?? prefix).split(/[\s{}()]+/).map(tailOf)));
    });
  }

  /** The variables that are set, declared or tested in any scope, by the last part of their names. */
  get variables(): Set<string> {
    return this.once('variables', () => {
      const uses = this.outlines.flatMap(({ variables }) => variables);
      const known = uses.filter(({ role }) => role !== 'substitution' && role !== 'readVariable');
      return new Set(known.flatMap(({ name }) => (name === undefined ? [] : tailOf(name))));
    });
  }

  /** How often the page's code has this word, in comments and strings too. */
  count(word: string): number {
    if (!this.counts) {
      const groups = groupBy(
        this.outlines.flatMap(({ source }) => wordsOf(source)),
        (one) => one,
      );
      this.counts = new Map([...groups].map(([one, { length }]) => [one, length]));
    }
    return Math.min(...wordsOf(word).map((part) => this.counts?.get(part) ?? 0));
  }
}
