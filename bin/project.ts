// Which pages a command works on when it is given no PATH.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const configFile = 'tclman.config.json';

/** The PATH arguments, else the project's pages, else tclman's own manual, with a note on standard error. */
export function pathsOrDefault(paths: string[]): string[] {
  if (paths.length > 0) return paths;
  const project = projectPaths();
  if (project.length > 0) return project;
  process.stderr.write(`tclman: no PATH given and no doc/ or man/ here, so using tclman's own manual\n`);
  return [ownManual()];
}

/** The config file's `paths`, else `doc/` or `man/` here. Empty outside a project. */
export function projectPaths(): string[] {
  const configured = configuredPaths();
  if (configured.length > 0) return configured;
  const folder = ['doc', 'man'].find((name) => statSync(name, { throwIfNoEntry: false })?.isDirectory());
  return folder ? [folder] : [];
}

export function ownManual(): string {
  return join(dirname(ownManifest()), 'man');
}

export function ownVersion(): string {
  return JSON.parse(readFileSync(ownManifest(), 'utf8')).version;
}

function ownManifest(): string {
  return createRequire(import.meta.url).resolve('tclman/package.json');
}

function configuredPaths(): string[] {
  if (!statSync(configFile, { throwIfNoEntry: false })) return [];
  let paths: unknown;
  try {
    paths = JSON.parse(readFileSync(configFile, 'utf8').replace(/^\uFEFF/, '')).paths ?? [];
  } catch (error) {
    throw new Error(`${configFile}: ${(error as Error).message}`);
  }
  if (Array.isArray(paths) && paths.every((path) => typeof path === 'string')) return paths;
  throw new Error(`${configFile}: "paths" must be a list of file or folder names`);
}
