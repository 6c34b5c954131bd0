// What Tcl's dialect adds to Markdown, as remark-stringify handlers.
import type { Yaml } from 'mdast';
import type { Options } from 'remark-stringify';
import type { Span } from '../markdown/syntax.js';
import type { DefinitionDescription, DefinitionItem, DefinitionList, DefinitionTerm, Synopsis } from '../tree.js';

type Handle = NonNullable<NonNullable<Options['handlers']>['root']>;

export const handlers: Options['handlers'] & { span: Handle } = {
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
export const unsafe: Options['unsafe'] = [{ character: ':', atBreak: true, after: '[ :]' }];
