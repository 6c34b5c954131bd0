const MAX_ENTRIES = 4096;
const MAX_CHARACTERS = 16_000_000;

/** The internal forms of plain strings, which have no field to keep one in. Bounded, by forgetting the older half. */
export class Memo<Form> {
  private recent = new Map<string, Form>();
  private older: Map<string, Form> | undefined = undefined;
  private characters = 0;

  constructor(private readonly make: (text: string) => Form) {}

  get(text: string): Form {
    return this.recent.get(text) ?? this.add(text);
  }

  private add(text: string): Form {
    const form = this.older?.get(text) ?? this.make(text);
    if (this.recent.size >= MAX_ENTRIES || this.characters > MAX_CHARACTERS) {
      this.older = this.recent;
      this.recent = new Map();
      this.characters = 0;
    }
    this.recent.set(text, form);
    this.characters += text.length;
    return form;
  }
}
