// A file of the site is known by its path from the site's root. Every link is relative, so the site can lie anywhere.

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/');
}

/** The URL that leads from the file `from` to the file `to`. */
export function relativeUrl(from: string, to: string): string {
  let shared = 0;
  for (let at = 0; at < from.length && from[at] === to[at]; at++) if (from[at] === '/') shared = at + 1;
  let up = '';
  for (let at = from.indexOf('/', shared); at >= 0; at = from.indexOf('/', at + 1)) up += '../';
  return up + encodePath(to.slice(shared));
}

/** Whether a reader may be sent there: `javascript:`, `data:` and the unknown are not. */
export function isWebUrl(url: string): boolean {
  return /^(?:(?:https?|ftps?|ircs?):\/\/|(?:mailto|news):)/i.test(url);
}

export function isHttpUrl(url: string): boolean {
  return /^https?:\/\//i.test(url);
}

export function decodeUrlPart(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Hands out each name once: `name`, then `name-2`. */
export class UniqueNames {
  private readonly counts = new Map<string, number>();

  /** With `foldCase`, for files: some file systems take `A` for `a`. */
  constructor(private readonly foldCase: boolean = false) {}

  claim(stem: string, suffix: string = ''): string {
    const key = this.key(stem + suffix);
    let count = this.counts.get(key) ?? 0;
    let name = stem + suffix;
    while (this.counts.has(this.key(name))) name = `${stem}-${++count}${suffix}`;
    this.counts.set(this.key(name), 1).set(key, Math.max(count, 1));
    return name;
  }

  private key(name: string): string {
    return this.foldCase ? name.normalize().toLowerCase() : name;
  }
}
