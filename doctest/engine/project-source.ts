// Lets an example `source` the project's own files, though it runs in an empty folder.
import { basename } from 'node:path/posix';
import { readCode } from '../example/code.js';
import { projectFiles } from '../files/project.js';
import { type Engine, type Job, tclWord } from './engine.js';
import PROJECT_SOURCE from './project-source.tcl';

/** The path of each `source` in the code: undefined where it is computed. */
export function sourcedPaths(code: string): (string | undefined)[] {
  const calls = code.includes('source') ? readCode(code).calls : [];
  return calls.flatMap(({ name, words }) => (name === 'source' && words.length > 1 ? [words.at(-1)?.text] : []));
}

/** The script that `path` means: the one at that path, else the only one of that name, as for `/path/to/pots.tcl`. */
export function scriptMeant(path: string, scripts: string[]): string | undefined {
  const alike = scripts.filter((script) => basename(script) === basename(path));
  return alike.find((script) => script === path.replace(/^\.\//, '')) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** `root` is the name of the project's `folder` in the engine's world. */
export function withProjectSource(engine: Engine, folder: string, root: string): Engine {
  let scripts: string[] | undefined;
  function known(paths: string[]): string[] {
    scripts ??= projectFiles(folder, ['**/*.{tcl,tm}']);
    return paths.flatMap((path) => {
      const script = scriptMeant(path, scripts ?? []);
      return script === undefined ? [] : [path, script];
    });
  }

  async function run(job: Job): ReturnType<Engine['run']> {
    const paths = [...job.setup, ...job.scripts].flatMap(({ code }) => sourcedPaths(code));
    if (paths.every((path) => path !== undefined && path === engine.setupPath)) return engine.run(job);
    const pairs = known(paths.filter((path) => path !== undefined));
    const code = `${PROJECT_SOURCE}\n::tcl::tclman::findProjectFiles ${tclWord(root)} [list ${pairs.map(tclWord).join(' ')}]`;
    const [first, ...outcomes] = await engine.run({ ...job, setup: [{ code }, ...job.setup] });
    // If the engine itself broke down, that is the outcome of the job's own first script.
    return first?.trouble ? [first] : outcomes;
  }
  function refresh(): void {
    scripts = undefined;
    engine.refresh?.();
  }
  return { ...engine, run, refresh };
}
