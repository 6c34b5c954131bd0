import { type CodeTest, characterClasses } from '../../values/unicode.js';

const { control, wordchar: word, ...shared } = characterClasses;
const classes: Record<string, CodeTest> = {
  ...shared,
  blank: (code) => code === 9 || code === 32,
  cntrl: control,
  print: (code) => shared.print(code) || (code > 13 && shared.space(code)),
};

export const { alnum, alpha, digit, space } = shared;
export { word };
export const NEWLINE = 10;

/** The class that `[:name:]` stands for. Without case, Tcl widens `upper` and `lower` to letters and digits. */
export function namedClass(name: string, nocase: boolean): CodeTest | undefined {
  if (nocase && (name === 'upper' || name === 'lower')) return alnum;
  return Object.hasOwn(classes, name) ? classes[name] : undefined;
}

export function lowerCase(code: number): number {
  return codeOf(String.fromCodePoint(code).toLowerCase());
}

function upperCase(code: number): number {
  const character = String.fromCodePoint(code);
  const upper = character.toUpperCase();
  return upper.length === character.length ? codeOf(upper) : code;
}

export function codeOf(character: string): number {
  return character.codePointAt(0) as number;
}

/** A set of characters, by their codes. */
export class CharSet {
  /** Pairs of first and last code. */
  readonly ranges: number[] = [];
  private readonly classes: CodeTest[] = [];
  private negated = false;

  constructor(private readonly nocase = false) {}

  add(first: number, last = first): this {
    this.ranges.push(first, last);
    return this;
  }

  addClass(members: CodeTest): this {
    this.classes.push(members);
    return this;
  }

  negate(exceptNewline: boolean): this {
    this.negated = true;
    return exceptNewline ? this.add(NEWLINE) : this;
  }

  has(code: number): boolean {
    const listed =
      this.inRanges(code) ||
      (this.nocase && (this.inRanges(lowerCase(code)) || this.inRanges(upperCase(code)))) ||
      this.classes.some((members) => members(code));
    return listed !== this.negated;
  }

  /** The one character in the set, if it plainly has just one, and that is a unit that stands for itself. */
  only(): string | undefined {
    const { ranges } = this;
    const single = !this.negated && !this.nocase && this.classes.length === 0 && ranges.length === 2;
    return single && ranges[0] === ranges[1] && ranges[0] < 0xd800 ? String.fromCharCode(ranges[0]) : undefined;
  }

  private inRanges(code: number): boolean {
    const { ranges } = this;
    for (let i = 0; i < ranges.length; i += 2) if (code >= ranges[i] && code <= ranges[i + 1]) return true;
    return false;
  }
}
