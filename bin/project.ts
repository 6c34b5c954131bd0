// The project that a command works on: its config, and its pages when no PATH is given.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Config, loadConfig } from '../doctest/index.js';

let config: Config | undefined;

/** The config in `file`, from then on; else the working folder's, if it has one. */
export function projectConfig(file?: string, readAgain = false): Config {
  if (file !== undefined || readAgain || !config) config = loadConfig(file);
  return config;
}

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
  const configured = projectConfig().paths ?? [];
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
