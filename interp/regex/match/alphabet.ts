import { type CharSet, NEWLINE, word } from '../syntax/charset.js';
import { Side } from '../syntax/tree.js';

/** Letters that stand for no character. `UNSEEN` has no transitions, so a scan needs no separate test for it. */
export const UNSEEN = 0;
export const LINE_EDGE = 1;
export const EDGE = 2;

export function sideOf(code: number): Side {
  if (code === NEWLINE) return Side.Newline;
  return word(code) ? Side.Word : Side.Other;
}

/** Sorts characters, as they are met, into letters: groups that one pattern cannot tell apart. */
export class Alphabet {
  /** The letter of each character; it grows to all of UTF-16 when a text goes beyond Latin-1. */
  letters = new Uint16Array(256);
  /** For each letter, one of its characters, or -1. */
  readonly samples = [-1, -1, -1];
  readonly sides: Side[] = [Side.Other, Side.LineEdge, Side.Edge];
  private readonly bySignature = new Map<string, number>();

  constructor(
    private readonly sets: readonly CharSet[],
    readonly hasConstraints: boolean,
  ) {}

  letterOf(code: number): number {
    return this.letters[code] || this.assign(code, this.classify(code));
  }

  assign(unit: number, letter: number): number {
    if (unit >= this.letters.length) {
      const wide = new Uint16Array(0x10000);
      wide.set(this.letters);
      this.letters = wide;
    }
    this.letters[unit] = letter;
    return letter;
  }

  classify(code: number): number {
    const side = this.hasConstraints ? sideOf(code) : Side.Other;
    let signature = `${side}`;
    for (let i = 0; i < this.sets.length; i++) if (this.sets[i].has(code)) signature += ` ${i}`;
    let letter = this.bySignature.get(signature);
    if (letter === undefined) {
      letter = this.samples.push(code) - 1;
      this.sides.push(side);
      this.bySignature.set(signature, letter);
    }
    return letter;
  }
}
