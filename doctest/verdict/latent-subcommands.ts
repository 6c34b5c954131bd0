// A call that stops on a variable which the reader is to supply may also name a subcommand that is gone.
import { describeBuiltins, parseScript, type Script, type TclVersion, type Word } from '../../interp/index.js';
import { tclWord } from '../engine/engine.js';
import type { Step } from '../example/steps.js';
import { standsForSubcommand, tclCommands, withoutRoot } from '../example/vocabulary.js';
import { FOLLOW_THE_CODE } from './explanation.js';
import { mentions, passesTo } from './names.js';
import type { Stop } from './review.js';
import type { Trial } from './trial.js';

/** The first two words of a command. `head` is a name, or `$` and the variable that holds one. */
interface Call {
  step: Step;
  head: string;
  word: string;
}

/**
 * Gives the indexes of the calls that an ensemble or an object is sure to refuse. A procedure cannot be asked, so it is
 * called: but only one that switches on its first argument, lacks the word, and has a message for what it lacks.
 */
const REFUSED = String.raw`{args {
  set refused {}
  set refusal {(?i)(bad|unknown|invalid) (sub-?command|command|option|method)}
  set index -1
  foreach {name word} $args {
    incr index
    catch {
      if {[string match {$*} $name]} {set name [set ::[string range $name 1 end]]}
      set name [namespace origin $name]
      if {[namespace ensemble exists $name]} {
        set settings [dict merge {-parameters {}} [namespace ensemble configure $name]]
        if {"[dict get $settings -unknown][dict get $settings -parameters]" ne ""} continue
        catch {$name " "} choices
        set isGone [expr {[string first " $word" [regsub {.*: must be} $choices {}]] < 0}]
        if {$word in [dict get $settings -subcommands] && ![dict exists $settings -map $word]} {
          set target [dict get $settings -namespace]::$word
          set isGone [expr {[namespace which $target] eq "" && ![auto_load $target]}]
        }
      } elseif {![catch {info body $name} body]} {
        set switches [regexp "\\mswitch\\s+(-exact\\s+)?(--\\s+)?\"?\\$[lindex [info args $name] 0]\\M" $body]
        if {!$switches || ![regexp $refusal $body] || [string first $word $body] >= 0} continue
        catch {$name $word {*}[lrange [lsearch -all -inline -not [info args $name] args] 1 end]} message
        set isGone [regexp "$refusal\\W+$word\\M" $message]
      } else {
        set isGone [string equal [lrange [lindex [info object call $name $word] 0] 0 2] {unknown unknown ::oo::object}]
      }
      if {$isGone} {lappend refused $index}
    }
  }
  return $refused
}}`;

const MOST_DEPTH = 12;
/** After one of these, a command may take what it refused before. */
const changesCommands = /\b(ensemble|define|objdefine|rename|source|load|import)\b/;

/** The arguments that a control structure evaluates where it stands. */
function bodiesOf([name, ...args]: Word[]): Word[] {
  if (/^(if|while|for)$/.test(String(name?.literal))) return args;
  return /^(foreach|lmap)$/.test(String(name?.literal)) ? args.slice(-1) : [];
}

function* commandsIn({ commands }: Script, depth = 0): Generator<Word[]> {
  for (const { words } of depth > MOST_DEPTH ? [] : commands) {
    yield words;
    for (const part of words.flatMap(({ parts }) => parts)) {
      if (typeof part === 'object' && part.kind === 'script') yield* commandsIn(part.script, depth + 1);
    }
    for (const { literal } of bodiesOf(words)) {
      if (literal !== undefined) yield* commandsIn(parseScript(String(literal)), depth + 1);
    }
  }
}

function headOf({ literal, parts: [part, ...more] }: Word): string | undefined {
  if (literal !== undefined) return withoutRoot(String(literal));
  const isVariable = typeof part === 'object' && part.kind === 'variable' && !part.index && more.length === 0;
  return isVariable ? `$${part.name}` : undefined;
}

function callsIn(step: Step): Call[] {
  return [...commandsIn(parseScript(step.code))].flatMap(([first, second]) => {
    const [head, word] = [second && headOf(first), String(second?.literal ?? '')];
    const isName = /^[a-z][\w-]*$/.test(word) && !standsForSubcommand(word) && !/^(eq|ne|in|ni)$/.test(word);
    return head && isName ? { step, head, word } : [];
  });
}

const builtins = new Map<TclVersion | undefined, ReturnType<typeof describeBuiltins>>();

/** Most calls are of Tcl's own commands, and the embedded interpreter need not be asked about those that it declares. */
function mayRefuse({ engine, context: { tcl } }: Trial, { head, word }: Call): boolean {
  if (!builtins.has(tcl)) builtins.set(tcl, describeBuiltins(tcl));
  const subcommands = builtins.get(tcl)?.get(head)?.subcommands;
  return subcommands !== undefined && (engine.name !== 'embedded' || !subcommands.has(word));
}

function isWorthAsking(trial: Trial, call: Call, rest: string): boolean {
  const { step, head, word } = call;
  // A line of output may read like a call: `file not found`.
  const isPossible = tclCommands.has(head) ? /[$[]/.test(step.code) && mayRefuse(trial, call) : trial.mayLoad;
  if (!isPossible || step.claims.some(({ kind, expected }) => kind === 'error' || mentions(expected, word)))
    return false;
  const italic = trial.context.placeholders.find(({ code }) => code === step.code)?.word ?? '';
  const name = head.replace(/^\$/, '');
  const isRedefined = passesTo(rest, head === name ? 'proc|create' : 'set|foreach|lassign', name);
  return !isRedefined && !passesTo(rest, 'proc', word) && ![name, word].some((one) => mentions(italic, one));
}

/** `done` is how many of the block's commands ran. */
export async function latentSubcommand(trial: Trial, done: number): Promise<Stop | undefined> {
  const steps = trial.steps.slice(done);
  const rest = steps.map(({ code }) => code).join('\n');
  const mayLackPackage = trial.unmet.size > 0 || /\bpackage\s+require\s/.test(rest);
  if (mayLackPackage || changesCommands.test(rest) || trial.context.directives.error !== undefined) return undefined;
  const calls = steps.flatMap(callsIn).filter((call) => isWorthAsking(trial, call, rest));
  if (calls.length === 0) return undefined;
  const words = calls.flatMap(({ head, word }) => [head, word].map(tclWord));
  const [first] = (await trial.ask(steps[0], `apply ${REFUSED} ${words.join(' ')}`)).split(' ');
  if (!/^\d+$/.test(first)) return undefined;
  const { step, head, word } = calls[Number(first)];
  return { step, message: `"${head}" has no subcommand "${word}"`, hint: FOLLOW_THE_CODE, isDrift: true };
}
