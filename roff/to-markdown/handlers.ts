// What Tcl's dialect adds to Markdown, as remark-stringify handlers.
import type { Options } from 'remark-stringify';
import type { DefinitionDescription, DefinitionItem, DefinitionList, DefinitionTerm, Synopsis } from '../tree.js';

export const handlers: Options['handlers'] = {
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
export const unsafe: Options['unsafe'] = [
  { character: ':', atBreak: true, after: '[ :]' },
  { character: '{', before: '\\]' },
];
