import { once } from 'node:events';
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';

/** Milliseconds in which the events of one save are gathered. */
const GATHER = 4;
/** chokidar drops a file's further changes for 50 ms after one, so the file is looked at again when they have passed. */
const SECOND_LOOK = 80;

export interface Watcher {
  add(paths: readonly string[]): void;
  close(): Promise<void>;
}

function stamp(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${mtimeMs} ${size}`;
  } catch {
    return '';
  }
}

/** Calls `onChange` with absolute paths, never while an earlier call is still at work. */
export async function watchFiles(
  paths: readonly string[],
  onChange: (files: string[]) => Promise<void>,
  onError: (error: unknown) => void,
): Promise<Watcher> {
  const { watch } = await import('chokidar');
  const named = new Set(paths.map((path) => resolve(path)));
  const changed = new Set<string>();
  let work = Promise.resolve();
  let stopped = false;

  const flush = async (): Promise<void> => {
    const files = [...changed];
    changed.clear();
    if (stopped) return;
    const stamps = files.map(stamp);
    setTimeout(() => files.filter((file, index) => stamp(file) !== stamps[index]).forEach(note), SECOND_LOOK).unref();
    await onChange(files);
  };
  const note = (file: string): void => {
    if (changed.size === 0) setTimeout(() => (work = work.then(flush).catch(onError)), GATHER);
    changed.add(file);
  };

  // Hidden files, editors' backups and logs, which may be the server's own; but not the folders above those watched.
  const ignored = (path: string): boolean =>
    /^[.#]|~$|\.(log|out)$|^node_modules$/.test(basename(path)) && ![...named].some((own) => own.startsWith(path));
  const watcher = watch([...named], { ignoreInitial: true, ignored });
  watcher.on('all', (_, file) => note(resolve(file))).on('error', onError);
  await once(watcher, 'ready');
  return {
    add(more) {
      for (const path of more.map((each) => resolve(each))) {
        if (!named.has(path)) watcher.add(path);
        named.add(path);
      }
    },
    async close() {
      stopped = true;
      await work;
      await watcher.close();
    },
  };
}
