// The interpreter knows only POSIX paths. On Windows it sees `C:\a` as `/C:/a`, and `\\host\share` as `/UNC:/host/share`.

export interface PathStyle {
  /** From a path of the system's to the interpreter's. A relative path stays relative. */
  toTcl(path: string): string;
  toSystem(path: string): string;
  /** A word of a command line: only a path that `toTcl` may have made is changed. */
  toArgument(word: string): string;
}

const unchanged = (path: string): string => path;

export const windowsPaths: PathStyle = {
  toTcl(path) {
    const slashed = path.replace(/^\\\\\?\\(UNC\\)?/, (_, isShare) => (isShare ? '//' : '')).replaceAll('\\', '/');
    const rooted = slashed.replace(/^\/\/(?=[^/])/, '/UNC:/').replace(/^[a-z]:(?=\/|$)/i, '/$&');
    return rooted.replace(/(?<=.)\/$/, '');
  },

  toSystem(path) {
    if (path === '/dev/null') return '\\\\.\\NUL';
    // The interpreter takes a script's `C:/a` for relative, and puts a folder before it. No name on Windows holds a
    // colon, so the last drive in the path is where it really starts.
    const slashed = path.replace(/\/\\\\(?=[^\\])/, '/UNC:/').replaceAll('\\', '/');
    const [, drive, rest = ''] = /^(?:.*\/)?([a-z]|UNC):(?:\/(.*))?$/is.exec(slashed) ?? [];
    const rooted = drive === undefined ? slashed : drive.length === 1 ? `${drive}:/${rest}` : `//${rest}`;
    return rooted.replaceAll('/', '\\');
  },

  // The slash after the drive is required, since `/C:text` is an option to many programs.
  toArgument: (word) => (/^\/([a-z]|UNC):\//i.test(word) ? windowsPaths.toSystem(word) : word),
};

export const { toTcl, toSystem, toArgument }: PathStyle =
  process.platform === 'win32' ? windowsPaths : { toTcl: unchanged, toSystem: unchanged, toArgument: unchanged };
