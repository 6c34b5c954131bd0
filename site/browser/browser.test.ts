import { readFileSync, rmSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium as driver } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { chromium, corpus } from '../../scripts/needs.js';
import { buildSite, serveSite } from '../index.js';
import { folderOf, manPage, newFolder, writeFiles } from '../testing.js';

const SUB_PATH = '/docs/v1/';
const PATIENCE = { timeout: 30_000 };
const PHONE = { viewport: { width: 360, height: 700 } };
const types = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

const ownFiles = {
  'own/greet.n': manPage(
    'greet',
    `.SH SYNOPSIS\npackage require greet\n.SH EXAMPLES\n.CS\n% set who <i>$punctuation\n<i>!\n% greet $who\nHello, <i>!\n.CE\n.CS\nputs again-$who\n.CE`,
  ),
  'own/guide.md': '# Guide\n\n## Table\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n- [ ] task[^n]\n\n[^n]: Note.\n',
  'own/wrong.n': manPage(
    'wrong',
    `${'Filler.\n.PP\n'.repeat(60)}.CS\nlist a\n=> b\n.CE\n.CS\nproc p {} {llength}\n.CE`,
  ),
  'extension/sub/jar.n': manPage('jar', 'Sorts as *lsort -stride* does.'),
  'lib/greet/pkgIndex.tcl': 'package ifneeded greet 1.0 [list source [file join $dir greet.tcl]]',
  'lib/greet/greet.tcl': 'package provide greet 1.0\nproc greet {who} {return "Hello, $who"}',
  'lib/mark.tcl': 'set punctuation !',
  'setup.tcl': 'source [file join [file dirname [info script]] lib mark.tcl]',
};

