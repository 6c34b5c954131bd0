// What a reader takes for granted: that the page's own package is loaded, and that the names it uses bare are imported.
import { isCommandName, isTkCommand, namespaceOf, withoutRoot } from '../../interp/internal.js';
import { outlineOf } from '../../roff/internal.js';
import { isPartOfTcl, requestedPackage } from '../analysis/loaded.js';
import { type Engine, tclWord } from '../engine/engine.js';
import { builtin, definedCommands, packageRequests, readCode } from '../example/code.js';
import { ownPackagesOf } from '../signatures/own-packages.js';
import { PROBE, probeCall } from '../signatures/probe/probe.js';
import { preparationsOfPage } from '../verdict/preparations.js';
import { type Missing, needIn } from '../verdict/symptoms.js';
import type { Example } from './examples.js';

/** Where the page's names are once a package is loaded. */
interface Homes {
  present: string[];
  /** Each name that is not there, followed by the namespaces that export it. */
  exported: string[][];
  /** Those of the packages asked about that can be loaded and are not yet. */
  packages: string[];
  /** The packages in the `lib` folders, if they are few. */
  ofProject: string[];
  /** The package is there, and wants something of the outside world. */
  isUnmet?: boolean;
}

/** Each is tried in an interpreter of its own. */
const MOST_PACKAGES = 40;
/** In a project with no more packages than this, any page may be about any of them. */
const FEW_PACKAGES = 3;

function isInside(name: string, space: string): boolean {
  return `${name.toLowerCase()}::`.startsWith(`${space.toLowerCase()}::`);
}

/** `a::b::c` may come with the package of that name, with `a::b`, or with `a`. */
function namesakes(name: string): string[] {
  return name === '' ? [] : [name, ...namesakes(namespaceOf(name))];
}

export class OwnCode {
  private readonly defined: Set<string>;
  private readonly homes = new Map<string, Promise<Homes | undefined>>();
  private names: string[] | undefined;
  private own: string[] | undefined;

  /** `examples` are all those of one page, and `libraries` is how many `lib` folders the engine has. */
  constructor(
    private readonly examples: Example[],
    private readonly engine: Engine,
    private readonly libraries: number,
  ) {
    this.defined = new Set(examples.flatMap(({ steps }) => steps.flatMap(({ code }) => definedCommands(code))));
  }

  /** The example with a hidden setup that loads and imports what it calls, if there is any such thing. */
  async supply(example: Example, missing: Missing | undefined): Promise<Example | undefined> {
    // What it misses may be called by a procedure of an earlier example.
    const inner = this.allNames.filter((name) => missing?.kind === 'command' && name === missing.name);
    const names = [...new Set([...this.foreignNames(example), ...inner])];
    if (names.length === 0) return undefined;
    const scripts = (await Promise.all(names.map((name) => this.scriptsFor(name, example)))).flat();
    if (scripts.length === 0) return undefined;
    const { directives } = example.context;
    const setup = [...new Set([...directives.setup, ...scripts])];
    return { ...example, context: { ...example.context, directives: { ...directives, setup } } };
  }

  private foreignNames({ steps }: Example): string[] {
    const calls = steps.flatMap(({ code }) => readCode(code).calls);
    const names = calls.flatMap(({ name, body }) => (name && !builtin(name, body.scope) ? withoutRoot(name) : []));
    return [...new Set(names)].filter((name) => isCommandName(name) && !isTkCommand(name) && !this.defined.has(name));
  }

  private get allNames(): string[] {
    this.names ??= [...new Set(this.examples.flatMap((example) => this.foreignNames(example)))];
    return this.names;
  }

  /** The packages that the page is about, or that its examples require. */
  private get ownPackages(): string[] {
    const [{ page }] = this.examples;
    this.own ??= [
      ...ownPackagesOf(page),
      ...this.examples.flatMap(({ steps }) => steps.flatMap(({ code }) => packageRequests(code).map(requestedPackage))),
    ].filter((name) => !isPartOfTcl(name) && name !== 'Tk');
    return this.own;
  }

