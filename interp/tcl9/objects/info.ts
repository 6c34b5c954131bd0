// `info object` and `info class`.
import { Choices, type Definition, type Definitions, define, type Run } from '../../core/definition.js';
import { hashOrder } from '../../core/hash-order.js';
import type { Interp } from '../../core/interp.js';
import { classSubject, objectSubject, type Subject } from '../../oo/info-methods.js';
import { requireClass, requireObject } from '../../oo/system.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import type { Value } from '../../values/value.js';
import { original } from '../overlay.js';
import { allProperties, propertiesIn } from './configurable.js';
import { namespaceKinds } from './definitions.js';

type Find = (interp: Interp, name: Value) => Subject;

const listingOptions = new Choices('option', ['-all', '-localprivate', '-private', '-scope']);
const scopes = new Choices('scope', ['private', 'public', 'unexported']);
const propertyOptions = new Choices('option', ['-all', '-readable', '-writable']);
const privateOption = new Choices('option', ['-private'], true);

function methods(ensemble: string, find: Find): Definition {
  const earlier = original(`${ensemble}::methods`);
  const run: Run = (interp, args) => {
    const { declarations } = find(interp, args[1]);
    const at = args.findIndex((word, index) => index > 1 && listingOptions.match(word) === '-scope');
    if (at < 0) return earlier.run(interp, args);
    if (at === args.length - 1) throw tclError('missing option for -scope', 'TCL', 'ARGUMENT', 'MISSING');
    const visibility = scopes.match(args[at + 1]).replace('public', 'exported');
    return new TclList(
      hashOrder(declarations?.methods.keys() ?? []).filter((name) => {
        const method = declarations?.methods.get(name);
        return method?.implementation !== undefined && method.visibility === visibility;
      }),
    );
  };
  return { ...earlier, run, options: listingOptions };
}

function commonQuestions(ensemble: string, noun: string, find: Find): Definitions {
  const properties: Run = (interp, args) => {
    const { receiver, declarations } = find(interp, args[1]);
    const options = args.slice(2).map((word) => propertyOptions.match(word));
    const access = options.findLast((option) => option !== '-all') === '-writable' ? 'writable' : 'readable';
    return new TclList(
      options.includes('-all') ? allProperties(receiver, access) : propertiesIn([declarations], access),
    );
  };
  const variables: Run = (interp, args) => {
    const list = args.length > 2 && privateOption.match(args[2]) ? 'privateVariables' : 'publicVariables';
    return new TclList(find(interp, args[1]).declarations?.[list] ?? []);
  };
  return {
    [`${ensemble}::methods`]: methods(ensemble, find),
    [`${ensemble}::properties`]: define(`${noun} ?options...?`, properties, { options: propertyOptions }),
    [`${ensemble}::variables`]: define(`${noun} ?-private?`, variables, { options: privateOption }),
  };
}

export function infoCommands(): Definitions {
  const definitionNamespace: Run = (interp, [, name, kind = '-class']) =>
    requireClass(interp, name).definitionNamespaces?.[namespaceKinds.match(kind)] ?? '';
  return {
    ...commonQuestions('oo::InfoClass', 'className', classSubject),
    ...commonQuestions('oo::InfoObject', 'objName', objectSubject),
    'oo::InfoClass::definitionnamespace': define('className ?kind?', definitionNamespace, { options: namespaceKinds }),
    'oo::InfoObject::creationid': define('objName', (interp, [, name]) => requireObject(interp, name).creationId),
  };
}
