// The machine's users and groups.
import { USER_ID } from '../host/files/nodes.js';
import { attempt } from '../host/files/posix.js';
import type { Host } from '../host/host.js';

interface Account {
  name: string;
  id: number;
  /** A group has none. */
  home?: string;
}

/** From /etc/passwd or /etc/group. A host without those, such as the sandbox, has one user, in a group of that name. */
export function accounts({ files, platform }: Host, database: 'passwd' | 'group'): Account[] {
  const bytes = attempt(() => files.read(`/etc/${database}`));
  if (bytes === undefined) return [{ name: platform.user, id: USER_ID }];
  const lines = new TextDecoder().decode(bytes).match(/.+/g) ?? [];
  return lines.map((line) => line.split(':')).map(([name, , id, , , home]) => ({ name, id: Number(id), home }));
}

export function findUser(host: Host, user: string): Account | undefined {
  return accounts(host, 'passwd').find(({ name }) => name === user);
}
