import { toWideText } from '../values/wide-text.js';
import type { Charge } from './match/subject.js';
import { Regex } from './regex.js';

const BEYOND_PLAIN_UNITS = /[\ud800-\udfff\u{10000}-\u{10ffff}]/gu;
const FIRST_STAND_IN = 0xd800;
const LAST_STAND_IN = 0xdfff;
/** Past so many different characters, those that only a back reference could tell apart share a stand-in. */
const MAX_DISTINCT = 1024;

/** Takes a surrogate pair for one character. The automata read one unit that stands in for it; offsets stay UTF-16's. */
export class WideRegex extends Regex {
  private last: [text: string, narrow: string] = ['', ''];

  override test(text: string, charge: Charge): boolean {
    return toWideText(text) === undefined ? super.test(text, charge) : this.exec(text, 0, charge, false) !== undefined;
  }

  override exec(text: string, from: number, charge: Charge, wantGroups = true): number[] | undefined {
    const wide = toWideText(text);
    if (wide === undefined) return super.exec(text, from, charge, wantGroups);
    if (this.last[0] !== text) this.last = [text, this.withStandIns(text)];
    return super.exec(this.last[1], wide.indexAt(from), charge, wantGroups)?.map((index) => wide.offsetOf(index));
  }

  private withStandIns(text: string): string {
    const { alphabet } = this;
    const units = new Map<string | number, number>();
    return text.replace(BEYOND_PLAIN_UNITS, (char) => {
      const known = units.get(char);
      if (known !== undefined) return String.fromCharCode(known);
      const letter = alphabet.classify(char.codePointAt(0) as number);
      const key = units.size < MAX_DISTINCT ? char : letter;
      const unit = units.get(key) ?? Math.min(FIRST_STAND_IN + units.size, LAST_STAND_IN);
      units.set(key, unit);
      alphabet.assign(unit, letter);
      return String.fromCharCode(unit);
    });
  }
}
