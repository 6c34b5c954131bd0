import { Memo } from './memo.js';

/** Longer words are seldom names. */
const MAX_LENGTH = 64;

const names = new Memo((text) => {
  const keyed = Object.create(null);
  keyed[text] = true;
  return Object.keys(keyed)[0];
});

/**
 * The engine's one copy of a text that has been a property's name. Such copies are compared by address, and all
 * other strings by their characters, which makes tables of commands and variables several times slower.
 */
export function intern(text: string): string {
  return text.length > MAX_LENGTH || text.length < 2 ? text : names.get(text);
}
