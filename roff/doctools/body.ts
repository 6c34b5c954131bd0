// From tokens to the blocks of a page's body. Markup that is out of place gets a warning, and its text is kept.
import type { BlockContent } from 'mdast';
import { limits } from '../limits.js';
import type { Directive } from '../tree.js';
import { drawingNode, exampleNode } from './example.js';
import { itemKinds, listNodes, listTypeNamed, listTypes, type OpenList } from './lists.js';
import { hasText, paragraph } from './phrasing.js';
import { heading } from './sections.js';
import { type State, tooDeep, warn } from './state.js';
import { type Extent, implied, type Mark, type Run, sliceRun, startOf, type Token, textOf } from './tokens.js';

interface Body {
  state: State;
  /** `header` lies between `manpage_begin` and `description`. */
  part: 'start' | 'header' | 'body' | 'end';
  blocks: BlockContent[];
  lists: OpenList[];
  /** Of the paragraph or example that is taking text. */
  runs: Run[];
  example: Mark | undefined;
  directives: Directive[];
  /** How many of them earlier examples have taken. */
  directivesUsed: number;
}

type Handler = (body: Body, mark: Mark) => void;

function add(body: Body, blocks: BlockContent[], first: Extent, last: Extent): void {
  if (blocks.length === 0) return;
  const item = body.lists.findLast(({ items }) => items.length > 0)?.items.at(-1);
  if (body.lists.at(-1)?.items.length === 0)
    warn(body.state, 'bad-markup', "this is before the list's first item", first);
  (item?.blocks ?? body.blocks).push(...blocks);
  if (item) item.last = last;
}

function firstWord(run: Run): Extent {
  return sliceRun(run, run.text.search(/[^ \t\n]/));
}

function endExample(body: Body, begin: Mark, end: Extent): void {
  const directives = body.directives.slice(body.directivesUsed);
  body.directivesUsed = body.directives.length;
  add(body, [exampleNode(body.runs, begin, end, directives)], begin, end);
  Object.assign(body, { runs: [], example: undefined });
}

/** Ends the paragraph, or the example that has been left open. */
function endText(body: Body): void {
  const { runs, example } = body;
  const [first, last] = [runs.find(hasText), runs.findLast(hasText)];
  if (example) {
    warn(body.state, 'unbalanced-block', '[example_begin] has no [example_end]', example);
    endExample(body, example, last ?? example);
  } else if (first && last) add(body, paragraph(runs), firstWord(first), last);
  body.runs = [];
}

function endList(body: Body, end: Extent): void {
  const list = body.lists.pop();
  if (list) add(body, listNodes(list, end), list.begin, end);
}

function endLists(body: Body): void {
  for (let list = body.lists.at(-1); list; list = body.lists.at(-1)) {
    if (list.begin.name === 'list_begin')
      warn(body.state, 'unbalanced-block', '[list_begin] has no [list_end]', list.begin);
    endList(body, list.items.at(-1)?.last ?? list.begin);
  }
}

function startBody(body: Body, at: Extent): void {
  body.part = 'body';
  body.blocks.push(heading(2, [implied('DESCRIPTION', at)], at));
}

/** Warns once of content outside the body, and reads on as if it were inside. */
function requireBody(body: Body, what: string, at: Extent): void {
  const { state, part } = body;
  if (part === 'body') return;
  const bound = { start: 'before [manpage_begin]', header: 'before [description]', end: 'after [manpage_end]' }[part];
  warn(state, 'bad-markup', `${what} cannot stand ${bound}`, at);
  body.part = 'body';
}

/** A handler for a command that ends the text before it. */
function block(handler: Handler): Handler {
  return (body, mark) => {
    endText(body);
    requireBody(body, `[${mark.name}]`, mark);
    handler(body, mark);
  };
}

function startSection(body: Body, mark: Mark): void {
  endLists(body);
  body.blocks.push(heading(mark.name === 'section' ? 2 : 3, mark.args[0], mark));
}

