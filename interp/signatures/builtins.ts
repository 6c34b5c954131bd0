// The one table of the commands that code may use without defining them.
import type { TclVersion } from '../values/dialect.js';
import { declarations } from './declarations.js';
import { type Declaration, declaredSignature } from './notation.js';
import type { Signature } from './signature.js';

/** Signatures by name, without the leading `::`. */
export interface Signatures {
  readonly names: readonly string[];
  get(name: string): Signature | undefined;
}

class DeclaredSignatures implements Signatures {
  readonly names: string[];
  private readonly read = new Map<string, Signature>();

  constructor(private readonly declared: Record<string, Declaration>) {
    this.names = Object.keys(declared);
  }

  get(name: string): Signature | undefined {
    if (!this.read.has(name) && Object.hasOwn(this.declared, name)) {
      this.read.set(name, declaredSignature(this.declared[name]));
    }
    return this.read.get(name);
  }
}

const tables = new Map<TclVersion, Signatures>();

/** The commands of a method are those of `oo::Helpers`, and those of a class's definition are in `oo::define`. */
export function builtinSignatures(version: TclVersion = '8.6'): Signatures {
  const table = tables.get(version) ?? new DeclaredSignatures(declarations(version));
  tables.set(version, table);
  return table;
}

/** Tk is not built in, and only its manual says how these are called. Their names tell that code needs Tk. */
export const TK_COMMANDS: readonly string[] = `bell bind bindtags button canvas checkbutton clipboard console
  consoleinterp destroy entry event focus font frame grab grid image label labelframe listbox lower menu menubutton
  message option pack panedwindow place radiobutton raise scale scrollbar selection send spinbox text tk tkerror tkwait
  toplevel winfo wm`.split(/\s+/);

/** So much of the code that uses Tk is in bindings that this one signature is known without Tk's manual. */
export const TK_BIND: Signature = /* @__PURE__ */ declaredSignature({
  usage: 'window ?pattern? ?command?',
  syntax: 'tag (sequence script:callback?)?',
  effect: 'contained',
});

export function isWidgetPath(name: string): boolean {
  return /^\.($|[a-z_])/.test(name);
}

/** A widget's path is a command too. */
export function isTkCommand(name: string): boolean {
  return TK_COMMANDS.includes(name) || /^(tk_|t?tk::)/.test(name) || isWidgetPath(name);
}
