// The commands of doctools: how each is called, and what it expands to.
import type { Quoting } from '../tree.js';
import { drawingFile } from './include.js';
import { type State, spend, warn } from './state.js';
import {
  type Extent,
  endOf,
  implied,
  inFont,
  type Mark,
  type Run,
  sliceRun,
  startOf,
  type Token,
  textOf,
} from './tokens.js';

export interface Call extends Extent {
  name: string;
  args: Token[][];
  /** Of the text that the command stands in. */
  quoting: Quoting;
}

export interface Command {
  /** Its arguments, as Tcl's messages show them. */
  usage: string;
  least: number;
  most: number;
  expand(call: Call, state: State): Token[];
}

/** A run takes far more memory than a character, so a variable's runs count for more against the limit. */
const RUN_COST = 16;

function command(usage: string, expand: Command['expand']): Command {
  const words = usage.split(' ').filter(Boolean);
  const least = words.filter((word) => /^\w+$/.test(word)).length;
  return { usage, least, most: usage.includes('...') ? Infinity : words.length, expand };
}

function markOf({ file, start, end }: Extent, name: string, args: Run[][] = []): Mark {
  return { kind: 'mark', name, args, file, start, end };
}

/** A command that is left for the tree's builder. Structure inside its arguments comes after it. */
function structure(usage: string, name?: string): Command {
  return command(usage, (call) => {
    const args = call.args.map((tokens) => tokens.filter((token) => token.kind === 'run'));
    return [markOf(call, name ?? call.name, args), ...call.args.flat().filter((token) => token.kind === 'mark')];
  });
}

function character(text: string): Command {
  return command('', (call) => [{ ...implied(text, call), quoting: call.quoting }]);
}

function between(before: string, tokens: Token[], after: string, call: Call): Token[] {
  return [implied(before, startOf(call)), ...tokens, implied(after, endOf(call))];
}

function withRuns(tokens: Token[], fields: Partial<Run>): Token[] {
  return tokens.map((token) => (token.kind === 'run' ? { ...token, ...fields } : token));
}

/** The address is shown right after the label, so a blank there would come between it and what follows. */
function withoutLastBlanks(tokens: Token[]): Token[] {
  const last = tokens.at(-1);
  return last?.kind === 'run' ? tokens.with(-1, sliceRun(last, 0, last.text.trimEnd().length)) : tokens;
}

function uri(call: Call): Token[] {
  const [address, label = []] = call.args.map(withoutLastBlanks);
  const url = textOf(address).trim();
  const shown = inFont('italic', textOf(label) ? label : address);
  if (/^(?:(?:https?|ftp):\/\/|mailto:)\S+$/i.test(url)) return withRuns(shown, { url });
  // Any other address is relative to a site that is not ours, or is only an example of one.
  return textOf(label) ? [...shown, implied(` [${url}]`, endOf(call))] : shown;
}

function sectref(call: Call): Token[] {
  const [id, label = ''] = call.args.map(textOf);
  return [{ ...implied(label || id, call, 'bold'), section: { id, hasLabel: label !== '' } }];
}

/** A value is placed where it is used, and is never rewritten there: other pages may give the variable another. */
function vset(call: Call, state: State): Token[] {
  const name = textOf(call.args[0]);
  if (call.args.length > 1) {
    state.variables.set(name, call.args[1]);
    return [];
  }
  const value = state.variables.get(name);
  // Many pages include one file, and only some may forget the variable.
  const by = call.file.included ? ` by ${state.path}` : '';
  const { file, start, end } = call;
  if (!value) {
    warn(state, 'bad-markup', `the variable "${name}" is not set${by}`, call);
    state.unset.push({ name, file: file.included, ...file.point(start) });
  }
  const tokens = value ?? [implied(name, call)];
  const held = tokens.flatMap((token) => (token.kind === 'mark' ? token.args.flat() : token));
  spend(state, textOf(held), call, RUN_COST * (tokens.length + held.length));
  return withRuns(tokens, { file, start, end, exact: false, quoting: 'none' });
}

/** A picture is shown by the drawing in text that is kept with it, or else named. */
function image(call: Call, state: State): Token[] {
  const drawing = drawingFile(state, textOf(call.args[0]), call);
  if (drawing) return [markOf(call, 'drawing', [[implied(drawing.text, call)]])];
  return [implied(`IMAGE: ${call.args.map(textOf).join(' ')}`, call)];
}

/** Text between commands has no escapes, so authors borrow Tcl's: `[subst \u00ae]`. The parser has done the work by now. */
function subst(call: Call, state: State): Token[] {
  if (/[\\$[]/.test(textOf(call.args[0])))
    warn(state, 'bad-markup', 'the text of [subst] is shown as it stands: only an escape outside braces is read', call);
  return call.args[0];
}

function comment(call: Call): Token[] {
  const text = textOf(call.args[0]);
  return /^\s*doctest:/.test(text) ? [markOf(call, 'directive', [[implied(text, call)]])] : [];
}

function each(names: string, one: Command): [string, Command][] {
  return names.split(' ').map((name) => [name, one]);
}

const bold = command('text', ({ args }) => inFont('bold', args[0]));
const italic = command('text', ({ args }) => inFont('italic', args[0]));

/** `include` is not here, since it is part of expanding a file. Old names stand beside the new. */
export const commands = new Map<string, Command>([
  ...each('class cmd const fun method namespace option package sectref-external syscmd type var widget', bold),
  ...each('arg emph manpage strong term', italic),
  ...each('moddesc titledesc copyright category', structure('text')),
  ...each('description manpage_end list_end enum example_begin example_end', structure('')),
  ...each('section subsection', structure('title ?id?')),
  ...each('see_also keywords usage', structure('?word ...?')),
  ...each('para nl', structure('', 'para')),
  ...each('item bullet', structure('', 'item')),
  ...each('def lst_item list_item listitem lstitem', structure('?text?', 'def')),
  ...Object.entries({
    manpage_begin: structure('title section version'),
    require: structure('package ?version?'),
    list_begin: structure('type ?hint?'),
    call: structure('command ?word ...?'),
    arg_def: structure('type name ?mode?'),
    cmd_def: structure('command'),
    opt_def: structure('name ?argument?'),
    tkoption_def: structure('name dbName dbClass'),
    example: command('code', (call) => [markOf(call, 'example_begin'), ...call.args[0], markOf(call, 'example_end')]),
    opt: command('text', (call) => between('?', call.args[0], '?', call)),
    file: command('text', (call) => between('"', inFont('italic', call.args[0]), '"', call)),
    image: command('name ?label?', image),
    uri: command('address ?label?', uri),
    sectref: command('id ?label?', sectref),
    vset: command('name ?value?', vset),
    comment: command('text', comment),
    subst: command('text', subst),
    lb: character('['),
    rb: character(']'),
    mdash: character('—'),
    ndash: character('–'),
  }),
]);
