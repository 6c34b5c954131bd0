// What a command's name means in one example: from the page's own code, the loaded code, Tcl itself, or the manual.
import type { TclVersion } from '../../interp/index.js';
import {
  arityOf,
  builtinIn,
  builtinSignatures,
  type Call,
  isTkCommand,
  type Match,
  matchCall,
  namespaceOf,
  qualified,
  type Scope,
  type Signature,
  type Signatures,
  signatureOfDefinition,
  TK_BIND,
  tailOf,
  withoutRoot,
} from '../../interp/internal.js';
import { outlineOf } from '../../roff/internal.js';
import { readCode } from '../example/code.js';
import { isElision } from '../example/shape.js';
import type { Example } from '../run/examples.js';
import { type Defined, eitherOf } from '../signatures/classes.js';
import type { Library } from '../signatures/library.js';
import type { ManualSignatures } from '../signatures/manual.js';
import type { PageCode } from './page-code.js';

export interface Meaning {
  source: 'example' | 'library' | 'built-in' | 'manual' | 'tk';
  /** In full, without the leading `::`. */
  name: string;
  /** Absent if only the name is known. */
  signature?: Signature;
}

type Place = Pick<Scope, 'kind' | 'namespace'>;

/** Whether a real signature leaves it to the command's own code to look at the arguments. */
function isVague({ forms, subcommands, hasOtherSubcommands }: Signature): boolean {
  return subcommands ? !!hasOtherSubcommands : !forms || forms.some((form) => arityOf(form).max > 0);
}

export class Knowledge {
  readonly version: TclVersion;
  readonly builtins: Signatures;
  private readonly meanings = new Map<string, Meaning | undefined>();

  constructor(
    readonly example: Example,
    readonly page: PageCode,
    readonly manual: ManualSignatures,
    readonly library: Library | undefined,
  ) {
    const loaded = library?.packages.versionOf('Tcl');
    this.version = loaded ? (loaded.startsWith('9') ? '9.0' : '8.6') : (example.context.tcl ?? '8.6');
    this.builtins = builtinSignatures(this.version);
  }

  /** Those of the other version of Tcl. A page may show both. */
  get otherBuiltins(): Signatures {
    return builtinSignatures(this.version === '9.0' ? '8.6' : '9.0');
  }

  meaningOf(name: string, scope: Place): Meaning | undefined {
    const key = `${scope.kind} ${scope.namespace} ${name}`;
    if (!this.meanings.has(key)) this.meanings.set(key, this.find(name, scope));
    return this.meanings.get(key);
  }

  /** The manual's signature of a command whose real one says too little. */
  documented({ name, body }: Call): Signature | undefined {
    const meaning = name === undefined ? undefined : this.meaningOf(name, body.scope);
    const isWanted =
      meaning?.source === 'library'
        ? !meaning.signature || isVague(meaning.signature)
        : meaning?.source === 'built-in' && !meaning.signature?.forms && !meaning.signature?.subcommands;
    return meaning && isWanted ? this.manual.get(meaning.name)?.signature : undefined;
  }

  /** How the call fits the command's signature, and then the manual's. */
  matchesOf(call: Call): Match[] {
    const documented = this.documented(call);
    return [call.match, documented && matchCall(documented, call.args)].filter((one) => one !== undefined);
  }

