// Where a project keeps its code, and how that is loaded. Files are only read here, never run.
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path/posix';
import { globSync } from 'tinyglobby';
import { tailOf } from '../../interp/internal.js';
import { outlineOf } from '../../roff/internal.js';
import { foreignFolder, type Manual } from './pages.js';

export interface Code {
  /** Folders for `--lib`. */
  lib: string[];
  /** Lines of a setup script, for what no index loads. */
  setup: string[];
  /** It is an extension in C, which only a real tclsh can load. */
  isCompiled: boolean;
  /** It is one, and `configure` has yet to write its index. */
  isUnbuilt: boolean;
}

interface Source {
  path: string;
  text: string;
}

const provideLine = /^\s*package\s+provide\s+([\w:.+-]+)\s+(\d[\d.ab]*)\s*$/m;

function read(patterns: string[]): Source[] {
  const paths = globSync(patterns, { ignore: ['**/node_modules/**'], followSymbolicLinks: false, deep: 6 }).sort();
  return paths.flatMap((path) => {
    if (
      dirname(path)
        .split('/')
        .some((name) => foreignFolder.test(name))
    )
      return [];
    try {
      return { path, text: readFileSync(path, 'latin1') };
    } catch {
      return [];
    }
  });
}

/** Tcl looks for indexes in a folder and in those right below it, so siblings are found through their parent. */
function indexFolders(indexes: Source[]): string[] {
  const folders = indexes.map(({ path }) => dirname(path));
  const hasSibling = (folder: string): boolean =>
    folders.some((other) => other !== folder && [other, dirname(other)].includes(dirname(folder)));
  return folders.map((folder) => (hasSibling(folder) ? dirname(folder) : folder));
}

/** `a::b` is the file `a/b-1.0.tm`, so its name tells how far up the module path starts. */
function moduleFolder({ path, text }: Source, required: string[]): string {
  const stem = `/${path.replace(/-\d[^/-]*\.tm$/, '')}`;
  const names = [provideLine.exec(text)?.[1] ?? '', ...required].map((name) => `/${name.replaceAll('::', '/')}`);
  const name = names.filter((one) => stem.endsWith(one)).sort((a, b) => b.length - a.length)[0];
  return name ? stem.slice(1, -name.length) || '.' : dirname(path);
}

function sourcing(path: string): string {
  return `source [file join [file dirname [info script]] ${path.replace(/[^\w./-]/g, '\\$&')}]`;
}

/** For a project without an index: its packages, or else the files that define what the pages document. */
function setupLines(scripts: Source[], commands: Set<string>): string[] {
  const offers = scripts.flatMap(({ path, text }) => {
    const [, name, version] = provideLine.exec(text) ?? [];
    return name ? `package ifneeded ${name} ${version} [list ${sourcing(path)}]` : [];
  });
  if (offers.length > 0) return offers;
  const defines = ({ text }: Source): boolean =>
    [...text.matchAll(/^\s*(?:proc|\S*class create|\S*snit::type)\s+(\S+)/gm)].some(([, name]) =>
      commands.has(tailOf(name)),
    );
  return scripts.filter(defines).map(({ path }) => sourcing(path));
}

export function findCode({ pages }: Manual): Code {
  const subjects = pages.map(outlineOf);
  const required = subjects.flatMap(({ requirements }) => requirements.map(({ name }) => name));
  const commands = new Set(subjects.flatMap((subject) => subject.commands.names.map(tailOf)));
  const sources = read(['**/*.tcl', '**/*-[0-9]*.tm', '**/pkgIndex.tcl.in', 'configure.{ac,in}']);
  const named = (pattern: RegExp): Source[] => sources.filter(({ path }) => pattern.test(basename(path)));
  const indexes = named(/^pkgIndex\.tcl$/);
  const loadsLibrary = named(/^pkgIndex\./).some(({ text }) => /^[^#\n]*\bload\s/m.test(text));
  const hasCSources = named(/^configure\./).some(({ text }) => /^\s*TEA_ADD_SOURCES\(\[\s*[^\]\s]/m.test(text));
  const isCompiled = loadsLibrary || hasCSources;
  const isUnbuilt = isCompiled && indexes.length === 0;
  const lib = [
    ...(isUnbuilt ? ['.'] : indexFolders(indexes)),
    ...named(/\.tm$/).map((module) => moduleFolder(module, required)),
  ];
  const scripts = named(/(?<!^pkgIndex)\.tcl$/);
  const setup = lib.length > 0 ? [] : setupLines(scripts, commands);
  return { lib: [...new Set(lib)], setup, isCompiled, isUnbuilt };
}
