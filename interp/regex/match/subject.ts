/** Counts steps against a limit, and may throw to end a match. */
export type Charge = (steps: number) => void;

/** Reading a character with a small pattern is one unit of work. */
const WORK_PER_STEP = 16;
export const WORK_BETWEEN_CHARGES = 1024;

/** The text of one search. It is matched as if it began at `origin`. */
export class Subject {
  readonly origin: number;
  /** Whether `^` matches at the origin. */
  readonly startsLine: boolean;
  private work = 0;

  constructor(
    readonly text: string,
    from: number,
    private readonly charge: Charge,
  ) {
    this.origin = Math.min(from, text.length);
    this.startsLine = from === 0 || (from <= text.length && text.charCodeAt(from - 1) === 10);
  }

  /** The amount must depend on the pattern and the text alone, never on what is cached. */
  spend(work: number): void {
    this.work += work;
    if (this.work < WORK_BETWEEN_CHARGES) return;
    const steps = Math.floor(this.work / WORK_PER_STEP);
    this.work = 0;
    this.charge(steps);
  }
}
