// Small manuals in temporary folders, for this folder's tests.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { onTestFinished } from 'vitest';
import { buildSite } from './index.js';

/** `*bold*` and `~italic~` spare the tests roff's escapes. */
export function manPage(names, body = '', header = 'n 1.0 Demo') {
  const text = body.replace(/\*([^*\n]+)\*/g, '\\fB$1\\fR').replace(/~([^~\n]+)~/g, '\\fI$1\\fR');
  return `.TH ${names.split(',')[0]} ${header}\n.SH NAME\n${names} \\- about ${names.split(',')[0]}\n.SH DESCRIPTION\n${text}\n`;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function newFolder(files = {}) {
  return writeFiles(mkdtempSync(join(tmpdir(), 'tclman-site-')), files);
}

/** Removed when the test ends. */
export function folderOf(files = {}) {
  const folder = newFolder(files);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function readFolder(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

/** The text of each file of the site of these sources. Examples are not tested unless `options` say so. */
export async function siteOf(files, options = {}, paths = ['.']) {
  const [source, out] = [folderOf(files), folderOf()];
  await buildSite(
    paths.map((path) => join(source, path)),
    out,
    { test: false, ...(typeof options === 'function' ? options(source) : options) },
  );
  return readFolder(out);
}

export function articleOf(page) {
  return /<article>(.*)<\/article>/s.exec(page)?.[1] ?? '';
}

export function withoutTags(markup) {
  return markup.replace(/<[^>]*>/g, '');
}

/** `text → href` for each link below the page's title. */
export function linksIn(page) {
  const links = articleOf(page)
    .replace(/^.*?<\/header>/s, '')
    .matchAll(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/gs);
  return Array.from(links, ([, url, text]) => `${withoutTags(text)} → ${url}`);
}

export function idsIn(page) {
  return Array.from(page.matchAll(/<\w[^>]* id="([^"]*)"/g), (match) => match[1]);
}

/** Every URL in `markup` that stays in the site, as a path and an anchor. */
export function localUrls(path, markup) {
  return Array.from(
    markup.matchAll(/<\w[^>]* (?:href|src|data-pages)="(?!\w+:)([^"?#]*)[^"#]*#?([^"]*)"/g),
    ([, to, anchor]) => [to ? posix.join(posix.dirname(path), decodeURIComponent(to)) : path, anchor],
  );
}

export function brokenLinks(site) {
  const pages = Object.keys(site).filter((path) => path.endsWith('.html'));
  const ids = new Map(pages.map((path) => [path, new Set(idsIn(site[path]))]));
  return pages.flatMap((path) =>
    localUrls(path, site[path])
      .filter(([to, anchor]) => !(to in site) || (anchor && !ids.get(to)?.has(anchor)))
      .map(([to, anchor]) => `${path}: ${to}#${anchor}`),
  );
}

/** What a data script hands to the page that loads it. */
export function dataOf(script) {
  return JSON.parse(script.slice(script.indexOf('=') + 1));
}
