import type { Root } from 'mdast';
import { withoutControls } from '../controls.js';
import type { Warning } from '../diagnostic.js';
import { fileStem, pageInfo } from '../info.js';
import type { Parsed } from '../page.js';
import { recoverStructure } from '../structure/recover.js';
import { closeAll } from './build/blocks.js';
import { doctoolsOrigin } from './generated.js';
import { runInput } from './language/run.js';
import { builtInMacro } from './macros/index.js';
import { createState } from './state.js';

/** The file that a page names, if `.so` is all that it says. */
function aliasTarget(text: string): string | undefined {
  if (text.length > 4096 || /^\.[ST]H/m.test(text)) return undefined;
  const [only, second] = text.split('\n').filter((line) => !/^[.']?\s*(\\["#].*\s*)?$/.test(line));
  const target = second === undefined ? /^\.\s*so\s+(\S.*)/.exec(only ?? '')?.[1] : undefined;
  return target?.trim();
}

export function parseRoff(source: string, path: string, lean: boolean = false): Parsed {
  const warnings: Warning[] = [];
  const text = withoutControls(source, warnings);
  const state = createState(text, path, warnings, lean, builtInMacro);
  runInput(state, state.input);
  closeAll(state);

  // An alias has no content of its own, or its examples would run twice.
  const aliasOf = aliasTarget(text);
  const children = aliasOf ? [] : recoverStructure(state.page.children);
  const tree: Root = { type: 'root', children, position: state.locator.position(0, text.length) };
  const info = pageInfo(tree, state.header ?? {}, path);
  if (aliasOf) Object.assign(info, { title: fileStem(path), names: [fileStem(path)], aliasOf });
  tree.data = { page: info, directives: aliasOf ? [] : state.directives };
  warnings.sort((a, b) => a.line - b.line || a.column - b.column);
  // Doctools refuses a source with a block left open, but leaves some of its own so, which no author can mend.
  const isGenerated = doctoolsOrigin(text) !== undefined;
  return { tree, info, warnings: warnings.filter(({ ruleId }) => !isGenerated || ruleId !== 'unbalanced-block') };
}
