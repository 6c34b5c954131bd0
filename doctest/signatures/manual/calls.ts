// Splits each call that a page shows into who is called, the subcommands, and the arguments.
import type { Page } from '../../../roff/index.js';
import { type Form, headOf, isAboutOtherThings, outlineOf, type Word } from '../../../roff/internal.js';

export interface Call {
  page: Page;
  form: Form;
  /** A command's name. For a method it is the object's stand-in, as `standInKey` gives it. */
  head: string;
  isMethod: boolean;
  /** The subcommands after the head. */
  path: string[];
  /** Undefined if the form gives only the name, and leaves the arguments to prose. */
  args: Word[] | undefined;
  /** No font tells its keywords from its placeholders, as in a code span. */
  isUnmarked: boolean;
}

const subcommandWord = /^(?!-[a-z])[^\s?[\]{}()<"|$.,][^\s[\]{}()"|,]*$|^<[-=]+$/i;
const MOST_LEVELS = 8;
const usualStandIn = /^(obj(ect)?|[a-z]+(Name|Obj|Object|Cmd))$/;

/** `pathName`, `pathname` and `$pathName` are one stand-in. */
export function standInKey(text: string): string {
  return text.replace(/[$<>?[\]]/g, '').toLowerCase();
}

export function isWidgetPath(placeholder: string): boolean {
  return /^((widget|window|win)?_?path(name)?|w|win|widget)$/i.test(placeholder);
}

/** As in `wm option window`. */
export function standsForSubcommand(text: string): boolean {
  return /^((sub-?)?(command|cmd)|option|method|op|operation|action)(name)?$/i.test(text);
}

function isStandIn({ words: [head, next] }: Form, page: Page, italics: Set<string>): boolean {
  if (head.font === 'italic' || /^(\$\w+|<\w+>)$/.test(head.text)) return true;
  const isNamed = outlineOf(page).commands.names.includes(head.text);
  return next !== undefined && !isNamed && (italics.has(head.text) || usualStandIn.test(head.text));
}

/** How many of `words` are subcommands. */
function pathLength(words: Word[], isMethod: boolean, isUnmarked: boolean): number {
  const end = words.findIndex(({ text, font }, index) => {
    if (index === MOST_LEVELS || !subcommandWord.test(text) || text.includes('..')) return true;
    if (isUnmarked) return index > 0 || /^[A-Z]/.test(text) || standsForSubcommand(text);
    // Generated pages set a method in no font, and its stand-in in bold.
    if (font === 'plain') return index > 0 || !(isMethod || /^(new|create)$/.test(text));
    return font === 'italic' || (/^(option|method)$/.test(text) && words[index + 1]?.font !== 'bold');
  });
  return end < 0 ? words.length : end;
}

/** A page about `itcl::delete` may call it `delete`. */
function fullName(name: string, { info }: Page): string {
  const names = info.names.map((one) => one.replace(/^::/, ''));
  return names.includes(name) ? name : (names.find((one) => one.endsWith(`::${name}`)) ?? name);
}

function callOf(page: Page, form: Form, italics: Set<string>): Call {
  const isMethod = isStandIn(form, page, italics);
  // A heading may go on in prose after its code.
  const words = form.words.slice(1).filter(({ font }) => form.kind !== 'heading' || font !== 'plain');
  const isUnmarked = italics.size === 0 && form.words.every(({ font }) => font === form.words[0].font);
  const length = pathLength(words, isMethod, isUnmarked || (italics.size === 0 && form.kind === 'heading'));
  const head = isMethod ? standInKey(form.words[0].text) : fullName(headOf(form), page);
  const path = words.slice(0, length).map(({ text }) => text);
  return { page, form, head, isMethod, path, args: words.slice(length), isUnmarked: isUnmarked || italics.size === 0 };
}

/** Without fonts, the word after a command is a subcommand only if other calls have other words there. */
function settleUnmarked(call: Call, calls: Call[]): Call {
  if (!call.isUnmarked || call.isMethod || call.path.length === 0) return call;
  const hasRival = calls.some(({ head, path }) => head === call.head && path.length > 0 && path[0] !== call.path[0]);
  const args = [...call.form.words.slice(1, 1 + call.path.length), ...(call.args ?? [])];
  return hasRival ? call : { ...call, path: [], args };
}

/** A list item that repeats a line of SYNOPSIS is that call's entry. */
function callForms(page: Page): Form[] {
  const { forms } = outlineOf(page);
  const textOf = ({ words }: Form): string => words.map(({ text }) => text).join(' ');
  const synopsis = new Set(forms.filter(({ kind }) => kind === 'synopsis').map(textOf));
  const isCall = (form: Form): boolean =>
    form.kind !== 'mention' || (form.description.length > 0 && synopsis.has(textOf(form)));
  return forms.filter((form) => isCall(form) && !isAboutOtherThings(form));
}

function readCalls(page: Page): Call[] {
  const forms = callForms(page);
  const words = forms.flatMap((form) => form.words);
  const italics = new Set(words.filter(({ font }) => font === 'italic').map(({ text }) => text.replaceAll('?', '')));
  const all = forms.filter((form) => !form.words[0].text.startsWith('-')).map((form) => callOf(page, form, italics));
  const calls = all.map((call) => settleUnmarked(call, all));
  // Plain words after a tag may be prose, and a list of bare names says nothing of arguments.
  const isMarked = ({ args = [], form }: Call): boolean =>
    args.some(({ font, text }) => form.kind === 'synopsis' || font !== 'plain' || text.includes('?'));
  const lists = new Set(calls.filter(isMarked).map(({ form }) => form.list));
  return calls.map((call) => {
    const showsArguments = call.args?.length === 0 ? lists.has(call.form.list) : isMarked(call);
    return showsArguments ? call : { ...call, args: undefined };
  });
}

const pageCalls = new WeakMap<Page, Call[]>();

export function callsOf(page: Page): Call[] {
  const calls = pageCalls.get(page) ?? readCalls(page);
  pageCalls.set(page, calls);
  return calls;
}

/** Whether the command is the page's own. A page may also extend or just mention one that is documented elsewhere. */
export function isHome({ page, head, isMethod }: Call): boolean {
  const { info } = page;
  const names = [
    info.title,
    ...info.names,
    ...outlineOf(page)
      .requirements.slice(-1)
      .map(({ name }) => name),
  ];
  return isMethod || names.some((name) => name.replace(/^::/, '') === head || head.startsWith(`${name}::`));
}
