/** No script can know which words collide. */
const SEED = (Math.random() * 2 ** 32) | 0;
const NONE = 0;

/** Words that differ only in their last character, as numbered ones do, get neighbouring buckets. */
function hash(word: string): number {
  let bits = SEED;
  for (let i = 0; i < word.length - 1; i++) {
    bits = Math.imul(bits ^ word.charCodeAt(i), 0x2c1b3c6d);
    bits ^= bits >>> 15;
  }
  return (bits + word.charCodeAt(word.length - 1)) | 0;
}

/**
 * Finds the slots of very many short words. A `Map` of that size waits for memory at each key that it passes;
 * this one compares hashes, and reads a key only when they agree.
 */
export class WordTable {
  /** The first link of each chain. A link is a slot, counted from 1. */
  private buckets = new Int32Array(0);
  /** For each link, its word's hash and the next link. */
  private links = new Int32Array(0);

  /** `keys` has each word at its slot. */
  constructor(private readonly keys: readonly unknown[]) {}

  /** -1 if the word is missing. */
  slotOf(word: string): number {
    const { buckets, links, keys } = this;
    const code = hash(word);
    let link = buckets[code & (buckets.length - 1)];
    while (link !== NONE && (links[2 * link] !== code || keys[link - 1] !== word)) link = links[2 * link + 1];
    return link - 1;
  }

  add(word: string, slot: number): void {
    while (slot + 1 >= this.buckets.length) this.grow();
    this.chain(slot + 1, hash(word));
  }

  /** The slot must be in the table. */
  remove(slot: number): void {
    const { buckets, links } = this;
    const link = slot + 1;
    const bucket = links[2 * link] & (buckets.length - 1);
    let before = buckets[bucket];
    if (before === link) buckets[bucket] = links[2 * link + 1];
    else {
      while (links[2 * before + 1] !== link) before = links[2 * before + 1];
      links[2 * before + 1] = links[2 * link + 1];
    }
  }

  private chain(link: number, code: number): void {
    const { buckets, links } = this;
    const bucket = code & (buckets.length - 1);
    links[2 * link] = code;
    links[2 * link + 1] = buckets[bucket];
    buckets[bucket] = link;
  }

  private grow(): void {
    const { buckets, links } = this;
    this.buckets = new Int32Array(2 * buckets.length || 1);
    this.links = new Int32Array(2 * this.buckets.length);
    for (let bucket = 0; bucket < buckets.length; bucket++) {
      for (let link = buckets[bucket]; link !== NONE; link = links[2 * link + 1]) this.chain(link, links[2 * link]);
    }
  }
}
