import { codeAt } from '../../values/value.js';
import { type Node, Side } from '../syntax/tree.js';
import { type Alphabet, EDGE, LINE_EDGE, UNSEEN } from './alphabet.js';
import { type Lookahead, Nfa, type NfaState } from './nfa.js';
import { type Subject, WORK_BETWEEN_CHARGES } from './subject.js';

/** When its states hold more threads and transitions than this, an automaton forgets them and starts again. */
const MAX_CELLS = 100_000;
/** A character may cost a visit to every NFA state; this many of them count as one more unit of work. */
const STATES_PER_WORK = 64;
/** Each live thread beyond this many counts as a unit too, since such states are seldom met twice. */
const FREE_THREADS = 32;

const MATCHED = 1;
const DEAD = 2;

/**
 * An anchored automaton matches from where its scan starts. The others also start a match at each later position, and
 * their last match is the end of the leftmost one.
 */
export type Mode = 'anchored' | 'leftmost-longest' | 'leftmost-shortest';

interface State {
  /** `MATCHED` is one letter late, as constraints look at the next letter: a match ended before the one just read. */
  readonly flags: number;
  readonly next: (State | null)[];
  /** What entering it is charged. */
  readonly work: number;
  /** The live NFA states, grouped by where their match began, earliest first. */
  readonly threads: NfaState[][];
  /** Whether matches may still begin. */
  readonly seeking: boolean;
  /** The side of the letter just read. */
  readonly side: Side;
  /** By letter, the transitions that depend on lookaheads. */
  forks: Fork[] | undefined;
}

/** A decision tree: ask each `question` until there is a `target`. */
interface Fork {
  question?: Lookahead;
  yes?: Fork;
  no?: Fork;
  target?: State;
}

/** A deterministic automaton whose states are made when a text first needs them. */
export class Dfa {
  private states = new Map<string, State>();
  private starts: (State | undefined)[] = [];
  private cells = 0;
  private readonly weight: number;
  private readonly lookaheads = new Map<Lookahead, Dfa>();

  constructor(
    private readonly alphabet: Alphabet,
    private readonly nfa: Nfa,
    private readonly goal: NfaState,
    size: number,
    private readonly mode: Mode = 'anchored',
  ) {
    this.weight = 1 + Math.floor(size / STATES_PER_WORK);
  }

  static of(alphabet: Alphabet, node: Node, direction: 'forward' | 'backward', mode?: Mode): Dfa {
    const nfa = new Nfa([node], direction === 'backward');
    return new Dfa(alphabet, nfa, nfa.goals[0], node.size, mode);
  }

  /**
   * Reads from position `from` toward `limit`. Returns the position of the last match (with `first`, of the first) or
   * -1, and adds the position of each match to `all`.
   */
  scan(subject: Subject, from: number, limit: number, first: boolean, all?: number[]): number {
    const { text } = subject;
    const { backward } = this.nfa;
    const step = backward ? -1 : 1;
    const offset = backward ? -1 : 0;
    const edge = backward ? subject.origin : text.length;
    const edgeLetter = backward && !subject.startsLine ? EDGE : LINE_EDGE;
    let letters = this.alphabet.letters;
    let state = this.startAt(subject, from);
    let found = -1;
    let work = 0;
    for (let at = from; ; at += step) {
      let letter = edgeLetter;
      if (at !== edge) {
        const code = codeAt(text, at + offset);
        letter = code < letters.length ? letters[code] : UNSEEN;
      }
      const next = letter < state.next.length ? state.next[letter] : null;
      if (next !== null) state = next;
      else {
        state = this.advance(state, letter || this.alphabet.letterOf(codeAt(text, at + offset)), subject, at);
        letters = this.alphabet.letters;
      }
      work += state.work;
      if (work >= WORK_BETWEEN_CHARGES) {
        subject.spend(work);
        work = 0;
      }
      if (state.flags & MATCHED) {
        found = at;
        all?.push(at);
        if (first) break;
      }
      if (state.flags & DEAD || at === limit) break;
    }
    subject.spend(work);
    return found;
  }

  /** False where an anchored, forward automaton would die on the first character. */
  mayStartAt(subject: Subject, at: number): boolean {
    const { text } = subject;
    if (at === text.length) return true;
    const { letters } = this.alphabet;
    const start = this.startAt(subject, at);
    const code = codeAt(text, at);
    const letter = code < letters.length ? letters[code] : UNSEEN;
    const next = letter < start.next.length ? start.next[letter] : null;
    return (next ?? this.advance(start, this.alphabet.letterOf(code), subject, at)).flags !== DEAD;
  }

