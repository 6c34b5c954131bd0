import { propertiesOf } from './about.js';
import { Alphabet } from './match/alphabet.js';
import { Dfa } from './match/dfa.js';
import { type Dissector, dissector } from './match/dissect.js';
import { type Charge, Subject } from './match/subject.js';
import { type Pattern, parse } from './syntax/parser.js';
import { BACK_REFERENCE, CONSTRAINT, constraints, type Node, SHORTEST } from './syntax/tree.js';

/** A compiled pattern. Its automata are built on first use. */
export class Regex {
  /** How many capturing groups it has. */
  readonly groups: number;
  private readonly pattern: Pattern;
  protected readonly alphabet: Alphabet;
  private readonly shortest: boolean;
  private readonly hasBackReferences: boolean;
  /** Whether a match can start only where the search does. */
  private readonly anchored: boolean;
  /** The text that every match starts with, and whether that is the whole pattern. */
  private readonly prefix: string;
  private readonly literal: boolean;
  private readonly unset: number[];
  private forward: Dfa | undefined;
  private backward: Dfa | undefined;
  private leftmost: Dfa | undefined;
  private dissector: Dissector | undefined;

  constructor(source: string, flags: number) {
    this.pattern = parse(source, flags);
    const { root, groups, sets } = this.pattern;
    this.groups = groups;
    this.alphabet = new Alphabet(sets, (root.holds & CONSTRAINT) !== 0);
    this.shortest = root.prefers === SHORTEST;
    this.hasBackReferences = (root.holds & BACK_REFERENCE) !== 0;
    this.anchored = isAnchored(root);
    const items = root.kind === 'sequence' ? root.items : [root];
    this.prefix = prefixOf(items);
    this.literal = this.prefix.length === items.length;
    this.unset = Array.from({ length: 2 * groups + 2 }, () => -1);
  }

  /** Whether it matches anywhere in `text`. */
  test(text: string, charge: Charge): boolean {
    if (this.hasBackReferences) return this.exec(text, 0, charge) !== undefined;
    const subject = this.subject(text, 0, charge);
    const start = this.firstCandidate(subject);
    if (start < 0 || this.literal) return start >= 0;
    return (this.anchored ? this.forwardDfa() : this.leftmostDfa()).scan(subject, start, text.length, true) >= 0;
  }

  /**
   * Finds the first match, as if `text` began at `from`, except that `^` matches there only after a newline. Returns the
   * start and the exclusive end of the match and then of each group: -1 for a group that took no part, and perhaps for
   * all groups if `wantGroups` is false.
   */
  exec(text: string, from: number, charge: Charge, wantGroups = true): number[] | undefined {
    const subject = this.subject(text, from, charge);
    const spans = this.unset.slice();
    const candidate = this.firstCandidate(subject);
    if (candidate < 0 || !this.locate(subject, candidate, spans)) return undefined;
    if (this.hasBackReferences) return this.verify(subject, spans) ? spans : undefined;
    if (wantGroups && this.groups > 0) this.dissect(subject, spans);
    return spans;
  }

  /** The properties that `regexp -about` lists. */
  properties(): string[] {
    return propertiesOf(this.pattern);
  }

  private subject(text: string, from: number, charge: Charge): Subject {
    const subject = new Subject(text, from, charge);
    // Stands for compiling, so that the charge is the same whether or not the pattern was cached.
    subject.spend(this.pattern.root.size);
    return subject;
  }

  private firstCandidate(subject: Subject): number {
    const { text, origin } = subject;
    if (this.prefix === '') return this.anchored ? origin : this.forwardDfa().skip(subject, origin);
    const start = text.indexOf(this.prefix, origin);
    subject.spend(((start < 0 ? text.length : start) - origin) >> 3);
    return start;
  }

  /** Writes the extent of the leftmost match from `from` on, back references taken loosely. */
  private locate(subject: Subject, from: number, spans: number[]): boolean {
    const { width } = this.pattern.root;
    const { length } = subject.text;
    // A match right here is common, and needs no backward scan.
    let start = from;
    let end = this.literal ? from + width : this.forwardDfa().scan(subject, from, length, this.shortest);
    if (end < 0) {
      if (this.anchored || from === length) return false;
      end = this.leftmostDfa().scan(subject, from + 1, length, width >= 0);
      if (end < 0) return false;
      start = width >= 0 ? end - width : this.backwardDfa().scan(subject, end, from + 1, false);
    }
    spans[0] = start;
    spans[1] = end;
    return true;
  }

  /** Tries each extent that the automata allow, in order of preference, until the back references hold. */
  private verify(subject: Subject, spans: number[]): boolean {
    const { length } = subject.text;
    const lastStart = this.anchored ? spans[0] : length;
    for (let start = spans[0]; start <= lastStart; start++) {
      const ends: number[] = [];
      this.forwardDfa().scan(subject, start, length, false, ends);
      for (const end of this.shortest ? ends : ends.reverse()) {
        subject.spend(spans.length);
        spans.fill(-1);
        spans[0] = start;
        spans[1] = end;
        if (this.dissect(subject, spans)) return true;
      }
    }
    return false;
  }

  private dissect(subject: Subject, spans: number[]): boolean {
    this.dissector ??= dissector(this.pattern.root, { alphabet: this.alphabet, nocase: this.pattern.nocase });
    return this.dissector(subject, spans, spans[0], spans[1]);
  }

  private forwardDfa(): Dfa {
    this.forward ??= Dfa.of(this.alphabet, this.pattern.root, 'forward');
    return this.forward;
  }

  private backwardDfa(): Dfa {
    this.backward ??= Dfa.of(this.alphabet, this.pattern.root, 'backward');
    return this.backward;
  }

  private leftmostDfa(): Dfa {
    const mode = this.shortest ? 'leftmost-shortest' : 'leftmost-longest';
    this.leftmost ??= Dfa.of(this.alphabet, this.pattern.root, 'forward', mode);
    return this.leftmost;
  }
}

function isAnchored(node: Node): boolean {
  if (node.kind === 'constraint') return node.test === constraints.textStart || node.test === constraints.searchStart;
  if (node.kind === 'sequence') return node.items.length > 0 && isAnchored(node.items[0]);
  if (node.kind === 'choice') return node.items.every(isAnchored);
  return node.kind === 'capture' && isAnchored(node.body);
}

function prefixOf(items: readonly Node[]): string {
  let prefix = '';
  for (const item of items) {
    const character = item.kind === 'char' ? item.set.only() : undefined;
    if (character === undefined) break;
    prefix += character;
  }
  return prefix;
}
