import { basename, dirname, resolve } from 'node:path';
import { withoutControls } from '../../controls.js';
import { PageError } from '../../diagnostic.js';
import { fileWithin } from '../../files/confine.js';
import { readBytes } from '../../files/read.js';
import { decodeBytes } from '../../files/storage.js';
import { limits } from '../../limits.js';
import { createState, type Line, nested, refuse, type State, spend, warn } from '../state.js';
import { interpolate } from './interpolate.js';
import { runInput } from './run.js';

/**
 * The real path of the file that `.so name` means in `page`. It must lie in the manual's tree: the page's folder, or
 * the one above for an installed page (`man3/page.3`), which names its neighbours from there.
 */
export function resolveInclude(page: string, name: string): string | undefined {
  if (page === '-') return undefined;
  const folder = dirname(resolve(page));
  const root = /^man(\d\w*|n|ntcl)$/i.test(basename(folder)) ? dirname(folder) : folder;
  const paths = [resolve(root, name), resolve(folder, name), resolve(folder, name.replace(/^man\w+\//, ''))];
  for (const path of paths.flatMap((plain) => [plain, `${plain}.gz`])) {
    const real = fileWithin(root, path);
    if (real) return real;
  }
  return undefined;
}

function readIncluded(state: State, path: string, name: string): string {
  try {
    return withoutControls(decodeBytes(readBytes(path), path).source, []);
  } catch (error) {
    if (error instanceof PageError) refuse(state, `.so ${name}: ${error.reason}`);
    throw error;
  }
}

export function include(state: State, line: Line): void {
  const name = interpolate(state, line.text).trim().replace(/^"|"$/g, '');
  if (basename(name) === 'man.macros') {
    state.macroFile ??= name;
    return;
  }
  if (++state.spent.includes > limits.includes) refuse(state, `more than the limit of ${limits.includes} .so requests`);
  const path = resolveInclude(state.path, name);
  if (path) runFile(state, path, name);
  else warn(state, 'missing-include', `.so ${name}: no such file in this manual's folder`);
}

/**
 * What the page's `man.macros` defines. Tcl's macros are built in, so the file is read only when the page uses a name
 * that nothing else explains: some projects add their own to it.
 */
export function sharedMacros(state: State): Pick<State, 'definitions' | 'registers'> | undefined {
  const name = state.macroFile;
  if (typeof name !== 'string') return name;
  const scratch = createState('', state.path, [], true, state.builtInMacro);
  // It may include itself.
  scratch.macroFile = scratch;
  state.macroFile = scratch;
  const path = resolveInclude(state.path, name);
  if (path) runFile(Object.assign(scratch, { locator: state.locator, line: state.line }), path, name);
  return scratch;
}

function runFile(state: State, path: string, name: string): void {
  if (state.including.includes(path)) refuse(state, `.so ${name} includes itself`);
  const text = readIncluded(state, path, name);
  spend(state, text.length);
  const { start, end } = state.line;
  state.including.push(path);
  nested(state, `.so ${name}`, () => runInput(state, { text, index: 0, origin: { start, end } }));
  state.including.pop();
  state.jump = undefined;
}
