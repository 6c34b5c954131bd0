// What `tclman view` has found, on its way to a terminal or a pipe.
import { layOut, toText } from '../text/page.js';
import type { TextOptions } from '../text/state.js';
import { excerpt } from './entries.js';
import type { Found } from './look-up.js';
import { isTerminal, print } from './output.js';
import { choosePager, runPager } from './pager.js';

export interface ShowOptions {
  width?: number;
  color: 'auto' | 'always' | 'never';
  highlight: TextOptions['highlight'];
}

/** An entry is shown in its page if the pager can go there, and otherwise alone. */
export function show({ page, entry }: Found, options: ShowOptions): void {
  const { env } = process;
  const pager = isTerminal() && env.TERM !== 'dumb' ? choosePager(env) : undefined;
  const color = options.color === 'auto' ? wantsColor() && pager?.showsColor !== false : options.color === 'always';
  const textOptions = { ...options, width: options.width ?? defaultWidth(), color };
  const shown = entry ? excerpt(page.tree, entry) : page.tree;
  if (pager) {
    const { title, section } = page.info;
    const { text, lineOf } = layOut(pager.jumps ? page.tree : shown, textOptions);
    if (runPager(pager, text, section ? `${title}(${section})` : title, entry && lineOf(entry))) return;
  }
  print(toText(shown, textOptions));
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
