// Where a project keeps its code, and how that is loaded. Files are only read here, never run.
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path/posix';
import { hasWord, outlineScript, tailOf } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { outlineOf } from '../../roff/internal.js';
import { requestedPackage } from '../analysis/loaded.js';
import { tclWord } from '../engine/engine.js';
import { scriptMeant, sourcedPaths } from '../engine/project-source.js';
import { builtin, calledNames, packageRequests } from '../example/code.js';
import { stepsOf } from '../example/hints.js';
import { projectFiles } from '../files/project.js';
import { exampleNodes } from '../run/blocks.js';
import { isWithin } from '../run/examples.js';
import type { Manual } from './pages.js';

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

function read(path: string): Source[] {
  try {
    return [{ path, text: readFileSync(path, 'latin1') }];
  } catch {
    return [];
  }
}

/** The name and version of the first `package provide` that spells both out. */
function providedBy({ text }: Source): string[] | undefined {
  const calls = text.includes('provide') ? outlineScript(text).calls : [];
  const provisions = calls.filter(({ name, match }) => name === 'package' && match?.path[0] === 'provide');
  return provisions
    .map(({ words }) => words.slice(2).flatMap((word) => word.text ?? []))
    .find((words) => words.length === 2);
}

/** An index builds its scripts as lists and strings, so `load` counts anywhere but in a comment. */
function loadsLibrary({ text }: Source): boolean {
  const comments = outlineScript(text).comments.toSorted((a, b) => a.start - b.start);
  const between = [0, ...comments.map(({ end }) => end)].map((from, at) => text.slice(from, comments[at]?.start));
  return between.some((code) => hasWord(code.replaceAll('load.', ''), 'load'));
}

/** Tcl looks for indexes in a folder and in those right below it, so siblings are found through their parent. */
function indexFolders(indexes: Source[]): string[] {
  const folders = indexes.map(({ path }) => dirname(path));
  const hasSibling = (folder: string): boolean =>
    folders.some((other) => other !== folder && [other, dirname(other)].includes(dirname(folder)));
  return folders.map((folder) => (hasSibling(folder) ? dirname(folder) : folder));
}

/** `a::b` is the file `a/b-1.0.tm`, so its name tells how far up the module path starts. */
function moduleFolder(module: Source, required: string[]): string {
  const { path } = module;
  const stem = `/${path.replace(/-\d[^/-]*\.tm$/, '')}`;
  const names = [providedBy(module)?.[0] ?? '', ...required].map((name) => `/${name.replaceAll('::', '/')}`);
  const name = names.filter((one) => stem.endsWith(one)).sort((a, b) => b.length - a.length)[0];
  return name ? stem.slice(1, -name.length) || '.' : dirname(path);
}

/** No module path may lie inside another, where its modules have longer names. */
function outermost(folders: string[]): string[] {
  return folders.filter((folder) => !folders.some((other) => other !== folder && isWithin(folder, other)));
}

/** An extension that is not installed finds its scripts through a variable, which its Makefile sets for the tests. */
function libraryVariables({ text }: Source): string[] {
  const settings = text.matchAll(/^\s*(?:\w+\s*=\s*)?([A-Z]\w*_LIBRARY)=.*\$\(srcdir\)\/([\w/-]+)/gm);
  return [...settings].map(([, name, folder]) => `set env(${name}) [file join [file dirname [info script]] ${folder}]`);
}

function sourcing(path: string): string {
  return `source [file join [file dirname [info script]] ${path.replace(/[^\w./-]/g, '\\$&')}]`;
}

/** For a project without an index: its packages, or else the files that define what the pages document or call. */
function setupLines(scripts: Source[], pages: Page[]): string[] {
  const offers = scripts.flatMap((script) => {
    const provided = providedBy(script)?.map(tclWord);
    return provided ? `package ifneeded ${provided.join(' ')} [list ${sourcing(script.path)}]` : [];
  });
  if (offers.length > 0) return offers;
  const codes = pages.flatMap(exampleNodes).flatMap((node) => stepsOf(node).map(({ code }) => code));
  const documented = new Set(pages.flatMap((page) => outlineOf(page).commands.names.map(tailOf)));
  const called = new Set(codes.flatMap(calledNames).filter((name) => name.includes('::') && !builtin(name)));
  const paths = scripts.map(({ path }) => path);
  // What the examples source themselves must not be there already.
  const sourced = new Set(codes.flatMap(sourcedPaths).map((path) => path && scriptMeant(path, paths)));
  const outlines = scripts
    .filter(({ path }) => !sourced.has(path))
    .map(({ path, text }) => {
      const { definitions, calls } = outlineScript(text);
      const hasEnsemble = calls.some(({ name, match }) => name === 'namespace' && match?.path[0] === 'ensemble');
      const commands = definitions.filter(({ kind }) => kind !== 'method' && (kind !== 'namespace' || hasEnsemble));
      const used = calls.flatMap(({ name, signature }) => (name && !signature ? tailOf(name) : []));
      const sourcesOthers = calls.some(({ name }) => name === 'source');
      return { path, defined: commands.flatMap(({ name }) => name ?? []), used, sourcesOthers };
    });
  const chosen = new Set(
    outlines.filter(({ defined }) => defined.some((name) => documented.has(tailOf(name)) || called.has(name))),
  );
  // The files that define what those call come too, unless they are sourced from there.
  for (const { used, sourcesOthers } of chosen) {
    const had = new Set([...chosen].flatMap(({ defined }) => defined.map(tailOf)));
    const wanted = new Set(sourcesOthers ? [] : used.filter((name) => !had.has(name)));
    for (const other of outlines) if (other.defined.some((name) => wanted.has(tailOf(name)))) chosen.add(other);
  }
  return outlines.filter((script) => chosen.has(script)).map(({ path }) => sourcing(path));
}

export function findCode({ pages }: Manual): Code {
  const requests = pages
    .flatMap(exampleNodes)
    .flatMap((node) => stepsOf(node).flatMap(({ code }) => packageRequests(code)));
  const required = [
    ...pages.flatMap((page) => outlineOf(page).requirements.map(({ name }) => name)),
    ...requests.map(requestedPackage),
  ];
  const paths = projectFiles('.', [
    '**/*.tcl',
    '**/*-[0-9]*.tm',
    '**/pkgIndex.tcl.in',
    'configure.{ac,in}',
    'Makefile.in',
  ]);
  const named = (pattern: RegExp): Source[] => paths.filter((path) => pattern.test(basename(path))).flatMap(read);
  const indexes = named(/^pkgIndex\.tcl$/);
  const hasCSources = named(/^configure\./).some(({ text }) => /^\s*TEA_ADD_SOURCES\(\[\s*[^\]\s]/m.test(text));
  const isCompiled = named(/^pkgIndex\./).some(loadsLibrary) || hasCSources;
  const isUnbuilt = isCompiled && indexes.length === 0;
  const lib = [
    ...(isUnbuilt ? ['.'] : indexFolders(indexes)),
    ...outermost(named(/\.tm$/).map((module) => moduleFolder(module, required))),
  ];
  const setup = isCompiled
    ? named(/^Makefile\.in$/).flatMap(libraryVariables)
    : lib.length > 0
      ? []
      : setupLines(named(/(?<!^pkgIndex)\.tcl$/), pages);
  return { lib: [...new Set(lib)], setup, isCompiled, isUnbuilt };
}
