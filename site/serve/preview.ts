import { resolve } from 'node:path';
import { isCodeFile, Watcher } from '../../doctest/internal.js';
import { isInside } from '../model/folders.js';
import type { SiteOptions } from '../options.js';
import { Sources } from '../sources.js';
import { PreviewServer } from './server.js';

export interface ServeOptions extends SiteOptions {
  /** 0 is any free one. By default 8000, or any free one if that is taken. */
  port?: number;
  /** Called when a change is on the site. */
  onRebuild?: (files: string[], milliseconds: number) => void;
  /** Gets what stopped a rebuild. The last good site is still served. */
  onError?: (error: unknown) => void;
  /** @internal The config file, and how to get the options again when it changes. */
  config?: { file: string; reload(): SiteOptions };
}

export interface Preview {
  url: string;
  close(): Promise<void>;
}

const USUAL_PORT = 8000;
/** Short, since a person is waiting for the browser to reload. */
const GATHER_MILLISECONDS = 4;

async function listen(server: PreviewServer, port: number | undefined): Promise<string> {
  try {
    return await server.listen(port ?? USUAL_PORT);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port === undefined) return server.listen(0);
    throw new Error(`port ${port} is in use: choose another with --port`);
  }
}

function requirePages(sources: Sources, paths: readonly string[]): void {
  if (sources.pageCount === 0) throw new Error(`no pages found in ${paths.join(', ')}`);
}

async function load(paths: readonly string[], options: SiteOptions): Promise<Sources> {
  const sources = new Sources(paths, options, true);
  try {
    await sources.update();
    requirePages(sources, paths);
    return sources;
  } catch (error) {
    await sources.close();
    throw error;
  }
}

/** Whether examples of any page may have to run again. A library's folder may hold the pages too, so only its scripts count. */
function isCode(file: string, { lib = [], setup }: SiteOptions): boolean {
  return (
    (setup !== undefined && file === resolve(setup)) ||
    (isCodeFile(file) && lib.some((folder) => isInside(resolve(folder), file)))
  );
}

function watchedPaths(paths: readonly string[], { lib = [], setup, site, config }: ServeOptions): string[] {
  return [...paths, ...lib, setup, site?.logo, ...(site?.css ?? []), config?.file].filter((path) => path !== undefined);
}

/** Serves the site on 127.0.0.1, and reloads browsers when a source changes. Nothing is written to disk. */
export async function serveSite(paths: readonly string[], initial: ServeOptions = {}): Promise<Preview> {
  const { config, onRebuild, onError = () => {} } = initial;
  const server = new PreviewServer();
  let options: SiteOptions = initial;
  let sources: Sources | undefined;
  /** A change stays here until a rebuild with it succeeds. */
  const pending = new Set<string>();

  const refresh = async (files: string[]): Promise<void> => {
    const reconfigured = config && files.includes(resolve(config.file)) ? config.reload() : undefined;
    const old = sources;
    if (!sources || reconfigured) {
      const next = reconfigured ?? options;
      await watcher.add(watchedPaths(paths, next));
      sources = await load(paths, next);
      options = next;
    } else {
      await sources.update(
        files,
        files.some((file) => isCode(file, options)),
      );
      requirePages(sources, paths);
    }
    try {
      await watcher.add(sources.includedFiles);
      server.publish(sources.files());
    } finally {
      if (old !== sources) await old?.close();
    }
  };
  const onChange = async (changed: string[]): Promise<void> => {
    const started = performance.now();
    for (const file of changed) pending.add(file);
    await refresh([...pending]);
    pending.clear();
    onRebuild?.(changed, performance.now() - started);
  };
  // Watching starts first, so that a change during the first build is not lost.
  const watcher = await Watcher.start(watchedPaths(paths, initial), { onChange, onError, gather: GATHER_MILLISECONDS });
  const close = async (): Promise<void> => {
    await watcher.close();
    await Promise.all([server.close(), sources?.close()]);
  };
  try {
    await watcher.enqueue(() => refresh([]));
    return { url: await listen(server, initial.port), close };
  } catch (error) {
    await close();
    throw error;
  }
}
