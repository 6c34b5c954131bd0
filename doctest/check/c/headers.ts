// The header files in the folders that the user named.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';

/** It cannot leave the folder that it is looked for in. */
const relativeHeader = /^(\w[\w.+-]*\/)*\w[\w.+-]*\.h$/;

export class Headers {
  private code: string | undefined;
  private identifiers: Set<string> | undefined;

  constructor(private readonly folders: string[]) {}

  /** Only such a header is ever included, so a page cannot make the compiler read another file. */
  has(name: string): boolean {
    const isFile = (path: string): boolean => {
      try {
        return statSync(path).isFile();
      } catch {
        return false;
      }
    };
    return relativeHeader.test(name) && this.folders.some((folder) => isFile(join(folder, name)));
  }

  private readCode(): string {
    const paths = this.folders.flatMap((cwd) => globSync('**/*.h', { cwd, absolute: true, deep: 1 }));
    const texts = [...new Set(paths)].map((path) => {
      try {
        return readFileSync(path, 'latin1').replace(/\/\*[\s\S]*?(\*\/|$)|\/\/.*/g, ' ');
      } catch {
        // The compiler reports a header that it needs and cannot read.
        return '';
      }
    });
    return texts.join('\n');
  }

  /** The identifiers that any header has outside its comments, perhaps under an `#if` for another platform. */
  get names(): Set<string> {
    this.code ??= this.readCode();
    this.identifiers ??= new Set(this.code.match(/\w+/g));
    return this.identifiers;
  }

  /** The text of a function's declaration, if there is plainly one. It has the typedefs that a compiler prints out. */
  quote(name: string): string | undefined {
    this.code ??= this.readCode();
    const pattern = new RegExp(
      `^(?!return)\\w[\\w \\t*(]{1,80}\\b${name}\\s*\\)?\\s*\\([^;{#]{0,2000}\\)(?=[^;{#]{0,80};)`,
      'gm',
    );
    const found = new Set(this.code.match(pattern)?.map((text) => text.replace(/\s+/g, ' ')));
    return found.size === 1 ? [...found][0].replace(/^extern /i, '') : undefined;
  }
}