  /** The first position from `from` on at which a match may start. */
  skip(subject: Subject, from: number): number {
    const { text } = subject;
    let at = from;
    if (!this.alphabet.hasConstraints) {
      // Then every position has the same start, and the characters known to be hopeless need no more than a look.
      const { next } = this.startAt(subject, at);
      const { letters } = this.alphabet;
      for (; at < text.length; at++) {
        const code = codeAt(text, at);
        const letter = code < letters.length ? letters[code] : UNSEEN;
        if (letter >= next.length || next[letter]?.flags !== DEAD) break;
      }
    }
    while (!this.mayStartAt(subject, at)) at++;
    subject.spend(at - from);
    return at;
  }

  private startAt(subject: Subject, at: number): State {
    const side = this.alphabet.hasConstraints ? this.sideBehind(subject, at) : Side.Other;
    const known = this.starts[side];
    if (known) return known;
    const seeking = this.mode !== 'anchored';
    const state = this.intern(seeking ? [] : [[this.nfa.start]], seeking, side, false);
    this.starts[side] = state;
    return state;
  }

  private sideBehind({ text, origin, startsLine }: Subject, at: number): Side {
    const { alphabet } = this;
    if (!this.nfa.backward) {
      if (at === origin) return startsLine ? Side.LineEdge : Side.Edge;
      return alphabet.sides[alphabet.letterOf(codeAt(text, at - 1))];
    }
    return at === text.length ? Side.LineEdge : alphabet.sides[alphabet.letterOf(codeAt(text, at))];
  }

  /**
   * Makes a transition that is not in the table. Whether or not it is among the forks, the same lookaheads are tried in
   * the same order, so the same steps are charged.
   */
  private advance(state: State, letter: number, subject: Subject, at: number): State {
    const known = letter < state.next.length ? state.next[letter] : null;
    if (known) return known;
    let fork: Fork = state.forks?.[letter] ?? {};
    const root = fork;
    let answers: Map<Lookahead, boolean> | undefined;
    const ask = (question: Lookahead): boolean => {
      const answer = this.looksAhead(question, subject, at);
      fork.question = question;
      if (answer) fork = fork.yes ??= {};
      else fork = fork.no ??= {};
      answers ??= new Map();
      answers.set(question, answer);
      return answer;
    };
    while (fork.question) ask(fork.question);
    if (fork.target) return fork.target;

    const target = this.successor(state, letter, (question) => answers?.get(question) ?? ask(question));
    if (answers) {
      this.cells += answers.size;
      fork.target = target;
      state.forks ??= [];
      state.forks[letter] = root;
    } else {
      while (state.next.length <= letter) state.next.push(null);
      state.next[letter] = target;
    }
    return target;
  }

  private looksAhead(lookahead: Lookahead, subject: Subject, at: number): boolean {
    let dfa = this.lookaheads.get(lookahead);
    if (!dfa) {
      dfa = Dfa.of(this.alphabet, lookahead.body, 'forward');
      this.lookaheads.set(lookahead, dfa);
    }
    subject.spend(8);
    return dfa.scan(subject, at, subject.text.length, true) >= 0 !== lookahead.negated;
  }

  private successor(state: State, letter: number, passes: (lookahead: Lookahead) => boolean): State {
    const { nfa, alphabet } = this;
    const code = alphabet.samples[letter];
    const side = alphabet.sides[letter];
    const place = nfa.backward
      ? { before: side, after: state.side, passes }
      : { before: state.side, after: side, passes };
    const threads: NfaState[][] = [];
    let matched = false;
    nfa.beginWalk();
    for (const group of state.seeking ? [...state.threads, [nfa.start]] : state.threads) {
      const readers: NfaState[] = [];
      matched = nfa.follow([...group], this.goal, place, readers);
      if (matched && this.mode === 'leftmost-shortest') break;
      const moved = readers.filter(({ node }) => code >= 0 && node?.kind === 'char' && node.set.has(code));
      if (moved.length > 0) threads.push([...new Set(moved.map(({ next }) => next[0]))].sort((a, b) => a.id - b.id));
      // Matches that began later can no longer be the leftmost.
      if (matched) break;
    }
    return this.intern(threads, state.seeking && !matched, side, matched);
  }

  private intern(threads: NfaState[][], seeking: boolean, side: Side, matched: boolean): State {
    const flags = (matched ? MATCHED : 0) | (threads.length === 0 && !seeking ? DEAD : 0);
    const key = `${flags}${side}${seeking ? '+' : '-'}${threads.map((group) => group.map(({ id }) => id)).join(' ')}`;
    let state = this.states.get(key);
    if (state) return state;
    if (this.cells > MAX_CELLS) {
      this.states = new Map();
      this.starts = [];
      this.cells = 0;
    }
    const live = threads.reduce((count, group) => count + group.length, 0);
    const work = this.weight + Math.max(0, live - FREE_THREADS);
    state = { flags, next: [null], work, threads, seeking, side, forks: undefined };
    this.cells += key.length + this.alphabet.samples.length;
    this.states.set(key, state);
    return state;
  }
}