describe.skipIf(!chromium || !corpus)('in Chromium', () => {
  let folder = '';
  let server: Server;
  let browser: Browser;
  const roots = {};

  beforeAll(async () => {
    folder = newFolder(ownFiles);
    const out = join(folder, 'site');
    await buildSite([join(corpus, 'tcl8.6'), join(corpus, 'tk8.6'), join(folder, 'own')], out, {
      lib: [join(folder, 'lib')],
      setup: join(folder, 'setup.tcl'),
      site: { runLibraries: true },
    });
    await buildSite([join(folder, 'extension')], join(out, 'extension'), {
      test: false,
      site: { links: [{ url: '../', inventory: join(out, 'inventory.json') }] },
    });
    server = createServer(({ url }, response) => {
      const { pathname } = new URL(url, 'http://localhost');
      if (!pathname.startsWith(SUB_PATH)) response.writeHead(404).end();
      else
        response
          .writeHead(200, { 'Content-Type': types[extname(pathname)] })
          .end(readFileSync(join(out, pathname.slice(SUB_PATH.length))));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    roots.http = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
    roots.file = `${pathToFileURL(out)}/`;
    browser = await driver.launch({ executablePath: chromium });
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true });
  });

  /** The test fails on a console error, and on a request that leaves the site. */
  async function open(root, path, options = {}) {
    const page = await browser.newPage(options);
    const [faults, requests] = [[], []];
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect([...faults, ...requests.filter((url) => !url.startsWith(root) && !url.startsWith('blob:'))]).toEqual([]);
    });
    await page.goto(root + path);
    return Object.assign(page, { asked: requests });
  }

  const textOf = (locator) => expect.poll(() => locator.textContent(), PATIENCE);
  const press = (example, name) => example.getByRole('button', { name, exact: true }).click();

  async function violations(page) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'], preload: false }));
    return violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }

  it('keeps the keys that come before the search has loaded', async () => {
    const page = await open(roots.http, 'index.html');
    const held = [];
    await page.route(/assets\/search\.js/, (route) => held.push(route));
    await page.keyboard.press('/');
    await page.keyboard.type('regexp\n');
    await expect.poll(() => held.length, PATIENCE).toBe(1);
    await held[0].continue();
    await page.waitForURL(`${roots.http}tcl8.6/regexp.n.html`);
    expect(await page.locator('h1').textContent()).toContain('regexp');
  });

  describe.each(['http', 'file'])('over %s', (scheme) => {
    it('finds the right place first, from the keyboard', async () => {
      const page = await open(roots[scheme], 'index.html');
      expect(page.asked.join()).not.toMatch(/search|run\.js|tcl\.js/);
      for (const [query, path] of [
        ['regexp', 'tcl8.6/regexp.n.html'],
        ['yield', 'tcl8.6/coroutine.n.html#yield'],
        ['string map', 'tcl8.6/string.n.html#string-map'],
        ['-stride', 'tcl8.6/lsort.n.html#-stride'],
        ['NewListObj', 'tcl8.6/ListObj.3.html#Tcl_NewListObj'],
      ]) {
        await page.keyboard.press('/');
        await page.keyboard.type(`${query}\n`);
        await page.waitForURL(roots[scheme] + path);
      }
      await page.keyboard.press('Control+k');
      await page.keyboard.type('sieve');
      await textOf(page.getByRole('option').first()).toContain('Sieve of Eratosthenes');
      await page.keyboard.press('Escape');
      expect(await page.getByRole('dialog').count()).toBe(0);
    });

    it('runs, edits, stops and resets an example', async () => {
      const page = await open(roots[scheme], 'tcl8.6/coroutine.n.html');
      const example = page
        .locator('.example')
        .nth((await page.locator('.example').allTextContents()).findIndex((text) => text.includes('prime#')));
      const [details, field] = [example.locator('.details'), example.getByRole('textbox')];
      const published = await details.textContent();
      await details.evaluate((element) => element.replaceChildren());
      await press(example, 'Run');
      await textOf(details).toBe(published);
      expect(published).toContain('prime#20 = 71');

      await press(example, 'Edit');
      await field.fill((await field.inputValue()).replace('20', '21'));
      await page.keyboard.press('Control+Enter');
      await textOf(details).toContain('prime#21 = 73');

      await field.fill('puts started; while 1 {}');
      await press(example, 'Run');
      await textOf(details).toContain('started');
      await press(example, 'Stop');
      await textOf(example.locator('.summary')).toBe('Stopped');
      await expect.poll(() => page.workers().length, PATIENCE).toBe(0);

      await field.fill('puts <b>$undefined');
      await press(example, 'Reset');
      await textOf(example.locator('pre').first()).toContain('filterByFactor');
      await press(example, 'Run');
      await textOf(details).toContain('prime#20 = 71');
    });

    it('runs with the setup, the library and the earlier examples', async () => {
      const page = await open(roots[scheme], 'own/greet.n.html');
      const examples = await page.locator('.example').all();
      for (const example of examples) {
        await example.locator('.summary').evaluate((element) => element.replaceChildren());
        await press(example, 'Run');
      }
      await textOf(examples[0].locator('.summary')).toBe('Passed both claims hold');
      await textOf(examples[1].locator('.summary')).toBe('Ran without error');
      await textOf(examples[1].locator('.details')).toBe('Outputagain-<i>!');
    });

    it('follows a link from one site into another', async () => {
      const page = await open(roots[scheme], 'extension/sub/jar.n.html');
      await page.getByRole('link', { name: 'lsort -stride' }).click();
      await page.waitForURL(`${roots[scheme]}tcl8.6/lsort.n.html#-stride`);
      await textOf(page.locator(':target')).toContain('-stride');
    });

    it('leads from the status page to a failed example', async () => {
      const page = await open(roots[scheme], 'index.html');
      await page.locator('#_sidebar').getByRole('link', { name: 'Status' }).click();
      await page.locator('#failures + ul').getByRole('link', { name: 'wrong', exact: true }).first().click();
      await textOf(page.locator(':target .summary')).toBe('Failed its claim is false');
      await expect.poll(async () => (await page.locator(':target').boundingBox()).y, PATIENCE).toBeLessThan(700);
    });

    it('lists the neighbouring pages and remembers the theme', async () => {
      const page = await open(roots[scheme], 'tcl8.6/set.n.html');
      const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const light = await background();
      await page.getByRole('button', { name: /light and dark/ }).click();
      await page.locator('#_sidebar').getByRole('link', { name: 'socket' }).click();
      await textOf(page.locator('#_sidebar [aria-current]')).toBe('socket');
      expect(await background()).not.toBe(light);
    });
  });

  it('copies code without prompts and claims', async () => {
    const page = await open(roots.http, 'own/greet.n.html', { permissions: ['clipboard-read', 'clipboard-write'] });
    await press(page.locator('.example').first(), 'Copy');
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()), PATIENCE)
      .toBe('set who <i>$punctuation\ngreet $who');
  });

  it.each([
    ['light', {}, ['index.html', 'tcl8.6/lsort.n.html', 'tcl8.6/ListObj.3.html', 'own/guide.html', 'status.html']],
    [
      'dark',
      PHONE,
      ['own/index.html', 'tcl8.6/lsort.n.html', 'tk8.6/button.n.html', 'status.html', 'own/wrong.n.html'],
    ],
  ])('has no axe violation in the %s theme', async (colorScheme, device, paths) => {
    const page = await open(roots.http, 'own/greet.n.html', { colorScheme, ...device });
    await press(page.locator('.example').first(), 'Edit');
    await page.getByRole('textbox').waitFor();
    const found = await violations(page);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('list');
    await page.getByRole('option').first().waitFor();
    found.push(...(await violations(page)));
    for (const path of paths) {
      await page.goto(roots.http + path);
      found.push(...(await violations(page)));
    }
    expect(found).toEqual([]);
  });

  it('does not scroll sideways at 360 px', async () => {
    const page = await open(roots.file, 'index.html', PHONE);
    const tcl = ['regexp.n', 'string.n', 'mathop.n', 'ListObj.3', 'CrtChannel.3'].map((name) => `tcl8.6/${name}.html`);
    for (const path of [
      'index.html',
      'status.html',
      'all-functions.html',
      'tk8.6/button.n.html',
      'tk8.6/index.html',
      ...tcl,
    ]) {
      await page.goto(roots.file + path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
    }
  });

  it('reads and leads everywhere without a script, on a phone', async () => {
    const page = await open(roots.file, 'tcl8.6/coroutine.n.html', { javaScriptEnabled: false, ...PHONE });
    expect(await page.locator('article').innerText()).toContain('prime#20 = 71');
    await page.getByRole('button', { name: 'Contents' }).click();
    await page.locator('#_sidebar').getByRole('link', { name: 'Commands' }).first().click();
    await page.getByRole('link', { name: 'lsort' }).click();
    await page.waitForURL(/lsort/);
  });

  it('reloads a preview when its page is saved', async () => {
    const source = folderOf({ 'a.n': manPage('a', 'Before.') });
    const { url, close } = await serveSite([source], { port: 0, test: false });
    onTestFinished(close);
    const page = await open(url, 'a.n.html');
    writeFiles(source, { 'a.n': manPage('a', 'After.') });
    await page.getByText('After.').waitFor();
  });
});
