// Which blocks of a page are examples: those that the page marks as such, and those that read as Tcl.
import type { Code, Nodes } from 'mdast';
import { type Call, isTkCommand, isWidgetPath, tailOf, topCalls, withoutRoot } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { asCode, outlineOf } from '../../roff/internal.js';
import { builtin, definedCommands, packageRequests, readCode } from '../example/code.js';
import { hasSyntax, kindOfBlock } from '../example/shape.js';
import { type Block, readBlock } from '../example/steps.js';

/** Why a block is no example: its label names something else, or its text does not read as Tcl. */
export type PassReason = 'label' | 'syntax' | 'commands';

export interface PageBlocks {
  examples: Code[];
  passedOver: Map<Code, PassReason>;
}

/** Most nodes of a page are inside these, and no block is. */
const holdsOnlyText = new Set(['paragraph', 'heading', 'definitionTerm', 'table']);
/** Such a block may show a session of tclsh. */
const sessionLabel = /^(console|terminal|session|(ba|z)?sh|shell)([-_]?session)?$/i;
/** A shell has these too, so they alone show nothing. */
const alsoInShell = new Set(
  'cd pwd source set unset exit exec eval time history read open file info for if while case clear send'.split(' '),
);

/** What SYNOPSIS sets as code shows forms, unless it is marked. A notice of copyright is not worth counting. */
function codeIn(node: Nodes, inSynopsis: boolean, found: Code[]): Code[] {
  const code = asCode(node);
  if (code && (code.data?.example || !(inSynopsis || /^\s*Copyright /.test(code.value)))) found.push(code);
  else if (!code && !holdsOnlyText.has(node.type) && 'children' in node)
    for (const child of node.children) codeIn(child, inSynopsis || node.type === 'synopsis', found);
  return found;
}

/** The commands that the page documents or defines, and the objects that its examples may have made. */
class Vocabulary {
  private readonly names: Set<string>;

  constructor(page: Page) {
    const { commands, headedNames } = outlineOf(page);
    this.names = new Set([...commands.names, ...headedNames].map(tailOf));
  }

  readonly has = (name: string): boolean => this.names.has(tailOf(name));

  learn({ steps }: Block): void {
    for (const { code } of steps) {
      for (const name of definedCommands(code)) this.names.add(name);
      // A package is often named like its command.
      for (const { words } of packageRequests(code)) this.names.add(tailOf(words[2].text ?? ''));
      for (const { words, signature } of topCalls(readCode(code))) {
        const made = signature ? undefined : words[/^(create|new)$/.test(words[1]?.text ?? '') ? 2 : 1];
        if (made?.text && made.quoting === 'none' && !made.text.startsWith('-')) this.names.add(made.text);
      }
    }
  }
}

/** `likely` is a call that is good Tcl, and could as well be a line for a shell. */
type Evidence = 'sure' | 'likely' | 'none';

function evidenceOf(call: Call, source: string, vocabulary: Vocabulary): Evidence {
  const { name, words, match } = call;
  const second = words[1]?.text;
  // Other languages assign so, and grammars define.
  if (second !== undefined && /^(:{0,2}=|-|:)$/.test(second) && words[1].quoting === 'none') return 'none';
  if (name === undefined) return /^\$[\w:]+ [a-z]/.test(source.slice(call.start, call.end)) ? 'likely' : 'none';
  const plain = withoutRoot(name);
  if (builtin(plain)) {
    const isCode = words.some((word) => word.quoting === 'braces' || word.call !== undefined);
    if (match?.mismatch) return match.path.length > 0 ? 'sure' : isCode ? 'likely' : 'none';
    if (isCode || (plain === 'set' && words.length === 3 && !second?.startsWith('-'))) return 'sure';
    if (alsoInShell.has(plain) && !match?.path.length) return 'likely';
    return hasSyntax(call) || words.length > 1 ? 'sure' : 'likely';
  }
  if (isTkCommand(plain)) return words.some(({ prefix }) => isWidgetPath(prefix)) ? 'sure' : 'none';
  if (/^\w+(::[\w-]+)+$/.test(plain)) return 'sure';
  return vocabulary.has(plain) ? 'sure' : isWidgetPath(name) && words.length > 1 ? 'likely' : 'none';
}

/** It is Tcl if it starts with a known command, and most of its commands are known. Output may stand among them. */
function whyNot(node: Code, { steps, prompts }: Block, vocabulary: Vocabulary): PassReason | undefined {
  if (node.lang && !(sessionLabel.test(node.lang) && prompts.length > 0)) return 'label';
  const outlines = steps.filter(({ claims }) => !claims[0]?.variable).map(({ code }) => readCode(code));
  if (outlines.length === 0) return 'commands';
  const own = new Set(outlines.flatMap(({ source }) => definedCommands(source)));
  const evidence = outlines.map((outline): Evidence | undefined => {
    const [call] = topCalls(outline);
    return call && (own.has(call.name ?? '') ? 'sure' : evidenceOf(call, outline.source, vocabulary));
  });
  const count = (kind: Evidence): number => evidence.filter((one) => one === kind).length;
  const isSession = prompts.length > 0 && count('none') === 0 && steps.some(({ claims }) => claims.length > 0);
  const isKnown =
    (count('sure') > 0 || isSession) && count('none') <= (evidence[0] === 'none' ? 0.5 : 2) * count('sure');
  if (evidence.includes(undefined)) return isKnown ? 'syntax' : 'commands';
  return isKnown && kindOfBlock(outlines, vocabulary.has) !== 'c' ? undefined : 'commands';
}

function findBlocks(page: Page): PageBlocks {
  const nodes = codeIn(page.tree, false, []);
  const blocks: PageBlocks = { examples: [], passedOver: new Map() };
  const last = nodes.findLastIndex(({ data }) => !data?.example);
  const vocabulary = last < 0 ? undefined : new Vocabulary(page);
  for (const [index, node] of nodes.entries()) {
    if (!vocabulary || index > last) {
      blocks.examples.push(node);
      continue;
    }
    const block = readBlock(node.value);
    // Code that HTML or a macro puts together has no map to the source, and so no place to report.
    const why = node.data?.example ? undefined : node.data?.spans?.length ? whyNot(node, block, vocabulary) : 'label';
    if (why) blocks.passedOver.set(node, why);
    else {
      blocks.examples.push(node);
      vocabulary.learn(block);
    }
  }
  return blocks;
}

const found = new WeakMap<Page['tree'], PageBlocks>();

export function blocksOf(page: Page): PageBlocks {
  const blocks = found.get(page.tree) ?? findBlocks(page);
  found.set(page.tree, blocks);
  return blocks;
}

export function exampleNodes(page: Page): Code[] {
  return blocksOf(page).examples;
}

/** The page does not mark it as an example, so it is held to less. */
export function isImplied(node: Code): boolean {
  return !node.data?.example;
}
