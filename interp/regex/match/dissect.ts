// Automata find the extent of a match. Dissection then divides that extent among the parts of the pattern, outer and
// earlier parts first, each by its own preference. Only a back reference can make it fail and try another division.
import { lowerCase } from '../syntax/charset.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import { BACK_REFERENCE, CAPTURE, LONGEST, repeat, SHORTEST, sequence } from '../syntax/tree.js';
import type { Alphabet } from './alphabet.js';
import { Dfa } from './dfa.js';
import { Nfa } from './nfa.js';
import type { Subject } from './subject.js';

/** The work of trying one division, beside its scans. */
const ATTEMPT = 8;

/**
 * Given a stretch of text that a node's automaton matches, writes the start and end of the node's groups into `spans`.
 * False if its back references do not hold.
 */
export type Dissector = (subject: Subject, spans: number[], start: number, end: number) => boolean;

export interface Plan {
  alphabet: Alphabet;
  nocase: boolean;
}

const nothingToDo: Dissector = () => true;

export function dissector(node: Node, plan: Plan): Dissector {
  if (!(node.holds & (CAPTURE | BACK_REFERENCE))) return nothingToDo;
  switch (node.kind) {
    case 'capture':
      return captureDissector(node, plan);
    case 'backReference':
      return referenceDissector(node.group, 1, 1, plan);
    case 'choice':
      return choiceDissector(node, plan);
    case 'repeat':
      return repeatDissector(node, plan);
    case 'sequence':
      return runDissector(runsOf(node.items), plan);
    default:
      return nothingToDo;
  }
}

/** A node with what is needed to place and dissect it. */
class Part {
  readonly dissect: Dissector;
  private readonly groups: number[];
  private forward: Dfa | undefined;

  constructor(
    readonly node: Node,
    private readonly plan: Plan,
  ) {
    this.dissect = dissector(node, plan);
    this.groups = groupsOf(node);
  }

  /** Where a match from `start` can end, in ascending order. */
  ends(subject: Subject, start: number, limit: number): number[] {
    const ends: number[] = [];
    this.automaton().scan(subject, start, limit, false, ends);
    return ends;
  }

  covers(subject: Subject, start: number, end: number): boolean {
    const { width } = this.node;
    return (width < 0 || width === end - start) && this.automaton().scan(subject, start, end, false) === end;
  }

  /** Dissects with no trace of an earlier attempt. */
  attempt(subject: Subject, spans: number[], start: number, end: number): boolean {
    subject.spend(ATTEMPT + this.groups.length);
    this.forget(spans);
    return this.dissect(subject, spans, start, end);
  }

  forget(spans: number[]): void {
    for (const group of this.groups) spans[2 * group] = spans[2 * group + 1] = -1;
  }

  automaton(): Dfa {
    this.forward ??= Dfa.of(this.plan.alphabet, this.node, 'forward');
    return this.forward;
  }
}

function groupsOf(node: Node): number[] {
  if (!(node.holds & CAPTURE)) return [];
  if (node.kind === 'capture') return [node.group, ...groupsOf(node.body)];
  if (node.kind === 'repeat') return groupsOf(node.body);
  return 'items' in node ? node.items.flatMap(groupsOf) : [];
}

function captureDissector({ body, group }: NodeOf<'capture'>, plan: Plan): Dissector {
  const inner = dissector(body, plan);
  return (subject, spans, start, end) => {
    if (!inner(subject, spans, start, end)) return false;
    spans[2 * group] = start;
    spans[2 * group + 1] = end;
    return true;
  };
}

function referenceDissector(group: number, min: number, max: number, { nocase }: Plan): Dissector {
  return (subject, spans, start, end) => {
    const source = spans[2 * group];
    const length = spans[2 * group + 1] - source;
    if (source < 0) return false;
    if (length === 0) return start === end;
    const copies = (end - start) / length;
    if (!Number.isInteger(copies) || copies < min || copies > max) return false;
    subject.spend(end - start);
    for (let at = start; at < end; at++) {
      const actual = subject.text.charCodeAt(at);
      const expected = subject.text.charCodeAt(source + ((at - start) % length));
      if (actual !== expected && !(nocase && lowerCase(actual) === lowerCase(expected))) return false;
    }
    return true;
  };
}

