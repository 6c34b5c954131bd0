// The commands that a page may use without defining them.
import { wordSet } from './text.js';

/** Their results depend on nothing but their arguments and the variables that they name. */
export const pureCommands = wordSet(`
  append apply array binary break catch concat continue dict encoding error expr for foreach format if incr
  join lappend lassign lindex linsert list llength lmap lrange lrepeat lreplace lreverse lsearch lset lsort proc puts
  regexp regsub return scan set split string subst switch throw try unset while zlib`);

export const tclCommands: ReadonlySet<string> = new Set([
  ...pureCommands,
  ...wordSet(`
    after auto_execok auto_import auto_load auto_mkindex auto_qualify auto_reset cd chan clock close coroutine eof eval
    exec exit fblocked fconfigure fcopy file fileevent flush gets glob global history info interp load namespace open
    package parray pid pkg_mkIndex pwd read rename seek socket source tailcall tcl_endOfWord tcl_findLibrary
    tcl_startOfNextWord tcl_startOfPreviousWord tcl_wordBreakAfter tcl_wordBreakBefore tell time timerate trace unknown
    unload update uplevel upvar variable vwait yield yieldto`),
]);

/** Commands that exist only in a method or in a class's definition. */
export const contextualCommands = wordSet('my next nextto self method constructor destructor superclass');

const tkCommands = wordSet(`
  bell bind bindtags button canvas checkbutton clipboard console consoleinterp destroy entry event focus font frame grab
  grid image label labelframe listbox lower menu menubutton message option pack panedwindow place radiobutton raise scale
  scrollbar selection send spinbox text tk tkerror tkwait toplevel winfo wm`);

/** A widget's path is a command too. */
export function isTkCommand(name: string): boolean {
  return tkCommands.has(name) || /^(tk_|t?tk::|\.$|\.[a-z_])/.test(name);
}

/** As in `string option arg`. */
export function standsForSubcommand(word: string): boolean {
  return /^(sub-?)?(command|cmd|option|method|op|operation|action|arg|type|mode)(s|name)?$/i.test(word);
}

export function withoutRoot(name: string): string {
  return name.replace(/^::/, '');
}

/** Empty for a global name. */
export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('::')));
}

export function tailOf(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}
