// What Tcl's dialect takes from Pandoc, as micromark constructs: `: definitions`, `::: divisions` and `[spans]{.class}`.
import type { Node, Parent, PhrasingContent } from 'mdast';
import type { Code, Construct, Effects, Extension, State, TokenizeContext } from 'micromark-util-types';
import type { Data, Plugin } from 'unified';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    description: 'description';
    divisionFence: 'divisionFence';
    span: 'span';
    spanMarker: 'spanMarker';
    spanAttributes: 'spanAttributes';
  }
}

/** A `:::` line. With no attributes it closes a division. */
export interface DivisionFence extends Node {
  type: 'divisionFence';
  attributes: string;
}

export interface Span extends Parent {
  type: 'span';
  attributes: string;
  children: PhrasingContent[];
}

const COLON = 58;
const BACKSLASH = 92;
const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const LONGEST_ATTRIBUTES = 500;
/** Each level of brackets reads the text once more. */
const DEEPEST_BRACKETS = 3;

/** micromark gives line endings and the columns of a tab negative codes. */
function isSpace(code: Code): boolean {
  return code === 32 || code === -1 || code === -2;
}

function isEnd(code: Code): boolean {
  return code === null || code < -2;
}

/** Takes up to `most` columns of space, and tells `then` how many it took. */
function indent(effects: Effects, most: number, then: (columns: number) => State): State {
  let columns = 0;
  return function step(code): State | undefined {
    if (columns < most && isSpace(code)) {
      if (columns++ === 0) effects.enter('listItemIndent');
      effects.consume(code);
      return step;
    }
    if (columns > 0) effects.exit('listItemIndent');
    return then(columns)(code);
  };
}

function startDescription(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const afterMarker = indent(effects, 3, (columns) => (code) => {
    if (columns === 3 && this.containerState) this.containerState.size = 4;
    return columns > 0 || isEnd(code) ? ok(code) : nok(code);
  });
  return (code) => {
    effects.enter('description', { _container: true });
    effects.enter('spanMarker');
    effects.consume(code);
    effects.exit('spanMarker');
    return afterMarker;
  };
}

/** A description goes on over blank lines and indented ones. The first of those sets the indent, from 2 to 4. */
function continueDescription(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const container = this.containerState ?? {};
  return indent(effects, container.size ?? 4, (columns) => (code) => {
    if (isEnd(code)) return ok(code);
    if (columns < (container.size ?? 2)) return nok(code);
    container.size = columns;
    return ok(code);
  });
}

const description: Construct = {
  tokenize: startDescription,
  continuation: { tokenize: continueDescription },
  exit: (effects) => void effects.exit('description'),
};

function divisionFence(effects: Effects, ok: State, nok: State): State {
  let length = 0;
  return function step(code): State | undefined {
    if (length < 3 && code !== COLON) return nok(code);
    if (isEnd(code)) {
      effects.exit('divisionFence');
      return ok(code);
    }
    if (length++ === 0) effects.enter('divisionFence');
    effects.consume(code);
    return step;
  };
}

function span(effects: Effects, ok: State, nok: State): State {
  let length = 0;
  let depth = 0;
  let escaped = false;

  function marker(code: Code): void {
    effects.enter('spanMarker');
    effects.consume(code);
    effects.exit('spanMarker');
  }

  function content(code: Code): State | undefined {
    if (isEnd(code) || depth > DEEPEST_BRACKETS) return nok(code);
    if (code === CLOSE_BRACKET && !escaped && depth === 0) {
      if (length === 0) return nok(code);
      effects.exit('chunkText');
      marker(code);
      return (next) => (next === OPEN_BRACE && effects.enter('spanAttributes') ? attributes(next) : nok(next));
    }
    if (length++ === 0) effects.enter('chunkText', { contentType: 'text' });
    if (!escaped) depth += Number(code === OPEN_BRACKET) - Number(code === CLOSE_BRACKET);
    escaped = !escaped && code === BACKSLASH;
    effects.consume(code);
    return content;
  }

  let written = '';
  function attributes(code: Code): State | undefined {
    if (code === null || isEnd(code) || written.length > LONGEST_ATTRIBUTES) return nok(code);
    written += String.fromCharCode(Math.max(code, 32));
    // Tcl itself has `[command]{word}`.
    if (code === CLOSE_BRACE && !/^\{\s*(\.[a-z]|\w+=)/.test(written)) return nok(code);
    effects.consume(code);
    if (code !== CLOSE_BRACE) return attributes;
    effects.exit('spanAttributes');
    effects.exit('span');
    return ok;
  }

  return (code) => {
    effects.enter('span');
    marker(code);
    return content;
  };
}

const syntax: Extension = {
  document: { [COLON]: description },
  flow: { [COLON]: { tokenize: divisionFence } },
  text: { [OPEN_BRACKET]: { tokenize: span } },
};

/** Its own node types last only until `parseMarkdown` has rewritten them, so mdast's types do not list them. */
const nodes: NonNullable<Data['fromMarkdownExtensions']>[number] = {
  enter: {
    description(token) {
      this.enter({ type: 'definitionDescription', children: [] }, token);
    },
    divisionFence(token) {
      const attributes = this.sliceSerialize(token)
        .replace(/^:+/, '')
        .replace(/ :+\s*$/, '')
        .trim();
      this.enter({ type: 'divisionFence', attributes } satisfies DivisionFence as never, token);
      this.exit(token);
    },
    span(token) {
      this.enter({ type: 'span', attributes: '', children: [] } satisfies Span as never, token);
    },
    spanAttributes(token) {
      Object.assign(this.stack.at(-1) ?? {}, { attributes: this.sliceSerialize(token) });
    },
  },
  exit: {
    description(token) {
      this.exit(token);
    },
    span(token) {
      this.exit(token);
    },
  },
};

export const dialect: Plugin = function () {
  const data = this.data();
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), syntax];
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), nodes];
};
