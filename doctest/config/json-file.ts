import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PageError } from '../../roff/index.js';
import { decodeBytes } from '../../roff/internal.js';
import { commonFault } from './json-syntax.js';
import { firstViolation, type KeyPath, type Schema, type Violation } from './validate.js';

/** JSON is YAML, whose parser knows positions. It is loaded only to report a mistake. */
function asYaml(text: string): import('yaml').Document {
  const { parseDocument } = createRequire(import.meta.url)('yaml') as typeof import('yaml');
  return parseDocument(text, { schema: 'json' });
}

function offsetOfValue(text: string, path: KeyPath): number {
  return (asYaml(text).getIn(path, true) as import('yaml').Node | undefined)?.range?.[0] ?? 0;
}

function errorAt(file: string, text: string, offset: number, reason: string): PageError {
  const lines = text.slice(0, offset).split('\n');
  return new PageError(file, reason, lines.length, (lines.at(-1)?.length ?? 0) + 1);
}

function parse(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = commonFault(text);
    if (fault) throw errorAt(file, text, fault.offset, `not valid JSON: ${fault.reason}`);
    const { message } = error as Error;
    const guess = (): number => asYaml(text).errors[0]?.pos[0] ?? 0;
    const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? guess());
    throw errorAt(
      file,
      text,
      offset,
      `not valid JSON: ${message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '')}`,
    );
  }
}

const causes: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** As a page is decoded. Plain UTF-8 goes a way of its own, since a baseline may be larger than a page may. */
function decode(bytes: Buffer, file: string, what: string): string {
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString().replace(/^\uFEFF/, '');
  try {
    return decodeBytes(bytes, file).source;
  } catch {
    throw new PageError(file, `cannot read ${what}: it is not text in UTF-8, UTF-16 or Latin-1`);
  }
}

/** A file that the user named, as `what`. */
export function readText(file: string, what: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new PageError(file, `cannot read ${what}: ${causes[code] ?? message}`);
  }
  return decode(bytes, file, what);
}

/** Fails with a `PageError` at the first place that breaks `schema`, or that `check` objects to. */
export function parseJsonFile<Content>(
  file: string,
  text: string,
  schema: Schema,
  check?: (content: Content) => Violation | undefined,
): Content {
  const content = parse(file, text) as Content;
  const violation = firstViolation(content, schema) ?? check?.(content);
  if (violation) throw errorAt(file, text, offsetOfValue(text, violation.path), violation.reason);
  return content;
}

export function readJsonFile<Content>(
  file: string,
  what: string,
  schema: Schema,
  check?: (content: Content) => Violation | undefined,
): Content {
  return parseJsonFile(file, readText(file, what), schema, check);
}
