import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { TclVersion } from '../../interp/index.js';
import type { EngineName, Permission } from '../engine/engine.js';
import type { Installed } from '../engine/installed.js';
import { applyDirective } from '../example/directives.js';
import { readJsonFile } from './json-file.js';
import schema from './schema.json' with { type: 'json' };
import type { Violation } from './validate.js';

/** Directives for the examples of a page that cannot be edited. */
export interface ExampleRule {
  /** A page, or a folder of pages. */
  page: string;
  /** Only examples that hold this text. */
  contains?: string;
  /** Only the example on this line. */
  line?: number;
  directives: string[];
}

export interface SiteConfig {
  title?: string;
  logo?: string;
  css?: string[];
  editUrl?: string;
  baseUrl?: string;
  out?: string;
  runLibraries?: boolean;
  /** Other sites that tclman built, to which the pages may link. */
  links?: { url?: string; inventory?: string }[];
}

/** schema.json describes each key. Paths are relative to the working folder once loaded. */
export interface Config {
  /** Where the file is. */
  folder?: string;
  paths?: string[];
  lib?: string[];
  include?: string[];
  installed?: Installed[];
  setup?: string;
  tcl?: TclVersion;
  engine?: EngineName | 'both';
  tclsh?: string;
  allow?: Permission[];
  strict?: boolean;
  timeout?: number;
  baseline?: string;
  examples?: ExampleRule[];
  site?: SiteConfig;
  rules?: Record<string, 'error' | 'warning' | 'off'>;
  minCoverage?: number;
  ignoreCommands?: string[];
}

export const configFileName = 'tclman.config.json';

function badDirective({ examples = [] }: Config): Violation | undefined {
  for (const [rule, { directives }] of examples.entries()) {
    for (const [index, text] of directives.entries()) {
      const reason = applyDirective({ setup: [] }, text, []);
      if (reason) return { path: ['examples', rule, 'directives', index], reason };
    }
  }
  return undefined;
}

function resolvePaths(config: Config, folder: string): Config {
  const resolve = (path: string): string => (isAbsolute(path) ? path : join(folder, path));
  const { paths, lib, setup, baseline, tclsh, examples, site } = config;
  return {
    ...config,
    folder,
    paths: paths?.map(resolve),
    lib: lib?.map(resolve),
    include: config.include?.map(resolve),
    setup: setup && resolve(setup),
    baseline: baseline && resolve(baseline),
    // A bare name is looked up on PATH, so a path must keep a slash.
    tclsh: tclsh?.includes('/') && !isAbsolute(tclsh) ? `${folder}/${tclsh}` : tclsh,
    examples: examples?.map((rule) => ({ ...rule, page: resolve(rule.page) })),
    site: site && {
      ...site,
      logo: site.logo && resolve(site.logo),
      css: site.css?.map(resolve),
      out: site.out && resolve(site.out),
      links: site.links?.map(({ url, inventory }) => ({
        url,
        inventory: inventory && (/^https?:\/\//i.test(inventory) ? inventory : resolve(inventory)),
      })),
    },
  };
}

/** Reads `file`, or else the working folder's config if it has one. Fails with a `PageError`. */
export function loadConfig(file?: string): Config {
  if (file === undefined && !existsSync(configFileName)) return {};
  const path = file ?? configFileName;
  return resolvePaths(readJsonFile(path, 'the config', schema, badDirective), dirname(path));
}
