import type { List, Node } from 'mdast';

/** An item that is new as a whole carries the version instead of its parts. */
export function liftVersion<T extends Node>(item: T, parts: Node[]): T {
  const since = parts[0]?.data?.since;
  if (since === undefined || parts.some((part) => !isAllSince(part, since))) return item;
  for (const part of parts) dropVersion(part);
  return { ...item, data: { ...item.data, since } };
}

function innerBlocks(node: Node): Node[] {
  const holdsBlocks = node.type === 'definitionList' || node.type === 'list' || node.type === 'indent';
  return holdsBlocks ? (node as List).children : [];
}

function isAllSince(node: Node, since: string): boolean {
  const inner = innerBlocks(node);
  return inner.length > 0 ? inner.every((child) => isAllSince(child, since)) : node.data?.since === since;
}

function dropVersion(node: Node): void {
  delete node.data?.since;
  for (const child of innerBlocks(node)) dropVersion(child);
}
