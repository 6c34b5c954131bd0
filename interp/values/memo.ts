const MAX_ENTRIES = 4096;
const MAX_CHARACTERS = 16_000_000;
/** Keeping a form that is never used again costs more than making it. So a full memo takes few short texts in. */
const ADMIT_ONE_IN = 13;
const ALWAYS_ADMIT_FROM = 200;

/** The internal forms of plain strings, which have no field to keep one in. Bounded, by forgetting the older half. */
export class Memo<Form> {
  private recent = new Map<string, Form>();
  private older: Map<string, Form> | undefined = undefined;
  private characters = 0;
  private misses = 0;
  /** One text is often asked for several times in a row. */
  private last: string | undefined = undefined;
  private lastForm: Form | undefined = undefined;

  constructor(
    private readonly make: (text: string) => Form,
    private readonly maxEntries = MAX_ENTRIES,
  ) {}

  get(text: string): Form {
    if (text !== this.last) {
      this.lastForm = this.recent.get(text) ?? this.add(text);
      this.last = text;
    }
    return this.lastForm as Form;
  }

  forms(): Form[] {
    return [...this.recent.values(), ...(this.older?.values() ?? [])];
  }

  private add(text: string): Form {
    const known = this.older?.get(text);
    const form = known ?? this.make(text);
    const mayPass = known === undefined && this.older !== undefined && text.length < ALWAYS_ADMIT_FROM;
    if (mayPass && ++this.misses % ADMIT_ONE_IN !== 0) return form;
    if (this.recent.size >= this.maxEntries || this.characters > MAX_CHARACTERS) {
      this.older = this.recent;
      this.recent = new Map();
      this.characters = 0;
    }
    this.recent.set(text, form);
    this.characters += text.length;
    return form;
  }
}
