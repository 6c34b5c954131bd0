// `file attributes`, as on Unix.

import { Choices, define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { FileChanges } from '../host/files/file-system.js';
import { posix } from '../host/files/posix.js';
import { accounts } from '../paths/accounts.js';
import { absolutePath } from '../paths/resolve.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { parseInteger } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { fullMode, readStatus } from './status.js';

interface Attribute {
  get(interp: Interp, name: string): Value;
  parse(interp: Interp, name: string, value: Value): FileChanges;
}

const OWNERS = {
  group: { field: 'gid', database: 'group', noun: 'group', code: ['SETGRP', 'NO_GROUP'] },
  owner: { field: 'uid', database: 'passwd', noun: 'user', code: ['SETOWN', 'NO_USER'] },
} as const;

function ownership(role: keyof typeof OWNERS): Attribute {
  const { field, database, noun, code } = OWNERS[role];
  return {
    get(interp, name) {
      const id = readStatus(interp, name)[field];
      return accounts(interp.host, database).find((account) => account.id === id)?.name ?? id;
    },
    parse(interp, name, value) {
      const id =
        parseInteger(value) ?? accounts(interp.host, database).find((account) => account.name === str(value))?.id;
      if (id !== undefined) return { [field]: Number(id) };
      const message = `could not set ${role} for file "${name}": ${noun} "${value}" does not exist`;
      throw tclError(message, 'TCL', 'OPERATION', ...code);
    },
  };
}

const WHO: Record<string, number> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const WHAT: Record<string, number> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };

function bits(letters: string, table: Record<string, number>): number {
  return Array.from(letters).reduce((all, letter) => all | table[letter], 0);
}

/** `rwxr-xr-x`, or `u+x,go-w`. */
function parseMode(text: string, mode: number): number | undefined {
  if (/^[r-][w-][xsS-][r-][w-][xsS-][r-][w-][xtT-]$/.test(text)) {
    return Array.from(text).reduce((all, letter, at) => {
      const special = /[st]/i.test(letter) ? 0o4000 >> (at / 3) : 0;
      return all | special | (/[a-z]/.test(letter) ? 0o400 >> at : 0);
    }, 0);
  }
  for (const clause of text === '' ? [] : text.split(',')) {
    const match = /^([ugoa]*)([-+=])([rwxst]*)$/.exec(clause);
    if (match === null) return undefined;
    const who = bits(match[1] || 'a', WHO);
    const what = who & bits(match[3], WHAT);
    mode = match[2] === '-' ? mode & ~what : (match[2] === '=' ? mode & ~who : mode) | what;
  }
  return mode;
}

const ATTRIBUTES = {
  '-group': ownership('group'),
  '-owner': ownership('owner'),
  '-permissions': {
    // tclsh leaves in all of the type but its top bit, so a folder has 040755.
    get: (interp, name) => `0${(fullMode(readStatus(interp, name)) & 0o77777).toString(8).padStart(4, '0')}`,
    parse(interp, name, value) {
      const mode = parseInteger(value) ?? parseMode(str(value), readStatus(interp, name).mode);
      if (mode !== undefined) return { mode: Number(mode) & 0o7777 };
      throw tclError(`unknown permission string format "${value}"`, 'TCL', 'VALUE', 'PERMISSION');
    },
  },
} satisfies Record<string, Attribute>;

const options = new Choices('option', ['-group', '-owner', '-permissions']);

export const attributes = define(
  'name ?-option value ...?',
  (interp, args) => {
    const name = str(args[1]);
    if (args.length === 2) return new TclList(options.names.flatMap((key) => [key, ATTRIBUTES[key].get(interp, name)]));
    if (args.length === 3) return ATTRIBUTES[options.match(args[2])].get(interp, name);
    for (let i = 2; i < args.length; i += 2) {
      const option = options.match(args[i]);
      if (i + 1 === args.length)
        throw tclError(`value for "${args[i]}" missing`, 'TCL', 'OPERATION', 'FATTR', 'NOVALUE');
      const changes = ATTRIBUTES[option].parse(interp, name, args[i + 1]);
      posix(`could not set ${option.slice(1)} for file "${name}"`, () =>
        interp.host.files.change(absolutePath(interp, name), changes),
      );
    }
    return '';
  },
  { options, unsafe: true, syntax: 'name (OPTIONS | OPTION)', optionValues: '*', hasOtherOptions: true },
);
