import type { Nodes } from 'mdast';
import type { Page } from '../../../roff/index.js';
import { codePoint, plainText } from '../../../roff/internal.js';
import type { Analysis } from '../../analysis/analyse.js';
import type { Example } from '../../run/examples.js';
import type { Place } from '../finding.js';

export function atLine({ path }: Page, line = 1): Place {
  return { file: path, line, column: 1 };
}

export function atNode({ path }: Page, { position }: Nodes): Place {
  return { file: path, line: position?.start.line ?? 1, column: position?.start.column ?? 1 };
}

export function nameHeading(page: Page): Place | undefined {
  const node = page.tree.children.find((one) => one.type === 'heading' && /^NAME$/i.test(plainText(one).trim()));
  return node && atLine(page, node.position?.start.line);
}

export function atSuspect({ page, node }: Example, { step, start }: Analysis['suspects'][number]): Place {
  const { line, column } = codePoint(node, Math.min(step.start + start, step.end), page.source);
  return { file: page.path, line, column };
}
