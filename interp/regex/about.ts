import { sideOf } from './match/alphabet.js';
import { Nfa, type NfaState } from './match/nfa.js';
import type { CharSet } from './syntax/charset.js';
import type { Pattern } from './syntax/parser.js';
import { notes } from './syntax/reader.js';
import { SHORTEST, Side } from './syntax/tree.js';

const sidesBefore = Object.values(Side);
const sidesAfter = sidesBefore.filter((side) => side !== Side.Edge);

/** The sides that a set's characters show, judged by ASCII and by the characters in and next to its ranges' ends. */
function sidesOf(set: CharSet): Set<Side> {
  const codes = [...Array(128).keys(), ...set.ranges.flatMap((code) => [code - 1, code, code + 1])];
  return new Set(codes.filter((code) => code >= 0 && set.has(code)).map(sideOf));
}

function matchesEmpty(nfa: Nfa): boolean {
  return sidesBefore.some((before) =>
    sidesAfter.some((after) => {
      nfa.beginWalk();
      return nfa.follow([nfa.start], nfa.goals[0], { before, after, passes: () => false }, []);
    }),
  );
}

/** Whether any text satisfies the constraints, lookaheads aside. */
function matchesAnything(nfa: Nfa, sets: readonly CharSet[]): boolean {
  const sides = new Map(sets.map((set) => [set, sidesOf(set)]));
  const queue = sidesBefore.map((side): [NfaState, Side] => [nfa.start, side]);
  const seen = new Set<string>();
  for (const [state, before] of queue) {
    for (const after of sidesAfter) {
      const readers: NfaState[] = [];
      nfa.beginWalk();
      if (nfa.follow([state], nfa.goals[0], { before, after, passes: () => true }, readers)) return true;
      for (const { node, next } of readers) {
        const key = `${next[0].id} ${after}`;
        if (node?.kind !== 'char' || !sides.get(node.set)?.has(after) || seen.has(key)) continue;
        seen.add(key);
        queue.push([next[0], after]);
      }
    }
  }
  return false;
}

/** The properties that `regexp -about` lists. */
export function propertiesOf(pattern: Pattern): string[] {
  const properties: string[] = notes.filter((note) => pattern.notes.has(note));
  const nfa = new Nfa([pattern.root], false);
  if (matchesEmpty(nfa)) properties.push('EMPTYMATCH');
  else if (!matchesAnything(nfa, pattern.sets)) properties.push('IMPOSSIBLE');
  if (pattern.root.prefers === SHORTEST) properties.push('SHORTEST');
  return properties.map((property) => `REG_U${property}`);
}
