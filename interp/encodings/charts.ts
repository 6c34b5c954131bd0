// Ways to make a chart. Most are read out of the platform's TextDecoder, so that none has to be shipped.
import type { Aliases, Chart } from './table.js';

export type Span = [first: number, last: number];

/** What a decoder gives for an unassigned code: the replacement character, or one for private use. */
const UNASSIGNED = /[\ufffd\ue000-\uf8fe]/;

export function codesIn(...spans: Span[]): number[] {
  return spans.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
}

/** Every code of two bytes, one from each list. */
export function pairs(leads: number[], trails: number[]): number[] {
  return leads.flatMap((lead) => trails.map((trail) => (lead << 8) | trail));
}

/** The bytes up to `last` stand for themselves. */
export function identical(last: number): Chart {
  return new Map(codesIn([0, last]).map((code) => [code, String.fromCharCode(code)]));
}

/** Consecutive codes for the characters of `text`. */
export function run(first: number, text: string): Chart {
  return new Map(Array.from(text, (char, offset) => [first + offset, char]));
}

/** Later charts win. */
export function merge(...charts: Chart[]): Chart {
  return new Map(charts.flatMap((chart) => [...chart]));
}

/** What the platform's encoding `label` makes of each code, after the bytes `prefix`. */
export function derive(label: string, codes: number[], prefix: number[] = []): Chart {
  const decoder = new TextDecoder(label);
  const chart: Chart = new Map();
  for (const code of codes) {
    const bytes = Uint8Array.from(code > 0xff ? [...prefix, code >> 8, code] : [code]);
    // Unless it streams, Node takes windows-1252 for Latin-1.
    const char = decoder.decode(bytes, { stream: true }) + decoder.decode();
    if (char.length === 1 && !UNASSIGNED.test(char)) chart.set(code, char);
  }
  return chart;
}

/** The 7-bit form of a set that EUC writes with the high bits on. */
export function withoutHighBits(chart: Chart): Chart {
  return new Map(Array.from(chart, ([code, char]) => [code & 0x7f7f, char]));
}

export function counterparts(from: string, to: string): Aliases {
  return new Map(Array.from(from, (char, index) => [char, to[index]]));
}

export function respell(chart: Chart, spellings: Aliases): Chart {
  return new Map(Array.from(chart, ([code, char]) => [code, spellings.get(char) ?? char]));
}
