// What each role of an argument adds to the outline: a nested script, a definition, or the use of a variable.
import type { Role } from '../signatures/signature.js';
import { namespaceOf, qualified } from '../syntax/names.js';
import { elementsOf, inside, parametersOf } from './elements.js';
import { readOperands } from './operands.js';
import { type Body, type Call, type Definition, type OutlineWord, type Scope, wordWithRole } from './outline.js';
import type { OutlineReader } from './read.js';

type Reader = (reader: OutlineReader, word: OutlineWord, call: Call) => void;

function newScope(kind: Scope['kind'], namespace: string, definition?: Definition): Scope {
  const scope: Scope = { kind, namespace, definition, variables: [], calls: [] };
  if (definition) definition.scope = scope;
  return scope;
}

function bodyOf(word: OutlineWord, parent: Call, changes: Partial<Body> = {}): Body {
  const { start, end } = inside(word);
  const { role = word.role ?? 'presumed', scope = parent.body.scope, isImmediate = false } = changes;
  const { isGuarded = parent.body.isGuarded, isPresumed = parent.body.isPresumed } = changes;
  return { start, end, role, parent, scope, isImmediate, isGuarded, isPresumed };
}

/** Only where the source of a word is its value can places in it be told. */
function isVerbatim({ source }: OutlineReader, word: OutlineWord): boolean {
  return word.text !== undefined && (word.quoting === 'braces' || !source.slice(word.start, word.end).includes('\\'));
}

function readScript(reader: OutlineReader, word: OutlineWord, body: Body): void {
  const isPrefix = word.role === 'commandPrefix';
  const [maker, ...words] = word.call?.words ?? [];
  if (maker?.text === 'list' && words.length > 0) reader.derivedCall(words, body, isPrefix);
  // A lone dash stands for the next script, in `switch` and `try`.
  else if (isVerbatim(reader, word) && word.text !== '-') reader.script(body, isPrefix);
}

function scriptIn(changes: (call: Call) => Partial<Body>): Reader {
  return (reader, word, call) => readScript(reader, word, bodyOf(word, call, changes(call)));
}

function define({ outline }: OutlineReader, definition: Definition): Definition {
  outline.definitions.push(definition);
  return definition;
}

function fullName(word: OutlineWord | undefined, { body }: Call): string | undefined {
  return word?.text === undefined ? undefined : qualified(word.text, body.scope.namespace);
}

function readRoutine(
  reader: OutlineReader,
  word: OutlineWord,
  list: OutlineWord | undefined,
  routine: Definition,
): void {
  const { kind, name = '', call } = routine;
  const namespace = kind === 'procedure' && name ? namespaceOf(name) : call.body.scope.namespace;
  const scope = newScope(kind === 'method' ? 'method' : 'procedure', namespace, define(reader, routine));
  const body = bodyOf(word, call, { scope });
  routine.parameters = list ? parametersOf(reader.source, list) : [];
  for (const { name, start, end } of routine.parameters ?? [{ ...word, name: undefined }]) {
    reader.use({ name, start, end, role: 'parameters', call, body });
  }
  readScript(reader, word, body);
}

/** `oo::class create` names a new class, and `oo::define` one that is there. */
function classBody(reader: OutlineReader, word: OutlineWord, call: Call): Body {
  const { scope: outer, isImmediate } = call.body;
  const name = fullName(wordWithRole(call, 'newCommand') ?? wordWithRole(call, 'changedCommand'), call);
  const scope = newScope('class', outer.namespace, define(reader, { kind: 'class', name, call }));
  return bodyOf(word, call, { scope, isImmediate });
}

function readElements(reader: OutlineReader, word: OutlineWord, call: Call): OutlineWord[] {
  const elements = isVerbatim(reader, word) ? elementsOf(reader.source, word) : [];
  if (Array.isArray(elements)) return elements;
  reader.outline.problems.push({ ...elements, commandStart: call.start, body: bodyOf(word, call) });
  return [];
}

/** The variable's name may be plain where its index is computed. */
const readVariable: Reader = (reader, { start, end, role, text, prefix }, call) => {
  const parenthesis = prefix.indexOf('(');
  const name = parenthesis < 0 ? text : prefix.slice(0, parenthesis);
  if (role) reader.use({ name, start, end, role, call, body: call.body });
};

const later = scriptIn(({ body }) => ({ scope: newScope('global', body.scope.namespace) }));

