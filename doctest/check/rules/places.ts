import type { Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { codePlace, fileOf, plainText } from '../../../roff/internal.js';
import type { Analysis } from '../../analysis/analyse.js';
import type { Example } from '../../run/examples.js';
import type { Place } from '../finding.js';

export function atLine({ path }: Pick<Page, 'path'>, line = 1): Place {
  return { file: path, line, column: 1 };
}

export function atOffset({ path, source }: Page, offset: number): Place {
  const lines = source.slice(0, offset).split('\n');
  return { file: path, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

export function atNode(page: Page, node: Nodes): Place {
  const { line = 1, column = 1 } = node.position?.start ?? {};
  return { file: fileOf(page, node), line, column };
}

export function nameHeading(page: Page): Place | undefined {
  const node = page.tree.children.find((one) => one.type === 'heading' && /^NAME$/i.test(plainText(one).trim()));
  return node && { ...atNode(page, node), column: 1 };
}

export function atSuspect({ page, node }: Example, { step, start }: Analysis['suspects'][number]): Place {
  const { file, line, column } = codePlace(page, node, Math.min(step.start + start, step.end));
  return { file, line, column };
}
