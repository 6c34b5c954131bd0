// The program with no command but `view`: see loadViewer in index.cts.
import { execute } from './execute.js';
import { command } from './view.js';

export function main(argv: string[]): Promise<void> {
  return execute([command], argv);
}