function startList(body: Body, mark: Mark): void {
  if (body.lists.length >= limits.depth) tooDeep(body.state, mark);
  const name = textOf(mark.args[0]);
  const type = listTypeNamed(name);
  if (!type) warn(body.state, 'bad-markup', `bad list type "${name}": must be one of ${listTypes.join(', ')}`, mark);
  body.lists.push({ begin: mark, type, items: [] });
}

function startItem(body: Body, mark: Mark): void {
  const wanted = itemKinds[mark.name].list;
  const list = body.lists.at(-1);
  if (!list || (list.type ?? wanted) !== wanted) {
    warn(body.state, 'bad-markup', `[${mark.name}] belongs in a [list_begin ${wanted}]`, mark);
  }
  const item = { mark, blocks: [], last: mark };
  if (list) list.items.push(item);
  else body.lists.push({ begin: mark, type: undefined, items: [item] });
}

/** The lines below `doctest:` in its comment are the directive's body. */
function addDirective(body: Body, { args, file, start }: Mark): void {
  const [first, ...lines] = textOf(args[0]).trim().split('\n');
  const directive: Directive = {
    text: first.replace('doctest:', '').trim(),
    body: lines,
    line: file.point(start).line,
  };
  if (file.included !== undefined) directive.file = file.included;
  body.directives.push(directive);
}

const addDrawing = block((body, mark) => add(body, [drawingNode(mark.args[0], mark)], mark, mark));

function headerCommand(body: Body, mark: Mark): void {
  if (body.part === 'header') return;
  warn(body.state, 'bad-markup', `[${mark.name}] belongs between [manpage_begin] and [description]`, mark);
}

/** Commands such as `keywords` have none: they may stand anywhere, and `sections.ts` gathers them. */
const handlers: Partial<Record<string, Handler>> = {
  ...Object.fromEntries(Object.keys(itemKinds).map((name) => [name, block(startItem)])),
  manpage_begin(body, mark) {
    if (body.part === 'end' || body.part === 'header' || body.blocks.some(({ type }) => type === 'heading')) {
      warn(body.state, 'bad-markup', '[manpage_begin] comes once, at the start of the page', mark);
    } else body.part = 'header';
  },
  moddesc: headerCommand,
  titledesc: headerCommand,
  copyright: headerCommand,
  require: headerCommand,
  description(body, mark) {
    endText(body);
    endLists(body);
    startBody(body, mark);
  },
  manpage_end: block((body) => {
    endLists(body);
    body.part = 'end';
  }),
  section: block(startSection),
  subsection: block(startSection),
  para: block(() => {}),
  list_begin: block(startList),
  list_end: block((body, mark) => {
    if (body.lists.length === 0) warn(body.state, 'unbalanced-block', '[list_end] has no [list_begin]', mark);
    endList(body, mark);
  }),
  example_begin: block((body, mark) => {
    body.example = mark;
  }),
  example_end(body, mark) {
    if (body.example) endExample(body, body.example, mark);
    else warn(body.state, 'unbalanced-block', '[example_end] has no [example_begin]', mark);
  },
  drawing(body, mark) {
    if (body.example) body.runs.push(...mark.args[0]);
    else addDrawing(body, mark);
  },
  directive: addDirective,
};

/** A file with no `manpage_begin` is a part of some page, and is all body. */
export function buildBody(state: State, tokens: Token[], marks: Mark[]): Pick<Body, 'blocks' | 'directives'> {
  const begin = marks.find(({ name }) => name === 'manpage_begin');
  const part = begin ? 'start' : 'body';
  const body: Body = {
    state,
    part,
    blocks: [],
    lists: [],
    runs: [],
    example: undefined,
    directives: [],
    directivesUsed: 0,
  };
  for (const token of tokens) {
    if (token.kind === 'mark') handlers[token.name]?.(body, token);
    else {
      if (body.part !== 'body' && hasText(token)) requireBody(body, 'text', firstWord(token));
      body.runs.push(token);
    }
  }
  endText(body);
  endLists(body);
  if (begin && !marks.some(({ name }) => name === 'manpage_end')) {
    warn(state, 'unbalanced-block', '[manpage_begin] has no [manpage_end]', startOf(begin));
  }
  return body;
}
