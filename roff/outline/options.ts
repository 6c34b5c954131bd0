// The options that a page lists: `.OP`, `.SO`, and entries whose tag starts with a dash.
import type { Page } from '../page.js';
import type { StandardOptions } from '../tree.js';
import type { Form } from './forms.js';
import type { Word } from './words.js';

export interface Option {
  /** Its name and synonyms, each with the dash: `-borderwidth or -bd`. */
  names: string[];
  /** The words of its tag that stand for its value. */
  value: Word[];
  /** It comes from `.OP`, so it is a widget's and takes one value, which the tag does not show. */
  isWidgetOption: boolean;
  form: Form;
}

const optionWord = /^[?[]?(-[a-z0-9][\w-]*|--)[?\]]?[,:]?$/i;

function optionIn(form: Form): Option[] {
  const names: string[] = [];
  const value: Word[] = [];
  for (const word of form.words) {
    const parts = word.text.split(/[|/](?=-)/).map((part) => optionWord.exec(part)?.[1]);
    if (parts.every((name) => name !== undefined)) names.push(...parts);
    else if (names.length === 0) return [];
    else if (!/^(or|and|\||,)$/.test(word.text)) value.push(word);
  }
  return [{ names, value, isWidgetOption: form.term?.option !== undefined, form }];
}

export function optionsOf(forms: Form[]): Option[] {
  return forms.flatMap((form) => (form.kind === 'entry' || form.kind === 'heading' ? optionIn(form) : []));
}

export function standardOptionsOf({ tree }: Page): StandardOptions[] {
  return tree.children.filter((node) => node.type === 'standardOptions');
}
