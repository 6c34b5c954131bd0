// Follows files and folders, also through their being removed and made again.
import { type Stats, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import type { FSWatcher } from 'chokidar';

/** chokidar drops a file's further changes for 50 ms after one, so the file is looked at again when they have passed. */
const SECOND_LOOK_MILLISECONDS = 80;
/** The system watches a folder, not its name, and says nothing when another takes its place. That is polled for. */
const POLL_MILLISECONDS = 250;
/** Hidden files, editors' backups, and logs, which may be this process's own. */
const neverSource = /^[.#]|~$|\.(log|out)$|^node_modules$/;

export interface WatchOptions {
  /** Gets the absolute paths of the files that were changed, added or removed. Calls never overlap. */
  onChange(files: string[]): Promise<void>;
  onError(error: unknown): void;
  /** How long the events of one save are gathered, in milliseconds. */
  gather: number;
  /** Which files inside the folders count. A file that is named always does. */
  accepts?(file: string): boolean;
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Differs if the content may. Empty for what is no file. */
function stampOf(stats: Stats | undefined): string {
  return stats?.isFile() ? `${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : '';
}

/** Differs if another file or folder has taken the name. A new one often gets the number of the one just removed. */
function identityOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.birthtimeMs}` : '';
}

export class Watcher {
  private readonly named = new Set<string>();
  /** Of each file, as `onChange` last knew it. */
  private readonly stamps = new Map<string, string>();
  /** Of each folder and each named path, when the system began to watch it. */
  private readonly identities = new Map<string, string>();
  private readonly touched = new Set<string>();
  private events: FSWatcher | undefined;
  private poller: NodeJS.Timeout | undefined;
  private work = Promise.resolve();
  private isClosed = false;

  private constructor(private readonly options: WatchOptions) {}

  /** The paths need not exist yet. Every change from the end of this call on is reported. */
  static async start(paths: readonly string[], options: WatchOptions): Promise<Watcher> {
    const watcher = new Watcher(options);
    await watcher.add(paths);
    watcher.poll();
    return watcher;
  }

  /** Only to be called from `onChange`, or from a task of `enqueue`. What the paths now hold is no change. */
  async add(paths: readonly string[]): Promise<void> {
    const fresh = paths.map((path) => resolve(path)).filter((path) => !this.named.has(path));
    for (const path of fresh) this.named.add(path);
    if (fresh.length > 0) await this.attach(fresh);
  }

  /** Runs `task` in turn with the calls of `onChange`. Its failure is the caller's. */
  enqueue(task: () => Promise<void>): Promise<void> {
    const done = this.work.then(() => (this.isClosed ? undefined : task()));
    this.work = done.catch(() => {});
    return done;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.poller);
    await this.work;
    await this.events?.close();
  }

  /** Watches all anew, and notes what changed unseen, except below the `fresh` paths. */
  private async attach(fresh: string[] = []): Promise<void> {
    const { watch } = await import('chokidar');
    await this.events?.close();
    this.identities.clear();
    for (const path of this.named) this.identities.set(path, identityOf(statsOf(path)));
    const present = [...this.named].filter((path) => this.identities.get(path));
    if (present.length > 0) {
      let isReady = false;
      const isFresh = (file: string): boolean => fresh.some((path) => (file + sep).startsWith(path + sep));
      const events = watch(present, { alwaysStat: true, ignored: (path, stats) => this.ignores(resolve(path), stats) });
      this.events = events.on('error', this.options.onError).on('all', (event, name, stats) => {
        const path = resolve(name);
        if (event === 'addDir' && !this.identities.has(path)) this.identities.set(path, identityOf(statsOf(path)));
        // No identity is this text, so the next poll attaches anew even where the system gives no time of birth.
        if (event === 'unlinkDir' || (event === 'unlink' && this.named.has(path))) this.identities.set(path, 'removed');
        if (!isReady && isFresh(path) && !this.stamps.has(path)) this.stamps.set(path, stampOf(stats));
        else this.note(path);
      });
      await new Promise<void>((ready) => events.once('ready', ready));
      isReady = true;
    }
    for (const file of this.stamps.keys()) this.note(file);
  }

  private ignores(path: string, stats: Stats | undefined): boolean {
    const isUnwanted = neverSource.test(basename(path)) || (stats?.isFile() && this.options.accepts?.(path) === false);
    return Boolean(isUnwanted) && ![...this.named].some((own) => (own + sep).startsWith(path + sep));
  }

  private later(milliseconds: number, task: () => Promise<void>): NodeJS.Timeout {
    return setTimeout(() => this.enqueue(task).catch(this.options.onError), milliseconds);
  }

  private poll(): void {
    const check = async (): Promise<void> => {
      if ([...this.identities].some(([path, identity]) => identityOf(statsOf(path)) !== identity)) await this.attach();
    };
    if (!this.isClosed) this.poller = this.later(POLL_MILLISECONDS, () => check().finally(() => this.poll()));
  }

  private note(file: string): void {
    if (this.touched.size === 0) this.later(this.options.gather, () => this.report()).unref();
    this.touched.add(file);
  }

  /** An event only says where to look: whether the file has changed is decided here. */
  private async report(): Promise<void> {
    const changed: string[] = [];
    for (const file of this.touched) {
      const stamp = stampOf(statsOf(file));
      if (stamp !== (this.stamps.get(file) ?? '')) changed.push(file);
      if (stamp) this.stamps.set(file, stamp);
      else this.stamps.delete(file);
    }
    this.touched.clear();
    if (changed.length === 0) return;
    const lookAgain = (): void => {
      for (const file of changed) this.note(file);
    };
    setTimeout(lookAgain, SECOND_LOOK_MILLISECONDS).unref();
    await this.options.onChange(changed);
  }
}