const readers: Partial<Record<Role, Reader>> = {
  script: scriptIn(() => ({})),
  guardedScript: scriptIn(() => ({ isGuarded: true })),
  callback: later,
  commandPrefix: later,
  foreignScript: scriptIn(({ body }) => ({ scope: newScope('foreign', body.scope.namespace), isPresumed: true })),
  expression(reader, word, call) {
    if (!isVerbatim(reader, word)) return;
    const body = bodyOf(word, call);
    const { parts, ...found } = readOperands(reader.source.slice(body.start, body.end), body.start);
    reader.outline.expressions.push({ ...inside(word), ...found, body });
    reader.substitutions(parts, body.start, call, body);
  },
  arms(reader, word, call) {
    const arms = readElements(reader, word, call);
    if (arms.length % 2 === 1) {
      const problem = { message: 'extra switch pattern with no body', at: arms[arms.length - 1].start };
      reader.outline.problems.push({ ...problem, commandStart: call.start, body: bodyOf(word, call) });
      return;
    }
    for (const arm of arms.filter((_, index) => index % 2 === 1)) {
      readScript(reader, arm, bodyOf(arm, call, { role: 'script' }));
    }
  },
  namespaceBody(reader, word, call) {
    const name = fullName(wordWithRole(call, 'namespaceName'), call);
    const definition = define(reader, { kind: 'namespace', name, call });
    const scope = newScope(name === '' ? 'global' : 'namespace', name ?? call.body.scope.namespace, definition);
    readScript(reader, word, bodyOf(word, call, { scope, isImmediate: call.body.isImmediate }));
  },
  procedureBody(reader, word, call) {
    const name = fullName(wordWithRole(call, 'newCommand'), call);
    readRoutine(reader, word, wordWithRole(call, 'parameters'), { kind: 'procedure', name, call });
  },
  methodBody(reader, word, call) {
    const name = (wordWithRole(call, 'methodName') ?? call.words[0]).text;
    const owner = call.body.scope.definition;
    readRoutine(reader, word, wordWithRole(call, 'parameters'), { kind: 'method', name, call, owner });
  },
  lambda(reader, word, call) {
    const [parameters, body] = readElements(reader, word, call);
    if (body)
      readRoutine(reader, { ...body, role: 'lambda' }, parameters, { kind: 'procedure', name: undefined, call });
  },
  classBody: (reader, word, call) => readScript(reader, word, classBody(reader, word, call)),
  definitionCall(reader, word, call) {
    reader.derivedCall(call.words.slice(call.words.indexOf(word)), classBody(reader, word, call));
  },
  call(reader, word, call) {
    const isPrefix = call.args.length === call.words.length;
    reader.derivedCall(call.words.slice(call.words.indexOf(word)), bodyOf(word, call), isPrefix);
  },
  newCommand(reader, word, call) {
    const hasBody = wordWithRole(call, 'procedureBody') ?? wordWithRole(call, 'classBody');
    if (!hasBody && word.text !== '') define(reader, { kind: 'command', name: fullName(word, call), call });
  },
  writtenVariables(reader, word, call) {
    for (const element of word.text === undefined ? [word] : readElements(reader, word, call)) {
      readVariable(reader, { ...element, role: 'writtenVariable' }, call);
    }
  },
  writtenVariable: readVariable,
  readVariable,
  updatedVariable: readVariable,
  testedVariable: readVariable,
  linkedVariable: readVariable,
  outerVariable: readVariable,
  unsetVariable: readVariable,
};

/** A sentence may start with `set` or `list` too, but it has no variable and no bracket. */
function looksLikeCode({ match, words }: Call): boolean {
  const hasSyntax = words.some(({ text, quoting }) => text === undefined || quoting !== 'none');
  return match !== undefined && (hasSyntax || match.path.length > 0);
}

/** Libraries have control structures and definitions of their own, whose arguments no signature tells. */
function readPresumed(reader: OutlineReader, call: Call): void {
  for (const [index, word] of call.words.entries()) {
    if (index === 0 || word.quoting !== 'braces' || word.role || !word.text?.trim().includes(' ')) continue;
    // By convention, an option that is named so takes the start of a call.
    if (/^-\w*command$/.test(call.words[index - 1].text ?? '')) {
      const scope = newScope('global', call.body.scope.namespace);
      reader.script(bodyOf(word, call, { scope, isPresumed: true }), true);
      continue;
    }
    const scope = newScope('foreign', call.body.scope.namespace);
    reader.tentatively(bodyOf(word, call, { scope, isPresumed: true }), (calls, hasProblem) => {
      return !hasProblem && calls.some(looksLikeCode);
    });
  }
}

export function readArguments(reader: OutlineReader, call: Call): void {
  for (const word of call.words) if (word.role) readers[word.role]?.(reader, word, call);
  // TclOO, snit and most other object systems name a new object so.
  const [, method, name] = call.words;
  if (!call.signature && method?.text === 'create' && name) readers.newCommand?.(reader, name, call);
  const { effect, isFromManual } = call.match?.signature ?? {};
  const isKnown = effect !== undefined && !isFromManual;
  if (!isKnown && !call.words.some(({ role }) => role === 'call')) readPresumed(reader, call);
}
