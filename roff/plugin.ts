import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { parseRoff } from './parse/parse.js';

/** A unified parser from roff to mdast. Warnings become the file's messages; refused input throws a `PageError`. */
export const roffParse: Plugin<[], string, Root> = function () {
  this.parser = (text, file): Root => {
    const { tree, warnings } = parseRoff(text, file.path ?? '-');
    for (const { reason, ruleId, line, column } of warnings) {
      file.message(reason, { place: { line, column }, ruleId, source: 'tclman' });
    }
    return tree;
  };
};
