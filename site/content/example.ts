// Code blocks. An example has its verdict below it, and carries what the browser needs to run it again.
import type { Code } from 'mdast';
import type { Verdict } from '../../doctest/index.js';
import { annotations, isC } from '../../doctest/internal.js';
import { highlight, outlineScript } from '../../interp/internal.js';
import { attribute, type Content, html } from '../html.js';
import { commandLinks, functionLinks } from '../links/code.js';
import type { TextLink } from '../links/prose.js';
import { C_API } from '../model/article.js';
import { cTokens } from './c-tokens.js';
import { blanked, classesOf, coloured, type Mark } from './colours.js';
import { linkTo, type State } from './state.js';
import { withTabStops } from './tab-stops.js';
import { verdictDetails, verdictSummary } from './verdict.js';

interface Markup {
  tokens: Mark[];
  links: TextLink[];
}

/** Running these in a browser could tell the reader nothing. */
const pointlessToRun = new Set<Verdict['reason']>(['not-tcl', 'template', 'needs']);

function fontMarks(node: Code): Mark[] {
  return (node.data?.fonts ?? []).map(({ start, end, bold, italic }) => ({
    start,
    end,
    kind: bold && italic ? 'bold italic' : bold ? 'bold' : 'italic',
  }));
}

/** Prompts, claims and placeholders are not code, so they get no colour and no link. */
function tclMarkup(node: Code, verdict: Verdict | undefined, state: State): Markup {
  const notes = annotations(node.value);
  const code = blanked(node.value, notes);
  const placeholders = node.data?.fonts?.filter((font) => font.italic) ?? [];
  const outline = outlineScript(code);
  const tokens = highlight(code, outline).filter(
    ({ start, kind }) => kind === 'comment' || !placeholders.some((font) => font.start <= start && start < font.end),
  );
  const untrue = verdict?.claims.filter((claim) => !claim.ok).map((claim) => ({ ...claim, kind: 'claim untrue' }));
  const faulty = verdict?.faults?.map(({ start, end }) => ({ start, end, kind: 'claim untrue' }));
  return {
    tokens: [...tokens, ...notes, ...(untrue ?? []), ...(faulty ?? [])],
    links: commandLinks(outline, tokens, state),
  };
}

/** To Tcl's parser, a line for C's preprocessor is a comment. */
function looksLikeC(code: string): boolean {
  return /^#\s*(?:include|define)\b/m.test(code) || isC(code);
}

function markupFor(node: Code, verdict: Verdict | undefined, state: State): Markup {
  const mayBeC = (state.article.section === C_API && !node.lang) || verdict?.reason === 'not-tcl';
  if (node.lang?.toLowerCase() === 'c' || (mayBeC && looksLikeC(node.value))) {
    return { tokens: cTokens(node.value), links: functionLinks(node.value, state) };
  }
  if ((node.data?.example || state.surround.example(node)) && !mayBeC) return tclMarkup(node, verdict, state);
  return { tokens: [], links: mayBeC ? functionLinks(node.value, state) : [] };
}

function listing(node: Code, verdict: Verdict | undefined, state: State): Content {
  const { value } = node;
  const { tokens, links } = markupFor(node, verdict, state);
  const classes = classesOf(value.length, tokens, fontMarks(node));
  const parts: Content[] = [];
  let from = 0;
  for (const { start, end, to } of links) {
    if (start < from) continue;
    parts.push(coloured(value, classes, from, start), linkTo(to, coloured(value, classes, start, end), state));
    from = end;
  }
  const code = withTabStops(html`${parts}${coloured(value, classes, from)}`, node.data?.tabStops);
  return html`<pre tabindex="0"><code>${code}</code></pre>`;
}

/** Of a page's tested examples, counted from 0. */
export function exampleId(index: number): string {
  return `_example-${index + 1}`;
}

export function codeBlock(node: Code, state: State): Content {
  const place = state.article.places.byNode.get(node);
  const example = state.surround.example(node);
  // That C is not Tcl needs no saying.
  const isAboutC = state.article.section === C_API;
  const verdict = isAboutC && example?.verdict?.status === 'skipped' ? undefined : example?.verdict;
  const runs = example && !isAboutC && !pointlessToRun.has(verdict?.reason ?? null);
  const context = runs && JSON.stringify(example.context);
  return html`<div class="example"${attribute('id', place?.id ?? example?.id)}${attribute('data-status', verdict?.status)}${attribute('data-context', context)}>
    ${listing(node, verdict, { ...state, entry: place ?? state.entry })}
    ${(verdict || runs) && html`<div class="bar"><p class="summary">${verdict && verdictSummary(verdict)}</p></div>`}
    ${(verdict || runs) && html`<div class="details">${verdict && verdictDetails(verdict, node.value)}</div>`}
  </div>`;
}