function choiceDissector({ items }: NodeOf<'choice'>, plan: Plan): Dissector {
  const parts = items.map((item) => new Part(item, plan));
  return (subject, spans, start, end) => {
    for (const part of parts) {
      if (!part.covers(subject, start, end)) continue;
      if (part.attempt(subject, spans, start, end)) return true;
      part.forget(spans);
    }
    return false;
  };
}

/** Neighbours that capture nothing and agree in their preference are placed as one. */
function runsOf(items: readonly Node[]): Node[] {
  const runs: Node[] = [];
  let plain: Node[] = [];
  let holds = 0;
  for (const item of items) {
    holds |= item.holds;
    if (holds & (CAPTURE | BACK_REFERENCE) || (holds & LONGEST && holds & SHORTEST)) {
      if (plain.length > 0) runs.push(sequence(plain));
      runs.push(withoutVacuousBound(item));
      plain = [];
      holds = 0;
    } else plain.push(item);
  }
  if (plain.length > 0) runs.push(sequence(plain));
  return runs;
}

/** In tclsh `{1,1}` sets the preference of the enclosing expression, but not where its own atom ends. */
function withoutVacuousBound(node: Node): Node {
  return node.kind === 'repeat' && node.min === 1 && node.max === 1 ? node.body : node;
}

/** Whether `run` repeats a set of characters, and `follower` starts with one outside it: as in `(\w+)=`. */
function delimits(follower: Node | undefined, run: Node): boolean {
  if (run.kind === 'capture') return delimits(follower, run.body);
  if (follower?.kind === 'sequence') return delimits(follower.items[0], run);
  const character = follower?.kind === 'char' ? follower.set.only() : undefined;
  if (character === undefined || run.kind !== 'repeat' || run.body.kind !== 'char') return false;
  return !run.body.set.has(character.charCodeAt(0));
}

/** Divides a stretch among nodes that follow one another. */
function runDissector(nodes: readonly Node[], plan: Plan): Dissector {
  if (nodes.length === 1) return dissector(nodes[0], plan);
  const parts = nodes.map((node) => new Part(node, plan));
  const cuts = cutFinder(parts, plan);
  const last = parts.findLastIndex(({ dissect }) => dissect !== nothingToDo);

  if (!nodes.some(({ holds }) => holds & BACK_REFERENCE)) {
    const isDelimited = nodes.map((node, index) => delimits(nodes[index + 1], node));
    return (subject, spans, start, end) => {
      for (let index = 0, at = start; index <= last; index++) {
        const cut = isDelimited[index]
          ? parts[index].automaton().scan(subject, at, end, false)
          : (cuts.forced(index, at, end) ?? cuts.all(subject, index, at, end).pop() ?? end);
        parts[index].dissect(subject, spans, at, cut);
        at = cut;
      }
      return true;
    };
  }

  const options = (subject: Subject, index: number, at: number, end: number): number[] => {
    const forced = cuts.forced(index, at, end);
    return forced === undefined ? cuts.all(subject, index, at, end) : [forced];
  };
  return (subject, spans, start, end) => {
    const trail = [{ at: start, untried: options(subject, 0, start, end) }];
    while (trail.length > 0) {
      const index = trail.length - 1;
      const cut = trail[index].untried.pop();
      if (cut === undefined) trail.pop();
      else if (parts[index].attempt(subject, spans, trail[index].at, cut)) {
        if (index === last) return true;
        trail.push({ at: cut, untried: options(subject, index + 1, cut, end) });
      }
    }
    return false;
  };
}

/** Where part `index`, starting at `start`, can end so that the parts after it reach `end`. */
interface CutFinder {
  /** The place, if fixed widths leave only one. */
  forced(index: number, start: number, end: number): number | undefined;
  /** Every place, the preferred one last. */
  all(subject: Subject, index: number, start: number, end: number): number[];
}

