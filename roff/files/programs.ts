// Finding a program as a shell does.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, extname, resolve } from 'node:path';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Windows knows a program by its extension, which the user may leave out. */
function fileNames(name: string, extensions: string[]): string[] {
  if (process.platform !== 'win32' || extensions.includes(extname(name).toLowerCase())) return [name];
  return extensions.map((extension) => name + extension);
}

/** The absolute path of the program with this path, or with this name on PATH. `extensions` count on Windows only. */
export function findProgram(name: string, extensions: string[] = ['.exe', '.com']): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const folders = /[\\/]/.test(name) ? ['.'] : onPath.map((folder) => folder.replace(/^"(.*)"$/, '$1'));
  return folders.flatMap((folder) => fileNames(name, extensions).map((file) => resolve(folder, file))).find(isProgram);
}
