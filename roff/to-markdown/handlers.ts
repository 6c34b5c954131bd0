// What Tcl's dialect adds to Markdown, as remark-stringify handlers.
import type { Root, Yaml } from 'mdast';
import type { Options } from 'remark-stringify';
import type { Span } from '../markdown/syntax.js';
import { printable } from '../text/characters.js';
import type { DefinitionDescription, DefinitionItem, DefinitionList, DefinitionTerm, Synopsis } from '../tree.js';
import { simplify } from './simplify.js';

export type Handle = NonNullable<NonNullable<Options['handlers']>['root']>;

const handlers: Options['handlers'] & { span: Handle } = {
  root: (node: Root, _parent, state, info) => printable(state.containerFlow(simplify(node), info)),

  span(node: Span, _parent, state, info) {
    // In a label, `]` is escaped.
    const exit = state.enter('label');
    const text = state.containerPhrasing(
      { type: 'paragraph', children: node.children },
      { ...info, before: '[', after: ']' },
    );
    exit();
    return `[${text}]${node.attributes}`;
  },

  yaml: (node: Yaml) => `---\n${node.value}\n---`,

  synopsis: (node: Synopsis, _parent, state, info) => `::: {.synopsis} :::\n${state.containerFlow(node, info)}\n:::`,

  definitionList: (node: DefinitionList, _parent, state, info) => state.containerFlow(node, info),

  definitionItem: (node: DefinitionItem, _parent, state, info) =>
    node.children.map((child) => state.handle(child, node, state, info)).join('\n'),

  definitionTerm(node: DefinitionTerm, parent, state, info) {
    return state.handle({ type: 'paragraph', children: node.children }, parent, state, info);
  },

  definitionDescription(node: DefinitionDescription, _parent, state, info) {
    const marker = node.children[0]?.type === 'paragraph' ? ': ' : ':   ';
    return state
      .indentLines(
        state.containerFlow(node, info),
        (line, index, blank) => (index === 0 ? marker : blank ? '' : '    ') + line,
      )
      .trimEnd();
  },
};

/** Text that would be taken for the dialect's marks. */
const unsafe: Options['unsafe'] = [{ character: ':', atBreak: true, after: '[ :]' }];

/** All but GFM's tables, which come from remark-gfm or from `table.ts`. */
export const markdownExtension: Pick<Options, 'handlers' | 'unsafe'> = { handlers, unsafe };
