// What `test --watch` keeps from one run to the next: the pages that have not changed, and a warm engine.
import { resolve } from 'node:path';
import type { Page } from '../../roff/index.js';
import { mayInclude, readLeanPage } from '../../roff/internal.js';
import { stampOf } from '../engine/footprint.js';
import { Tester, type TesterOptions } from '../run/tester.js';

export class TestSession {
  private readonly pages = new Map<string, { page: Page; stamp: string }>();
  private current: { tester: Tester; settings: string } | undefined;

  /** Takes note of the files that have changed, by their absolute paths. */
  forget(changed: readonly string[]): void {
    for (const [path, { page }] of this.pages) {
      if (changed.some((file) => file === resolve(path) || mayInclude(page, file))) this.pages.delete(path);
    }
  }

  /** A page may have been saved again since the watcher last looked. */
  async read(path: string): Promise<Page> {
    const stamp = stampOf(path);
    const known = this.pages.get(path);
    const page = known?.stamp === stamp ? known.page : await readLeanPage(path);
    this.pages.set(path, { page, stamp });
    return page;
  }

  /** The one of the last run, unless the options have changed. */
  async testerFor(options: TesterOptions): Promise<Tester> {
    const settings = JSON.stringify(options);
    if (this.current?.settings === settings) this.current.tester.refresh();
    else {
      await this.close();
      this.current = { tester: new Tester({ ...options, isWatched: true }), settings };
    }
    return this.current.tester;
  }

  async close(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    await current?.tester.close();
  }
}
