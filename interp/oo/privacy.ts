// Tcl 9's private methods, which only the other methods of their own class or object can call.
import type { Interp } from '../core/interp.js';
import { MethodCall } from './call.js';
import type { Declarations, Method, OoObject } from './model.js';
import { precedence } from './precedence.js';

/** What declared the method that is running. */
export function callingDeclarer({ frame: { style } }: Interp): Declarations | undefined {
  return style instanceof MethodCall ? style.method.declarer : undefined;
}

export function privateMethod(interp: Interp, name: string): Method | undefined {
  const method = callingDeclarer(interp)?.methods.get(name);
  return method?.visibility === 'private' ? method : undefined;
}

/** Those that the running method could call on the object. */
export function privateMethodNames(interp: Interp, object: OoObject): string[] {
  const declarer = callingDeclarer(interp);
  if (declarer === undefined || !precedence(object).includes(declarer)) return [];
  return [...declarer.methods.keys()].filter((name) => privateMethod(interp, name));
}
