// Describes what an executable shows to other programs, as lists of facts. A later release may only add to the lists.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Fields whose values are a fixed set of words, which a reader of the JSON may compare with. */
const ENUMERATED = /(^version|\.status|^examples\[\]\.reason|\.baseline|\.about|\.rule|\.level)$/;

/** Gives a function that runs `executable` in the folder `project`. */
export function commandLine(executable, project) {
  return (args, input = '') =>
    spawnSync(process.execPath, [executable, ...args], { cwd: project, input, encoding: 'utf8', timeout: 60_000 });
}

export function replaceIn(file, from, to) {
  const text = readFileSync(file, 'utf8');
  if (!text.includes(from)) throw new Error(`${file} lacks ${from}`);
  writeFileSync(file, text.replace(from, to));
}

/** The flags in a command's help, as `--lib VALUE`, `--verbose` and `-v for --verbose`. */
export function flagsIn(help) {
  return [...help.matchAll(/^ +(?:(-\w), )?(--[\w-]+)( [<[])?/gm)].flatMap(([, short, long, value]) => [
    value ? `${long} VALUE` : long,
    ...(short ? [`${short} for ${long}`] : []),
  ]);
}

/** Each field of `value` with its type, as `examples[].line: number`. The fields of a tree's node go by its type. */
export function fieldsOf(value, path = '', fields = new Set()) {
  if (Array.isArray(value)) {
    fields.add(`${path}: array`);
    for (const element of value) fieldsOf(element, `${path}[]`, fields);
  } else if (value !== null && typeof value === 'object') {
    const owner = value.type && value.position ? value.type : path;
    for (const [key, field] of Object.entries(value)) fieldsOf(field, owner ? `${owner}.${key}` : key, fields);
  } else fields.add(`${path}: ${value === null || ENUMERATED.test(path) ? JSON.stringify(value) : typeof value}`);
  return fields;
}

/**
 * Makes a call of `calls.json` in a copy of the project. The facts are its exit status, the fields that it printed if
 * it prints JSON, and which of the texts in `prints` it printed.
 */
export function observe(executable, project, copy, { args, input, edits = [], json, prints = [] }) {
  cpSync(project, copy, { recursive: true });
  for (const [file, from, to] of edits) replaceIn(join(copy, file), from, to);
  const { status, stdout, stderr } = commandLine(executable, copy)(args.split(' '), input);
  const fields = json && stdout ? [...fieldsOf(JSON.parse(stdout))].sort() : [];
  const printed = prints.filter((text) => stdout.includes(text)).map((text) => `prints ${text}`);
  return { facts: [`exits with ${status}`, ...fields, ...printed], stderr };
}
