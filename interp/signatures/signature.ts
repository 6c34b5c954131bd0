// How a command may be called. The interpreter's tables, Tcl code and a manual's pages all give this one type.

/** What a command does with one of its arguments. Most arguments are just values, and have no role. */
export type Role =
  // Code that runs where the call stands.
  | 'script'
  | 'expression'
  /** A script whose errors the command may catch. */
  | 'guardedScript'
  /** A list of patterns and scripts, as `switch` takes. */
  | 'arms'
  /** Text with substitutions, as `subst` takes. */
  | 'template'
  // Code that runs somewhere else.
  /** A script that runs later, at the global level. */
  | 'callback'
  /** A script that runs among variables that cannot be known: in a caller's frame, or in another interpreter. */
  | 'foreignScript'
  | 'namespaceBody'
  | 'procedureBody'
  | 'methodBody'
  /** The script of a class or an object, whose commands are `method`, `superclass` and the like. */
  | 'classBody'
  | 'lambda'
  /** A script to whose last command more words are added. */
  | 'commandPrefix'
  /** The first word of a call, whose other words are the arguments after it: `coroutine`, `tailcall`. */
  | 'call'
  /** The same, for one command of a `classBody`. */
  | 'definitionCall'
  // Names of variables.
  | 'writtenVariable'
  /** A list of them, as `foreach` takes. */
  | 'writtenVariables'
  | 'readVariable'
  /** Changed in place, and taken for empty if it is not set: `incr`, `lappend`. */
  | 'updatedVariable'
  /** Only looked at, and taken for empty if it is not set: `array get`, `info exists`. */
  | 'testedVariable'
  /** A local name for a variable of another scope: `global`, `upvar`. */
  | 'linkedVariable'
  /** The name that such a variable has in the other scope. */
  | 'outerVariable'
  | 'unsetVariable'
  // Names of other things.
  | 'parameters'
  | 'namespaceName'
  | 'packageName'
  /** A command that the call creates. */
  | 'newCommand'
  /** A command that the call renames, hides or changes. */
  | 'changedCommand'
  /** A command that the call only looks at. */
  | 'commandName'
  | 'methodName';

/** One part of the grammar of a call's arguments. */
export type Pattern =
  /** A keyword, which may be abbreviated unless the signature `isExact`. */
  | { kind: 'literal'; text: string }
  /** Any word, but for those that match `excludes`. */
  | { kind: 'placeholder'; name: string; role?: Role; excludes?: RegExp }
  | { kind: 'optional'; items: Pattern[] }
  /** Once or more. */
  | { kind: 'repeated'; items: Pattern[] }
  | { kind: 'alternatives'; choices: Pattern[][] }
  /** Any number of the signature's `options`, each with its value if it takes one. */
  | { kind: 'options' }
  /** The name of one of them, without a value: what `cget` takes. */
  | { kind: 'option' };

export interface OptionSignature {
  /** Undefined if that is not known. */
  takesValue?: boolean;
  /** Of its value. */
  role?: Role;
}

/** A field that is absent says that nothing is known, and then nothing is claimed of a call. */
export interface Signature {
  /** A call must fit one of these, unless it names one of `subcommands`. They leave out the command's own words. */
  forms?: Pattern[][];
  /** The arguments as a message shows them. */
  usage?: string;
  /** Of a procedure's optional parameters and options, by name. Undefined where the body may put another value in its place. */
  defaults?: Map<string, string | undefined>;
  /** It is a procedure that ends in `args`, and does something with those words. */
  usesRest?: boolean;
  /** By name, with the dash. */
  options?: Map<string, OptionSignature>;
  hasOtherOptions?: boolean;
  /** Where an option may stand, any word with a dash in front is taken for one, even if an operand is then lacking. */
  takesDashesForOptions?: boolean;
  /** Its subcommands or methods. */
  subcommands?: Map<string, Signature>;
  hasOtherSubcommands?: boolean;
  /** How many arguments stand before the subcommand. */
  subcommandIndex?: number;
  /** Its subcommands, options and keywords may not be abbreviated. */
  isExact?: boolean;
  /** Of the object or widget that a call creates. Its name is the result, and any argument that is a `newCommand`. */
  instance?: Signature;
  /**
   * What a call may do beyond what the roles of its arguments say.
   * - `pure`: nothing, and its result depends on nothing else.
   * - `contained`: it reads or changes the world, but makes no variable of its caller's and no command.
   * - `variables`: it may set any variable of its caller's.
   * - `commands`: it may bring in commands.
   * - `caller`: it runs code in the frame of whoever called the procedure that it stands in.
   * - `any`, which is also what an absent `effect` means.
   */
  effect?: 'pure' | 'contained' | 'variables' | 'commands' | 'caller' | 'any';
  /** It is known only from a manual, which may leave things out. */
  isFromManual?: boolean;
}

/** Bounds on a number of arguments. */
export interface Arity {
  min: number;
  max: number;
}

/** The narrowest bounds that hold all of `arities`. */
export function spanOf(arities: Arity[]): Arity {
  return arities.reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
}

function arityOfPattern(pattern: Pattern): Arity {
  switch (pattern.kind) {
    case 'options':
      return { min: 0, max: Infinity };
    case 'optional':
      return { ...arityOf(pattern.items), min: 0 };
    case 'repeated':
      return { ...arityOf(pattern.items), max: Infinity };
    case 'alternatives':
      return spanOf(pattern.choices.map(arityOf));
    default:
      return { min: 1, max: 1 };
  }
}

export function arityOf(form: Pattern[]): Arity {
  return form.map(arityOfPattern).reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 });
}
