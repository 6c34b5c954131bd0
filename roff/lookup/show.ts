// What `tclman view` has found, on its way to a terminal or a pipe.
import type { Root } from 'mdast';
import { layOut, toText } from '../text/page.js';
import type { TextOptions } from '../text/state.js';
import type { Entry } from './entries.js';
import type { Found } from './look-up.js';
import { isTerminal, print } from './output.js';
import { choosePager, runPager } from './pager.js';

export interface ShowOptions {
  width?: number;
  color: 'auto' | 'always' | 'never';
  /** Called only if there will be colour: the highlighter is as large as all the rest. */
  loadHighlighter(): Promise<TextOptions['highlight']>;
}

/** An entry is shown in its page if the pager can go there, and otherwise alone. */
export async function show({ page, entry }: Found, options: ShowOptions): Promise<void> {
  const { env } = process;
  const pager = isTerminal() && env.TERM !== 'dumb' ? choosePager(env) : undefined;
  const color = options.color === 'auto' ? wantsColor() && pager?.showsColor !== false : options.color === 'always';
  const highlight = color ? await options.loadHighlighter() : undefined;
  const textOptions = { width: options.width ?? defaultWidth(), color, highlight };
  const shown = entry ? excerpt(page.tree, entry) : page.tree;
  if (pager) {
    const { title, section } = page.info;
    const { text, lineOf } = layOut(pager.jumps ? page.tree : shown, textOptions);
    if (runPager(pager, text, section ? `${title}(${section})` : title, entry && lineOf(entry))) return;
  }
  print(toText(shown, textOptions));
}

/** A page of the entry alone. */
export function excerpt(tree: Root, entry: Entry): Root {
  if (entry.type !== 'heading') {
    return { type: 'root', children: [{ type: 'definitionList', children: [entry] }] };
  }
  const rest = tree.children.slice(tree.children.indexOf(entry) + 1);
  const end = rest.findIndex((node) => node.type === 'heading' && node.depth <= entry.depth);
  return { type: 'root', children: [entry, ...(end < 0 ? rest : rest.slice(0, end))] };
}

function wantsColor(): boolean {
  const { env } = process;
  return isTerminal() && !env.NO_COLOR && env.TERM !== 'dumb';
}

function defaultWidth(): number {
  const { env } = process;
  const set = [env.MANWIDTH, env.COLUMNS].find((value) => /^[1-9]\d{0,3}$/.test(value ?? ''));
  return Number(set) || (isTerminal() && process.stdout.columns) || 80;
}
