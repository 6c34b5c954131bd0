// `[list]{.arg}` and its kin, set as the roff page would set them.
import type { PhrasingContent } from 'mdast';
import { oneLine, plainText } from '../info.js';
import type { DefinitionTerm } from '../tree.js';
import type { Span } from './syntax.js';

type Look = [before: string, font: 'strong' | 'emphasis', after: string];

const looks = new Map<string, Look>([
  ['cmd', ['', 'strong', '']],
  ['sub', ['', 'strong', '']],
  ['lit', ['', 'strong', '']],
  ['ccmd', ['', 'strong', '']],
  ['arg', ['', 'emphasis', '']],
  ['ins', ['', 'emphasis', '']],
  ['carg', ['', 'emphasis', '']],
  ['optlit', ['?', 'strong', '?']],
  ['optarg', ['?', 'emphasis', '?']],
  ['optdot', ['?', 'emphasis', ' ...?']],
  ['cargs', ['(', 'emphasis', ')']],
]);

export function classesOf(attributes: string): string[] {
  return attributes.replace(/"[^"]*"/g, '').match(/(?<=(?:^|[\s{])\.?)[a-z][\w/-]*(?![\w/=-])/gi) ?? [];
}

export function attributeOf(attributes: string, name: string): string | undefined {
  const found = new RegExp(`\\b${name}=(?:"([^"]*)"|([^\\s}]+))`).exec(attributes);
  return found?.[1] ?? found?.[2];
}

/** What `[interp]{.carg .in type="Tcl_Interp *"}` declares, as `.AP` does. */
export function argumentOf(span: Span): DefinitionTerm['argument'] {
  const [kind, direction = ''] = classesOf(span.attributes);
  if (kind !== 'carg') return undefined;
  const name = oneLine(span.children.map(plainText).join(''));
  return { type: attributeOf(span.attributes, 'type') ?? '', name, direction: direction.replace('inout', 'in/out') };
}

export function spanContent(span: Span): PhrasingContent[] {
  const { attributes, children, position } = span;
  const text = (value = ''): PhrasingContent[] => (value ? [{ type: 'text', value, position }] : []);
  const argument = argumentOf(span);
  const look = looks.get(classesOf(attributes)[0] ?? '');
  const before = argument?.type ? `${argument.type} ` : look?.[0];
  const after = argument?.direction ? ` (${argument.direction})` : look?.[2];
  // In `[[-length]{.lit} [n]{.arg}]{.optarg}` the inner spans have set the fonts.
  const isSet = children.some((child) => child.type === 'strong' || child.type === 'emphasis');
  const inFont = look && !isSet ? [{ type: look[1], children, position }] : children;
  const content = [...text(before), ...inFont, ...text(after)];
  const version = attributeOf(attributes, 'version');
  return version === undefined ? content : [{ type: 'versionMark', version, children: content, position }];
}