function cutFinder(parts: readonly Part[], { alphabet }: Plan): CutFinder {
  const nodes = parts.map(({ node }) => node);
  const widthAfter: number[] = [];
  for (let index = nodes.length - 1, total = 0; index >= 0; index--) {
    widthAfter[index] = total;
    total = total < 0 || nodes[index].width < 0 ? -1 : total + nodes[index].width;
  }
  const size = nodes.reduce((total, node) => total + node.size, 0);
  let backward: Nfa | undefined;
  const rests: Dfa[] = [];
  return {
    forced(index, start, end) {
      if (nodes[index].width >= 0) return start + nodes[index].width;
      return widthAfter[index] >= 0 ? end - widthAfter[index] : undefined;
    },
    all(subject, index, start, end) {
      // Usually the next character settles it, with no need to scan the rest backwards.
      const follower = parts[index + 1].automaton();
      const ends = parts[index].ends(subject, start, end).filter((cut) => follower.mayStartAt(subject, cut));
      if (ends.length < 2) return ends;
      backward ??= new Nfa(nodes, true);
      rests[index] ??= new Dfa(alphabet, backward, backward.goals[index + 1], size);
      const starts: number[] = [];
      rests[index].scan(subject, end, ends[0], false, starts);
      const cuts = common(ends, starts);
      return nodes[index].prefers === SHORTEST ? cuts.reverse() : cuts;
    },
  };
}

/** The numbers in both lists, ascending. */
function common(ascending: readonly number[], descending: readonly number[]): number[] {
  const both: number[] = [];
  let index = descending.length - 1;
  for (const value of ascending) {
    while (index >= 0 && descending[index] < value) index--;
    if (index >= 0 && descending[index] === value) both.push(value);
  }
  return both;
}

function repeatDissector(node: NodeOf<'repeat'>, plan: Plan): Dissector {
  const { body, min, max } = node;
  if (body.kind === 'backReference') return referenceDissector(body.group, min, max, plan);
  if (min === 1 && max === 1) return dissector(body, plan);
  // Only the last round captures, and the rounds before it take their share first: `(a*)+` captures nothing of `aa`.
  if (min > 0 && !(body.holds & BACK_REFERENCE)) {
    return runDissector([{ ...repeat(body, min - 1, max - 1, node.prefers), holds: 0 }, body], plan);
  }
  const part = new Part(body, plan);
  return (subject, spans, start, end) => {
    if (min === 0 && start === end) return true;
    if (max === 1) return part.dissect(subject, spans, start, end);
    if (body.width > 0 && !(body.holds & BACK_REFERENCE)) return part.dissect(subject, spans, end - body.width, end);
    return dissectRounds(node, part, subject, spans, start, end);
  };
}

/** Divides a stretch into rounds, each as long or short as the body prefers. Only `min` can force an empty round. */
function dissectRounds(
  { min, max }: NodeOf<'repeat'>,
  body: Part,
  subject: Subject,
  spans: number[],
  start: number,
  end: number,
): boolean {
  const options = (at: number, round: number): number[] => {
    const ends = body.ends(subject, at, end).filter((cut) => {
      if (cut === end) return round >= min || at === end;
      return round < max && (cut > at || (round < min && min - round >= end - at));
    });
    return body.node.prefers === SHORTEST ? ends.reverse() : ends;
  };
  const tried = new Set<number>();
  const trail = [{ at: start, untried: options(start, 1) }];
  while (trail.length > 0) {
    const round = trail.length;
    const { at, untried } = trail[round - 1];
    const cut = untried.pop();
    if (cut === undefined) {
      trail.pop();
      continue;
    }
    const isLast = cut === end && round >= min;
    const key = cut * 256 + (max === Infinity ? Math.min(round, min) : round);
    subject.spend(ATTEMPT);
    if (tried.has(key)) continue;
    if ((isLast || body.node.holds & BACK_REFERENCE) && !body.attempt(subject, spans, at, cut)) continue;
    if (isLast) return true;
    tried.add(key);
    trail.push({ at: cut, untried: options(cut, round + 1) });
  }
  return false;
}
