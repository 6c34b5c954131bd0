// Over `file://` there is no fetch and no module, so code and data both come as plain scripts. Each leaves what it
// brings on its own element.
type Carrier<Data> = HTMLScriptElement & { data: Data };

/** Every bundle lies in assets/, and is asked for with the version of the first. */
const own = new URL((document.currentScript as HTMLScriptElement).src);
const loaded = new Map<string, Promise<unknown>>();

export const siteRoot = new URL('..', own);

/** `path` is from the site's root, or a whole URL. */
export function load<Data>(path: string): Promise<Data> {
  const loading =
    loaded.get(path) ??
    new Promise((resolve, reject) => {
      const script = document.createElement('script') as Carrier<Data>;
      script.src = new URL(path, siteRoot) + own.search;
      script.onload = () => resolve(script.data);
      script.onerror = () => {
        loaded.delete(path);
        reject(new Error(`${path} could not be loaded`));
      };
      document.head.append(script);
    });
  loaded.set(path, loading);
  return loading as Promise<Data>;
}

/** Hands `data` to whoever loaded this bundle. */
export function provide<Data>(data: Data): void {
  (document.currentScript as Carrier<Data>).data = data;
}
