// Ways to make a chart. Most are read out of the platform's TextDecoder, so that none has to be shipped.
import type { Aliases, Chart } from './table.js';

export type Span = [first: number, last: number];

/** What a decoder gives for an unassigned code: the replacement character, or one for private use. */
const UNASSIGNED = /[\ufffd\ue000-\uf8fe]/;
const NEWLINE = 0x0a;

export function codesIn(...spans: Span[]): number[] {
  const codes: number[] = [];
  for (const [first, last] of spans) for (let code = first; code <= last; code++) codes.push(code);
  return codes;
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
  const merged: Chart = new Map();
  for (const chart of charts) chart.forEach((char, code) => void merged.set(code, char));
  return merged;
}

/** What the platform's encoding `label` makes of each code, after the bytes `prefix`. No code may be ASCII. */
export function derive(label: string, codes: number[], prefix: number[] = []): Chart {
  // One code a line, since a call to the decoder costs much more than a character does.
  const bytes: number[] = [];
  for (const code of codes) {
    if (code > 0xff) bytes.push(...prefix, code >> 8);
    bytes.push(code & 0xff, NEWLINE);
  }
  // Unless it streams, Node takes windows-1252 for Latin-1.
  const lines = new TextDecoder(label).decode(new Uint8Array(bytes), { stream: true }).split('\n');
  const chart: Chart = new Map();
  codes.forEach((code, index) => {
    if (lines[index].length === 1 && !UNASSIGNED.test(lines[index])) chart.set(code, lines[index]);
  });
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
  const respelled: Chart = new Map();
  chart.forEach((char, code) => void respelled.set(code, spellings.get(char) ?? char));
  return respelled;
}
