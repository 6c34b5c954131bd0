// Asks the system's C compiler many questions in one run. Each is a line of C that compiles or does not.
import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { findProgram } from '../../../roff/internal.js';

export interface Compiler {
  program: string;
  flags: string[];
}

/** The compiler could not read the headers, or stopped early. */
export class CompilerError extends Error {}

const SECONDS = 60;
const QUESTIONS = 'tclman-questions';
const errorLine = /^(.*?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$/gm;
/** An extension's header includes tcl.h, which Debian and the BSDs keep off the compiler's own path. */
const tclFolders = ['/usr/include/tcl', '/usr/include/tcl8.6', '/usr/local/include/tcl8.6'];
/** Nothing is built. A macro's arguments have no declared types, so a wrong one shows only in these warnings. */
const commonFlags = ['-fsyntax-only', '-Werror=incompatible-pointer-types', '-Werror=int-conversion'];
const gccFlags = ['-ftrack-macro-expansion=0', '-fno-diagnostics-show-caret', '-fdiagnostics-color=never'];
const clangFlags = [
  '-ferror-limit=0',
  '-fno-caret-diagnostics',
  '-fno-color-diagnostics',
  '-fno-spell-checking',
  '-Wno-incompatible-pointer-types-discards-qualifiers',
];

function run(program: string, args: string[], input: string): Promise<{ stdout: string; stderr: string }> {
  const options = { env: { ...process.env, LC_ALL: 'C' }, timeout: 1000 * SECONDS, maxBuffer: 1 << 28 };
  return new Promise((done) => {
    try {
      const child = execFile(program, args, options, (_, stdout, stderr) => done({ stdout, stderr }));
      // A compiler that gives up does not read the rest, which its output then shows.
      child.stdin?.on('error', () => {}).end(input);
    } catch {
      done({ stdout: '', stderr: '' });
    }
  });
}

/** The program that `CC` names, or else the first of the usual ones. It has to be gcc or clang. */
export async function findCompiler(folders: string[]): Promise<Compiler | undefined> {
  const given = process.env.CC?.trim();
  const commands = given ? [[given], given.split(/\s+/)] : [['cc'], ['gcc'], ['clang']];
  for (const [name, ...words] of commands) {
    const program = findProgram(name);
    if (!program) continue;
    const { stdout: macros } = await run(program, [...words, '-dM', '-E', '-x', 'c', '-'], '');
    const own = macros.includes('__clang__') ? clangFlags : macros.includes('__GNUC__') ? gccFlags : undefined;
    const paths = [
      ...folders.flatMap((folder) => ['-I', resolve(folder)]),
      ...tclFolders.flatMap((folder) => ['-idirafter', folder]),
    ];
    if (own) return { program, flags: [...words, ...commonFlags, ...own, ...paths] };
  }
  return undefined;
}

export interface Answer {
  /** The question compiles. */
  isYes: boolean;
  errors: string[];
}

/** Gathers questions about some headers. Their answers hold once `settle` has ended. */
export class Questions {
  private lines: string[] = [];
  private answers = new Map<number, Answer>();

  constructor(
    private readonly compiler: Compiler,
    private readonly headers: string[],
  ) {}

  private add(line: string): Answer {
    const answer = { isYes: true, errors: [] };
    this.answers.set(this.lines.push(line), answer);
    return answer;
  }

  /** A function of its own keeps an error from reaching the next question. */
  compiles(statements: string, parameters = 'void'): Answer {
    return this.add(`void tclman_${this.lines.length}(${parameters}) { ${statements}; }`);
  }

  holds(condition: string, declarations = ''): Answer {
    return this.compiles(`${declarations}; _Static_assert(${condition}, "")`);
  }

  areSame(one: string, other: string): Answer {
    return this.holds(`__builtin_types_compatible_p(${one}, ${other})`);
  }

  isMacro(name: string): Answer {
    this.lines.push(`#ifndef ${name}`);
    const answer = this.add('#error');
    this.lines.push('#endif');
    return answer;
  }

  /** Only the preprocessor sees the arguments, so this asks for nothing but their number. */
  macroTakes(name: string, count: number): Answer {
    return this.compiles(`TCLMAN_EXPAND(${name}(${Array(count).fill('tclman_argument').join(', ')}))`);
  }

  /** Its error spells out the type of `expression`. */
  typeOf(expression: string): Answer {
    return this.compiles(`struct tclman { int i; } tclman_shown; tclman_shown = ${expression}`);
  }

  /** Fails with a `CompilerError`. */
  async settle(): Promise<void> {
    if (this.lines.length === 0) return;
    const last = this.holds('0');
    const { answers, lines, compiler } = this;
    this.lines = [];
    this.answers = new Map();
    const source = [
      ...this.headers.map((header) => `#include <${header}>`),
      '#define TCLMAN_DROP(...)',
      '#define TCLMAN_EXPAND(...) TCLMAN_DROP(__VA_ARGS__)',
      `#line 1 "${QUESTIONS}"`,
      ...lines,
      '',
    ];
    const { stderr } = await run(compiler.program, [...compiler.flags, '-x', 'c', '-'], source.join('\n'));
    for (const [, file, line, message] of stderr.matchAll(errorLine)) {
      if (file !== QUESTIONS) throw new CompilerError(`${file}:${line}: ${message}`);
      const answer = answers.get(Number(line));
      if (answer) Object.assign(answer, { isYes: false }).errors.push(message);
    }
    if (last.isYes) throw new CompilerError(`${compiler.program} stopped before the end`);
  }
}