  /** With the empty name, what the page has when it loads nothing more. */
  private homesWith(name: string): Promise<Homes | undefined> {
    const homes = this.homes.get(name) ?? (this.homes.size > MOST_PACKAGES ? undefined : this.ask(name));
    if (homes) this.homes.set(name, homes);
    return Promise.resolve(homes);
  }

  private async ask(name: string): Promise<Homes | undefined> {
    const [{ context }] = this.examples;
    const candidates = name ? [] : [...new Set([...this.ownPackages, ...this.allNames.flatMap(namesakes)])];
    const loads = preparationsOfPage(context, this.engine).map(({ code }) => code);
    if (name) loads.push(`package require ${tclWord(name)}`);
    const outcomes = await this.engine.run({
      setup: [...loads.map((code) => ({ code, mayFail: true })), { code: PROBE }],
      scripts: [
        {
          code: probeCall('homes', this.allNames, candidates, String(name ? 0 : this.libraries), String(FEW_PACKAGES)),
        },
      ],
      seconds: context.seconds,
      version: context.tcl,
    });
    const trouble = name ? outcomes[loads.length - 1]?.trouble : undefined;
    if (trouble)
      return {
        present: [],
        exported: [],
        packages: [],
        ofProject: [],
        isUnmet: trouble.kind === 'error' && !!needIn(trouble),
      };
    const answer = outcomes[loads.length + 1];
    return answer?.result && !answer.trouble ? JSON.parse(answer.result) : undefined;
  }

  /** A bare name may be a stand-in for the reader's own command, so it is imported only from the page's own code. */
  private importOf(name: string, { exported }: Homes, packages: string[], { page }: Example): string | undefined {
    const spaces = exported.find(([one]) => one === name)?.slice(1) ?? [];
    const { commands, headedNames } = outlineOf(page);
    const documented = [...commands.names, ...headedNames];
    const home = [
      spaces.filter((space) => documented.includes(`${space}::${name}`)),
      spaces.filter((space) => packages.some((one) => isInside(one, space))),
      documented.includes(name) ? spaces : [],
    ].find(({ length }) => length > 0);
    if (home?.length !== 1) return undefined;
    // The package may count on all its names being there, though one of them may be taken.
    const space = tclWord(`::${home[0]}::`);
    return `namespace import ${space}${tclWord(name)}; catch {namespace import ${space}*}`;
  }

  private async scriptsFor(name: string, example: Example): Promise<string[]> {
    const loaded = await this.homesWith('');
    if (!loaded) return [];
    // A part of a family of packages may start the ensemble that the package of that name fills.
    const isPartial =
      loaded.packages.includes(name) && example.context.requirements.some((one) => isInside(one.name, name));
    if (loaded.present.includes(name)) return isPartial ? [`package require ${tclWord(name)}`] : [];
    const required = example.context.requirements.map((one) => one.name).filter((one) => !isPartOfTcl(one));
    const own = [...this.ownPackages, ...loaded.ofProject];
    const atHand = this.importOf(name, loaded, [...required, ...own], example);
    if (atHand) return [atHand];
    const requests = example.steps.flatMap(({ code }) => packageRequests(code));
    const candidates = new Set([...requests.map(requestedPackage), ...namesakes(name), ...own]);
    for (const candidate of [...candidates].filter((one) => loaded.packages.includes(one))) {
      const homes = await this.homesWith(candidate);
      // Of two versions, the example's own line says which it is for.
      const request = requests.find((call) => requestedPackage(call) === candidate);
      const words = request?.words.slice(2).map(({ text = '' }) => text) ?? [candidate];
      const load = `package require ${words.map(tclWord).join(' ')}`;
      const isOwn = own.includes(candidate);
      if (homes?.present.includes(name) || (homes?.isUnmet && isInside(name, candidate))) return request ? [] : [load];
      const imported = homes && isOwn ? this.importOf(name, homes, [candidate], example) : undefined;
      if (imported) return [load, imported];
    }
    return [];
  }
}
