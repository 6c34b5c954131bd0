// Answers from the site in memory, so no request can name a file outside it.
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { SiteFiles } from '../files.js';
import { html, markupOf } from '../html.js';
import { htmlDocument } from '../pages/layout.js';
import { decodeUrlPart, encodePath } from '../urls.js';

const HOST = '127.0.0.1';
const EVENTS = '.tclman-events';

const mediaTypes = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.md', 'text/markdown; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.json', 'application/json'],
  ['.xml', 'application/xml'],
  ['.svg', 'image/svg+xml'],
  ['.ico', 'image/x-icon'],
  ['.jpg', 'image/jpeg'],
  ...['png', 'jpeg', 'gif', 'webp', 'avif'].map((type): [string, string] => [`.${type}`, `image/${type}`]),
]);

/** A browser keeps few connections to one host, so only a visible tab listens. It hears the edition on connecting. */
function reloader(edition: string): string {
  return markupOf(html`<script>{
    let events;
    const listen=()=>{
      events?.close();
      if(document.hidden)return;
      events=new EventSource('/${EVENTS}');
      events.onmessage=({data})=>data==='${edition}'||location.reload()
    };
    addEventListener('visibilitychange',listen);listen()
  }</script>`);
}

/** A web page can point a name of its own at this machine, and must not read the preview that way. */
function isLocal({ headers }: IncomingMessage): boolean {
  return /^(?:127\.0\.0\.1|\[::1\]|(?:[\w-]+\.)*localhost)(?::\d+)?$/i.test(headers.host ?? '');
}

export class PreviewServer {
  private readonly http: Server = createServer((request, response) => this.answer(request, response));
  private readonly listeners = new Set<ServerResponse>();
  private files: SiteFiles = new Map();
  private edition = '';

  /** Gives the site's URL. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      const listening = (): void => resolve(`http://${HOST}:${(this.http.address() as AddressInfo).port}/`);
      this.http.once('error', reject).once('listening', listening).listen(port, HOST);
    });
  }

  publish(files: SiteFiles): void {
    this.files = files;
    this.edition = String(performance.timeOrigin + performance.now());
    for (const listener of this.listeners) listener.write(`data: ${this.edition}\n\n`);
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.http.close(() => resolve()).closeAllConnections());
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const path = decodeUrlPart((request.url ?? '/').replace(/[?#].*/s, '')).slice(1);
    response.setHeader('Cache-Control', 'no-store').setHeader('X-Content-Type-Options', 'nosniff');
    if (!isLocal(request)) response.writeHead(403).end('This preview answers only to localhost and 127.0.0.1.\n');
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (path === EVENTS) this.subscribe(response);
    else if (this.files.has(`${path}/index.html`)) response.writeHead(302, { Location: `/${encodePath(path)}/` }).end();
    else void this.sendFile(path.replace(/(?<=^|\/)$/, 'index.html'), response);
  }

  private subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(`data: ${this.edition}\n\n`);
    this.listeners.add(response.on('close', () => this.listeners.delete(response)));
  }

  private async sendFile(path: string, response: ServerResponse): Promise<void> {
    // A page that took long to make may be out of date when it arrives, and must then reload.
    const { edition } = this;
    const send = (status: number, extension: string, content: string | Uint8Array): void => {
      response.writeHead(status, { 'Content-Type': mediaTypes.get(extension) ?? 'application/octet-stream' });
      const isPage = extension === '.html' && typeof content === 'string';
      response.end(isPage ? content.replace('</body>', () => `${reloader(edition)}</body>`) : content);
    };
    const notice = (status: number, text: string): void =>
      send(
        status,
        '.html',
        htmlDocument(text, undefined, html`<main><h1>${text}</h1><p><a href="/">Home</a></p></main>`),
      );
    try {
      const file = this.files.get(path);
      await file?.prepare?.();
      if (file) send(200, extname(path).toLowerCase(), file.make());
      else notice(404, 'The site has no such page');
    } catch (error) {
      notice(500, (error as Error).message);
    }
  }
}