  private find(written: string, scope: Place): Meaning | undefined {
    const { page, library, manual } = this;
    const names = [...new Set([qualified(written, scope.namespace), withoutRoot(written)])];
    const tail = tailOf(written);
    const builtin = builtinIn(this.builtins, written, scope);
    const isContextual = builtin !== undefined && builtin !== this.builtins.get(withoutRoot(written));
    if (isContextual) return { source: 'built-in', name: written, signature: builtin };
    for (const name of names) {
      const meaning =
        this.definedByPage(name) ?? (builtin && name === withoutRoot(written) ? undefined : this.loaded(name));
      if (meaning) return page.changed.has(tail) ? { ...meaning, signature: undefined } : meaning;
    }
    const name = withoutRoot(written);
    if (builtin)
      return {
        source: 'built-in',
        name,
        signature: this.mayBeReplaced(name, scope) ? undefined : this.extended(name, builtin),
      };
    if (name === 'bind') return { source: 'tk', name, signature: TK_BIND };
    const documented = names.find((one) => manual.names.has(one) && !this.isLacking(one));
    if (documented) return { source: 'manual', name: documented, signature: manual.get(documented)?.signature };
    // Imports, `namespace path` and code that a page leaves out all let a name be shorter than its command's.
    if (page.defined.get(tail)?.some(({ definition }) => definition.kind !== 'method'))
      return { source: 'example', name };
    const homes = written.startsWith('::')
      ? []
      : (library?.byTail.get(tail)?.filter((one) => one.endsWith(`::${name}`)) ?? []);
    if (homes.length > 0 && page.imports)
      return homes.length === 1 ? this.loaded(homes[0]) : { source: 'library', name };
    // A page may write its own commands without their namespace, but nobody imports those of Tk.
    const [own, other] = written.startsWith('::')
      ? []
      : outlineOf(this.example.page).commands.names.filter((one) => one.endsWith(`::${name}`));
    if (own && !other && !isTkCommand(name) && !isTkCommand(own) && !library?.names.has(own))
      return { source: 'manual', name: own, signature: manual.get(own)?.signature };
    return isTkCommand(name) ? { source: 'tk', name } : undefined;
  }

  /** Whether the loaded code has the namespace of a documented command, and not the command. */
  private isLacking(name: string): boolean {
    return this.library !== undefined && name.includes('::') && this.neighbours(name).length > 0;
  }

  /** The loaded commands of the same namespace. */
  neighbours(name: string): string[] {
    return this.library?.byNamespace.get(namespaceOf(name)) ?? [];
  }

  private loaded(name: string): Meaning | undefined {
    const { library } = this;
    return library?.names.has(name) ? { source: 'library', name, signature: library.signatures.get(name) } : undefined;
  }

  private mayBeReplaced(name: string, { namespace }: Place): boolean {
    const { page, library } = this;
    const hasNamesake = page.defined.has(name) || (library?.byTail.get(name)?.length ?? 0) > 1;
    return page.changed.has(name) || (hasNamesake && page.imports && namespace !== '');
  }

  /** A package may add subcommands to one of Tcl's ensembles. */
  private extended(name: string, builtin: Signature): Signature {
    const real = this.library?.signatures.get(name);
    if (!real?.subcommands || !builtin.subcommands) return builtin;
    const subcommands = new Map([...real.subcommands, ...builtin.subcommands]);
    return { ...builtin, subcommands, hasOtherSubcommands: real.hasOtherSubcommands };
  }

  /** The example's own definitions count before those of the page's other examples. */
  private definedByPage(name: string): Meaning | undefined {
    const all =
      this.page.defined
        .get(tailOf(name))
        ?.filter(({ definition }) => definition.name === name && definition.kind !== 'method') ?? [];
    // A namespace is a command only if it is made an ensemble.
    const isCommand = ({ definition: { kind, scope } }: Defined): boolean =>
      kind !== 'namespace' || !!scope?.calls.some(({ match }) => match?.path[0] === 'ensemble');
    const commands = all.filter(isCommand);
    if (commands.length === 0) return undefined;
    const outlines = new Set(this.example.steps.map(({ code }) => readCode(code)));
    const own = commands.filter(({ outline }) => outlines.has(outline));
    return { source: 'example', name, signature: this.signatureOf(name, own.length > 0 ? own : commands) };
  }

  private signatureOf(name: string, definitions: Defined[]): Signature | undefined {
    if (this.page.classes.isCreated(name)) return this.page.classes.signatureOf(name);
    // Until its definition has run, the name may mean the command that it replaces.
    const isPlain = ({ definition }: Defined): boolean =>
      definition.kind === 'procedure' &&
      !definition.call.body.isPresumed &&
      !definition.parameters?.some(({ name }) => isElision(name));
    if (!definitions.every(isPlain) || this.builtins.get(tailOf(name)) || this.library?.names.has(name))
      return undefined;
    return eitherOf(definitions.map(({ definition, outline }) => signatureOfDefinition(outline.source, definition)));
  }
}
