// A function, command or subcommand that the text speaks of, and that is not there: most were renamed long ago.

import { builtinSignatures, namespaceOf, tailOf, withoutRoot } from '../../../interp/internal.js';
import type { Page } from '../../../roff/index.js';
import { didYouMean, outlineOf, suggestions, textOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { passagesOf } from '../../signatures/manual/prose.js';
import { Headers } from '../c/headers.js';
import { inProse } from './places.js';
import type { Input, Rule } from './rule.js';
import { demoPackage, describedPage } from './samples.js';

/** Gives the names that may be meant if `phrase` is unknown, and otherwise nothing. */
type Judge = (phrase: string) => string[] | undefined;

const functionName = /^[A-Z][a-z]+_[A-Z]\w*[a-z]\w*$/;
const qualifiedName = /^(::)?[a-z]\w*(::\w+)+$/i;
const withSubcommand = /^((?:::)?[a-z][\w:]*) ([a-z]\w+)$/;

function wordsOf(name: string): string[] {
  return name.slice(name.indexOf('_') + 1).match(/[A-Z]+(?![a-z])|[A-Z][a-z]*|\d+/g) ?? [];
}

/** The same name with another prefix, or else with one word more or less. */
function relatedFunctions(name: string, declared: string[]): string[] {
  const words = wordsOf(name);
  const twins = declared.filter((one) => one.endsWith(name.slice(name.indexOf('_'))));
  const isRelated = (one: string): boolean => {
    const [fewer, more] = [words, wordsOf(one)].sort((a, b) => a.length - b.length);
    return fewer.length > 1 && more.length - fewer.length <= 1 && fewer.every((word) => more.includes(word));
  };
  return (twins.length > 0 ? twins : declared.filter(isRelated)).slice(0, 3);
}

/** A text may speak of a family of names by their start. */
function startsSeveral(name: string, names: string[]): boolean {
  return names.filter((one) => one.startsWith(name)).length > 2;
}

/** Only the headers can tell that a function is not there, since a manual leaves some out. */
function ofFunctions({ manual, options }: Input): Judge {
  const inHeaders = [...new Headers(options.include ?? []).names].filter((name) => functionName.test(name));
  const declared = (page: Page): string[] => [
    ...page.info.names,
    ...outlineOf(page).c.declarations.map(({ name }) => name),
  ];
  const known = new Set(inHeaders.length > 0 ? [...inHeaders, ...manual.flatMap(declared)] : []);
  const prefixOf = (name: string): string => name.slice(0, name.indexOf('_'));
  const byPrefix = groupBy(inHeaders, prefixOf);
  return (phrase) => {
    const family = functionName.test(phrase) && !known.has(phrase) && byPrefix.get(prefixOf(phrase));
    return family && !startsSeveral(phrase, family) ? relatedFunctions(phrase, inHeaders) : undefined;
  };
}

/** A qualified name may also be that of a package, a variable or a command that the manual leaves out. */
function ofCommands({ manual, signatures, comparison: { surveys } }: Input): Judge {
  const bySpace = groupBy(signatures.names, namespaceOf);
  const shown = new Set(
    manual.flatMap((page) =>
      outlineOf(page).forms.flatMap(({ kind, words }) =>
        kind === 'mention' ? [] : words.map(({ text }) => withoutRoot(text)),
      ),
    ),
  );
  const packages = new Set(manual.flatMap((page) => outlineOf(page).requirements.map(({ name }) => name)));
  return (phrase) => {
    if (!qualifiedName.test(phrase)) return undefined;
    const name = withoutRoot(phrase);
    if (signatures.names.has(name) || shown.has(name) || packages.has(name) || bySpace.has(name)) return undefined;
    const tail = tailOf(name).toLowerCase();
    const meant = (bySpace.get(namespaceOf(name)) ?? []).filter((one) => {
      const [shorter, longer] = [tail, tailOf(one).toLowerCase()].sort((a, b) => a.length - b.length);
      return shorter.length > 3 && longer.includes(shorter);
    });
    const isLoaded = surveys.some(({ commands }) => meant.some((one) => commands.has(one)));
    const isThere = surveys.some((survey) =>
      [survey.commands, survey.packages, survey.otherNames].some((one) => one.has(name)),
    );
    // Without the code, a longer name may be a helper that the manual leaves out.
    const isShortened = meant.some((one) => one.length > name.length);
    return (isLoaded || isShortened) && !isThere && !startsSeveral(name, meant) ? meant.slice(0, 3) : undefined;
  };
}

/** The same two words may be a widget's command, or a subcommand that a package adds. */
function ofSubcommands({ manual, signatures }: Input): Judge {
  const isShown = (phrase: string): boolean =>
    manual.some((page) =>
      outlineOf(page).forms.some(({ kind, words }) => kind !== 'mention' && textOf(words).includes(phrase)),
    );
  const builtins = [builtinSignatures('8.6'), builtinSignatures('9.0')];
  return (phrase) => {
    const [, command, word] = withSubcommand.exec(phrase) ?? [];
    if (!command) return undefined;
    const known = [signatures.get(command)?.signature, ...builtins.map((table) => table.get(command))].filter(
      (one) => one !== undefined,
    );
    const isClosed =
      known.length > 0 &&
      known.every((one) => one.subcommands && !one.hasOtherSubcommands && !one.subcommandIndex && !one.forms?.length);
    const names = [...new Set(known.flatMap(({ subcommands }) => [...(subcommands?.keys() ?? [])]))];
    if (!isClosed || names.some((name) => name.startsWith(word)) || isShown(phrase)) return undefined;
    return suggestions(word, names).map((name) => `${command} ${name}`);
  };
}

function phrasesOn(page: Page): Set<string> {
  return new Set(passagesOf(page).flatMap(({ phrases }) => phrases));
}

const withHeader = (body: string) => ({
  files: {
    'demo.n': describedPage(body),
    'pot.h': 'int Pot_GetLidFromObj(int);\nint Pan_Heat(void);\n',
    'tclman.config.json': '{ "include": ["."] }',
  },
});

export const unknownName: Rule = {
  name: 'unknown-name',
  level: 'warning',
  hint: 'it may have been renamed or removed',
  check(input, report) {
    const judges = [ofFunctions(input), ofCommands(input), ofSubcommands(input)];
    for (const page of input.pages) {
      for (const phrase of phrasesOn(page)) {
        const meant = judges.map((judge) => judge(phrase)).find(Boolean);
        if (!meant) continue;
        for (const word of inProse(page, phrase, 'bold'))
          report.fault(word, `there is no "${phrase}"`, meant.length > 0 ? didYouMean(meant) : undefined);
      }
    }
  },
  good: [
    'See \\fBarray statistics\\fR, \\fBstring len\\fR and \\fBarray \\fIoption\\fR.',
    withHeader('Call \\fBPot_GetLidFromObj\\fR, \\fBPot_lid\\fR or \\fBOven_Heat\\fR.'),
  ],
  bad: [
    { sample: 'It is like\n\\fBarray info\\fR.', at: 'array info' },
    { sample: withHeader('First\n\\fBPot_GetLidObj\\fR.'), at: 'GetLid' },
    { sample: withHeader('First\n\\fBPot_Heat\\fR.'), at: 'Heat' },
    {
      sample: demoPackage('namespace eval demo {proc potstir {} {}}', '*demo::potstir*', '.SH USE\nCall *demo::stir*.'),
      at: 'Call',
    },
  ],
};
