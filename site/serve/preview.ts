import { resolve } from 'node:path';
import { isInside } from '../model/folders.js';
import type { SiteOptions } from '../options.js';
import { Sources } from '../sources.js';
import { PreviewServer } from './server.js';
import { watchFiles } from './watch.js';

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

async function listen(server: PreviewServer, port: number | undefined): Promise<string> {
  try {
    return await server.listen(port ?? USUAL_PORT);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port === undefined) return server.listen(0);
    throw new Error(`port ${port} is in use: choose another with --port`);
  }
}

async function load(paths: readonly string[], options: SiteOptions): Promise<Sources> {
  const sources = new Sources(paths, options);
  try {
    await sources.update();
    if (sources.pageCount === 0) throw new Error(`no pages found in ${paths.join(', ')}`);
    return sources;
  } catch (error) {
    await sources.close();
    throw error;
  }
}

/** Whether every example must run again. A library's folder may hold the pages too, so only its scripts count. */
function isCode(file: string, { lib = [], setup }: SiteOptions): boolean {
  const isScript = /\.(?:tcl|tm|msg|so|dylib|dll)$|tclIndex$/.test(file);
  return (
    (setup !== undefined && file === resolve(setup)) ||
    (isScript && lib.some((folder) => isInside(resolve(folder), file)))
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
  let sources = await load(paths, options);
  server.publish(sources.files());

  const rebuild = async (files: string[]): Promise<void> => {
    const started = performance.now();
    const reconfigured = config && files.includes(resolve(config.file)) ? config.reload() : undefined;
    if (reconfigured || files.some((file) => isCode(file, options))) {
      const old = sources;
      sources = await load(paths, reconfigured ?? options);
      options = reconfigured ?? options;
      watcher.add(watchedPaths(paths, options));
      await old.close();
    } else await sources.update(files);
    server.publish(sources.files());
    onRebuild?.(files, performance.now() - started);
  };
  const watcher = await watchFiles(watchedPaths(paths, initial), rebuild, onError);
  const close = async (): Promise<void> => {
    await watcher.close();
    await Promise.all([server.close(), sources.close()]);
  };
  try {
    return { url: await listen(server, initial.port), close };
  } catch (error) {
    await close();
    throw error;
  }
}
