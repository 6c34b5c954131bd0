import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { type Page, parsePage } from '../roff/index.js';
import { cli, xvfbRun } from '../scripts/needs.js';
import { embeddedEngine } from './engine/embedded.js';
import type { ExampleResult } from './result.js';
import { type TesterOptions, testOn } from './run/tester.js';

/** A `.CS` block. Backslashes are the code's, but for font changes; a line that starts with `doctest:` goes above it. */
export function block(text: string): string {
  const lines = text.split('\n');
  const directives = lines.filter((line) => line.startsWith('doctest:')).map((line) => `.\\" ${line}\n`);
  const code = lines
    .slice(directives.length)
    .map((line) => line.replace(/\\(?!f[BIR])/g, '\\e').replace(/^[.']/, '\\&$&'));
  return `${directives.join('')}.CS\n${code.join('\n')}\n.CE\n`;
}

export function pageSource(blocks: string[], synopsis = ''): string {
  return `.TH demo n\n.SH NAME\ndemo \\- a page\n.SH SYNOPSIS\n.nf\n${synopsis}\n.fi\n.SH EXAMPLES\n${blocks.map(block).join('')}`;
}

/** On this thread, which is quicker than starting one. */
export function testHere(pages: Page[], options: TesterOptions = {}): Promise<ExampleResult[]> {
  return testOn([embeddedEngine({ limits: { steps: 200_000 } })], pages, options);
}

export async function testBlocks(blocks: string[], options?: TesterOptions): Promise<ExampleResult[]> {
  return testHere([await parsePage(pageSource(blocks), 'demo.n')], options);
}

/** The reason of a skip, else the status. */
export function fate({ status, reason }: ExampleResult): string {
  return (status === 'skipped' && reason) || status;
}

/** A folder that lasts as long as the test. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tclman-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string): string => join(folder, name);
  const write = (name: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  const read = (name: string): string => readFileSync(path(name), 'utf8');
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    path,
    read,
    write,
    edit: (name: string, from: string, to: string) => write(name, read(name).replaceAll(from, to)),
    tclman: (...args: string[]) => spawnSync(process.execPath, [cli, ...args], { cwd: folder, encoding: 'utf8' }),
  };
}

/** Gives the test, and the programs that it starts, a display of their own. */
export async function useDisplay(): Promise<void> {
  const holder = spawn(xvfbRun ?? 'xvfb-run', ['-a', 'sh', '-c', 'echo "$DISPLAY $XAUTHORITY"; cat']);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    holder.stdin.end();
    await once(holder, 'exit');
  });
  const [display, authority] = String(await once(holder.stdout, 'data'))
    .trim()
    .split(' ');
  vi.stubEnv('DISPLAY', display);
  vi.stubEnv('XAUTHORITY', authority);
}
