import type { Node, NodeOf, Side } from '../syntax/tree.js';

export type Lookahead = NodeOf<'lookahead'>;

/** A state passes its node, if it has one, and then goes on to all of `next`. */
export interface NfaState {
  readonly id: number;
  readonly node: NodeOf<'char' | 'constraint' | 'lookahead'> | undefined;
  readonly next: NfaState[];
  /** The walk that last came by. */
  visited: number;
}

/** Where in a text an automaton stands. */
export interface Surroundings {
  before: Side;
  after: Side;
  passes(lookahead: Lookahead): boolean;
}

/** A nondeterministic automaton for a run of nodes, which reads the text forward or backward. */
export class Nfa {
  readonly start: NfaState;
  /** `goals[i]` is reached having read the nodes from `i` on, backward, or those up to `i`, forward. */
  readonly goals: NfaState[] = [];
  private count = 0;
  private walk = 0;

  constructor(
    nodes: readonly Node[],
    readonly backward: boolean,
  ) {
    let entry: NfaState | undefined;
    for (let done = 0; done < nodes.length; done++) {
      const index = backward ? done : nodes.length - 1 - done;
      this.goals[index] = this.state(undefined, entry ? [entry] : []);
      entry = this.build(nodes[index], this.goals[index]);
    }
    this.start = entry ?? this.state(undefined, []);
  }

  /** Starts a walk: until the next one, `follow` visits each state once. */
  beginWalk(): void {
    this.walk++;
  }

  /**
   * Follows every move from `pending` that reads no character, and adds the states that do read one to `readers`.
   * Tells whether `goal` was reached, and does not go beyond it.
   */
  follow(pending: NfaState[], goal: NfaState, place: Surroundings, readers: NfaState[]): boolean {
    let reached = false;
    for (let state = pending.pop(); state; state = pending.pop()) {
      if (state.visited === this.walk) continue;
      state.visited = this.walk;
      const { node } = state;
      if (state === goal) reached = true;
      else if (node?.kind === 'char') readers.push(state);
      else if (!node || (node.kind === 'constraint' ? node.test(place.before, place.after) : place.passes(node))) {
        for (const next of state.next) pending.push(next);
      }
    }
    return reached;
  }

  private state(node: NfaState['node'], next: NfaState[]): NfaState {
    return { id: this.count++, node, next, visited: 0 };
  }

  /** Returns the state from which reading `node` leads to `exit`. */
  private build(node: Node, exit: NfaState): NfaState {
    switch (node.kind) {
      case 'sequence':
        return (this.backward ? node.items : node.items.toReversed()).reduce((to, item) => this.build(item, to), exit);
      case 'choice':
        return this.state(
          undefined,
          node.items.map((item) => this.build(item, exit)),
        );
      case 'repeat':
        return this.buildRepeat(node, exit);
      case 'capture':
      case 'backReference':
        return this.build(node.body, exit);
      default:
        return this.state(node, [exit]);
    }
  }

  private buildRepeat({ body, min, max }: NodeOf<'repeat'>, exit: NfaState): NfaState {
    let entry = exit;
    let required = min;
    if (max === Infinity) {
      const loop = this.state(undefined, [exit]);
      const again = this.build(body, loop);
      loop.next.push(again);
      entry = required-- > 0 ? again : loop;
    } else {
      for (let count = min; count < max; count++) entry = this.state(undefined, [exit, this.build(body, entry)]);
    }
    for (; required > 0; required--) entry = this.build(body, entry);
    return entry;
  }
}
