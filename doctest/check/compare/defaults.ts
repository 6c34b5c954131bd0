// The default that a page states for an argument, against that of the procedure.
import type { Nodes } from 'mdast';
import { type Form, linesOf, type Word } from '../../../roff/internal.js';
import { type Finding, finding } from '../finding.js';
import type { Binding, Match } from './binding.js';

/** A sentence has marks around it and its words. */
function bare(text: string): string {
  return text.replace(/^[("'`?]+|[)"'`?.,;:]+$/g, '');
}

function paragraphsIn(node: Nodes): Nodes[] {
  if (node.type === 'paragraph') return [node];
  return 'children' in node && node.type !== 'definitionList' ? node.children.flatMap(paragraphsIn) : [];
}

function sentencesOf({ description }: Form, { page }: Binding): Word[][] {
  return description.flatMap(paragraphsIn).flatMap((paragraph) => {
    const sentences: Word[][] = [[]];
    for (const word of linesOf(page, paragraph).flat()) {
      sentences[sentences.length - 1].push(word);
      if (/[.;]\)?$/.test(word.text) && !/^\(?(i\.e|e\.g)\.$/.test(word.text)) sentences.push([]);
    }
    return sentences;
  });
}

/** What may stand between `default` and the value. `@` is the name of an argument. */
const toValue =
  /^(defaults? to|default:?|default( value)?( (for|of)( the)? @( argument| parameter)?)? is|default( value)? of)$/;
/** After these the value is part of a longer phrase, or is in some unit. */
const goesOn =
  /^(%|percent|or|if|for|on|when|unless|times|plus|minus|[*/+x-]|.*(sec|second|minute|hour|day|byte|bit)s?|ms|[kmg]i?b?)$/i;

const truths = new Map(Object.entries({ true: 1, yes: 1, on: 1, false: 0, no: 0, off: 0 }));

function numberIn(text: string): number | undefined {
  return (
    truths.get(text.toLowerCase()) ?? (text.trim() === '' || Number.isNaN(Number(text)) ? undefined : Number(text))
  );
}

/** A number is held to a number and a word to a word. Anything else may be another way to write the same. */
function differs(stated: Word, real: string): boolean {
  const text = bare(stated.text);
  const [a, b] = [numberIn(text), numberIn(real)];
  if (a !== undefined || b !== undefined) return a !== undefined && b !== undefined && a !== b;
  const isLiteral = stated.font === 'bold' || /^"[^"]+"/.test(stated.text);
  return (
    isLiteral && [text, real].every((one) => /^[a-z][\w-]*$/i.test(one)) && text.toLowerCase() !== real.toLowerCase()
  );
}

/** The value that a sentence gives as a default, if it gives just one. */
function statedIn(sentence: Word[], isName: (word: Word) => boolean): Word | undefined {
  const texts = sentence.map((word) => (isName(word) ? '@' : word.text.replace(/^\(|,$/g, '').toLowerCase()));
  const starts = texts.flatMap((text, index) => (/^defaults?:?$/.test(text) ? index : []));
  if (starts.length !== 1) return undefined;
  const [start] = starts;
  const end = texts.findLastIndex(
    (_, at) => at > start && at < start + 9 && toValue.test(texts.slice(start, at).join(' ')),
  );
  const isWhole = end > 0 && (/[).,;]$/.test(sentence[end].text) || !goesOn.test(bare(texts[end + 1] ?? '')));
  return isWhole && texts[end] !== '@' ? sentence[end] : undefined;
}

/** By the name that the page gives each argument. A sentence is about the only argument that it names. */
function statedDefaults({ form, args = [] }: Match, binding: Binding): [string, Word][] {
  const names = args
    .filter(({ font }) => font !== 'bold' || form.kind === 'heading')
    .map(({ text }) => bare(text).toLowerCase());
  const nameOf = (word: Word): string | undefined =>
    word.font === 'plain' ? undefined : names.find((name) => name === bare(word.text).toLowerCase());
  const statements = (about: Form, subject?: string): [string, Word][] =>
    sentencesOf(about, binding).flatMap((sentence): [string, Word][] => {
      const value = statedIn(sentence, (word) => nameOf(word) !== undefined);
      const named = new Set([subject ?? [], sentence.flatMap((word) => nameOf(word) ?? [])].flat());
      const isOfOption = sentence.some(({ text }) => /^-[a-z]/i.test(bare(text)));
      return value && named.size === 1 && !isOfOption ? [[[...named][0], value]] : [];
    });
  const entries = binding.forms.filter(
    ({ parent, kind, words }) => parent === form && kind === 'entry' && !words[0].text.startsWith('-'),
  );
  const options = binding.forms.filter(
    ({ parent, kind, words }) => parent === form && kind === 'entry' && /^-\w+$/.test(words[0].text),
  );
  const isAlone = (option: Form): boolean =>
    options.every((other) => other === option || other.description[0] !== option.description[0]);
  return [
    ...options.filter(isAlone).flatMap((option) => {
      const values = sentencesOf(option, binding).flatMap((sentence) => {
        const isOfOther = sentence.some((word) => nameOf(word) !== undefined || /^-[a-z]/i.test(bare(word.text)));
        return isOfOther ? [] : (statedIn(sentence, () => false) ?? []);
      });
      return values.length === 1 ? [[option.words[0].text, values[0]] satisfies [string, Word]] : [];
    }),
    ...statements(form),
    ...entries.flatMap((entry) => {
      const named = entry.words.flatMap((word) => nameOf(word) ?? []);
      return named.length === 1 ? statements(entry, named[0]) : [];
    }),
  ];
}

/** The page may have its own name for a parameter. If it shows them all, the place tells which is meant. */
function parameterFor(name: string, { command, args = [] }: Match): string | undefined {
  const before = bare(args[args.findIndex(({ text }) => bare(text).toLowerCase() === name) - 1]?.text ?? '');
  const option = [name, before].find((one) => one.startsWith('-'));
  if (option) return option;
  const real = (command.signature.usage ?? '').split(' ').map(bare);
  const place = args.length === real.length ? args.findIndex(({ text }) => bare(text).toLowerCase() === name) : -1;
  return real.find((one) => one.toLowerCase() === name) ?? real[place];
}

export function defaultFindings(binding: Binding, isIgnored: (label: string) => boolean): Finding[] {
  const calls = binding.matches.filter(
    ({ args, command, label }) => args && command.signature.defaults?.size && !isIgnored(label),
  );
  const findings = calls.flatMap((match) =>
    statedDefaults(match, binding).flatMap(([name, stated]) => {
      const parameter = parameterFor(name, match);
      const real = match.command.signature.defaults?.get(parameter ?? '');
      if (real === undefined || !differs(stated, real)) return [];
      const message = `"${match.label}" is documented with the default ${bare(stated.text)} for ${name}, but has ${real}`;
      return finding(
        'default-mismatch',
        stated,
        message,
        parameter?.startsWith('-')
          ? `its body starts ${parameter} at ${real}`
          : `its parameter is {${parameter} ${real}}`,
      );
    }),
  );
  // Stacked tags share one description.
  return [...new Map(findings.map((one) => [`${one.line} ${one.column}`, one])).values()];
}
