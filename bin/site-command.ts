// What `build` and `serve` share: their flags, and how they report.
import { Command, Option } from 'commander';
import { configFileName } from '../doctest/internal.js';
import { TCL_VERSIONS } from '../interp/internal.js';
import type { SiteOptions } from '../site/index.js';
import { projectConfig } from './project.js';
import { showProgress, warn } from './terminal.js';

export interface SiteFlags extends Pick<SiteOptions, 'test' | 'lib' | 'setup' | 'tcl' | 'engine' | 'tclsh'> {
  config?: string;
  title?: string;
  runLibraries?: boolean;
}

const stageLabels = { reading: 'reading pages', testing: 'testing examples', writing: 'writing files' };

export function siteCommand(name: string): Command {
  return new Command(name)
    .argument('[PATH...]', 'pages or folders; each folder is a manual')
    .option('--no-test', "leave the examples' results out")
    .option('--title <TEXT>', "the site's title")
    .option('--lib <DIR>', 'a folder of Tcl packages (repeatable)', (folder, all: string[] = []) => [...all, folder])
    .option('--run-libraries', 'publish the scripts of --lib, so that Run can load them')
    .option('--setup <FILE>', 'a Tcl script to run before every example')
    .addOption(new Option('--tcl <VERSION>', 'the version of Tcl').choices(TCL_VERSIONS))
    .addOption(new Option('--engine <NAME>', 'what runs the examples').choices(['embedded', 'tclsh', 'both']))
    .option('--tclsh <PATH>', 'the tclsh or wish of that engine')
    .option('--config <FILE>', `in place of ./${configFileName}`);
}

/** The config, read anew, with the flags over it. */
export function siteOptions({ config: file, title, runLibraries, ...flags }: SiteFlags): SiteOptions {
  const config = projectConfig(file, true);
  const { site } = config;
  return {
    ...config,
    ...flags,
    engine: flags.engine ?? config.engine ?? (flags.tclsh === undefined ? undefined : 'tclsh'),
    site: { ...site, title: title ?? site?.title, runLibraries: runLibraries ?? site?.runLibraries },
    onDiagnostic: warn,
    onProgress: (stage, done, total) => showProgress(`${stageLabels[stage]} ${done}/${total}`),
  };
}
