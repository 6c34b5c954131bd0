// The part of JSON Schema that tclman's own files use, with messages for people.

import { unknownName } from '../unknown-name.js';

export interface Schema {
  type?: string;
  enum?: unknown[];
  properties?: Record<string, Schema | undefined>;
  additionalProperties?: boolean | Schema;
  required?: string[];
  items?: Schema;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
}

export type KeyPath = (string | number)[];

export interface Violation {
  path: KeyPath;
  reason: string;
}

const types: Record<string, [noun: string, test: (value: unknown) => boolean]> = {
  string: ['a string', (value) => typeof value === 'string'],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  number: ['a number', (value) => typeof value === 'number'],
  integer: ['a whole number', Number.isInteger],
  array: ['a list', Array.isArray],
  object: ['an object', (value) => typeof value === 'object' && value !== null && !Array.isArray(value)],
};

function requirement(value: unknown, schema: Schema): string | undefined {
  const { type, minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity } = schema;
  if (schema.enum?.includes(value) === false) return `be ${schema.enum.map((one) => JSON.stringify(one)).join(' or ')}`;
  if (type && !types[type][1](value)) return `be ${types[type][0]}`;
  const absent = schema.required?.find((key) => !Object.hasOwn(value as object, key));
  if (absent) return `have "${absent}"`;
  if (typeof value !== 'number') return undefined;
  if (value < minimum) return `be at least ${minimum}`;
  if (value <= exclusiveMinimum) return `be more than ${exclusiveMinimum}`;
  return value > maximum ? `be at most ${maximum}` : undefined;
}

function memberViolation(key: string, value: unknown, schema: Schema, path: KeyPath): Violation | undefined {
  const { properties = {}, additionalProperties = true } = schema;
  const rule = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
  if (typeof rule === 'object') return firstViolation(value, rule, [...path, key]);
  if (rule) return undefined;
  const known = Object.keys(properties).filter((name) => name !== '$schema');
  return { path: [...path, key], reason: unknownName('key', key, known) };
}

export function firstViolation(value: unknown, schema: Schema, path: KeyPath = []): Violation | undefined {
  const wanted = requirement(value, schema);
  if (wanted) return { path, reason: `${path.length > 0 ? `"${path.join('.')}"` : 'the file'} must ${wanted}` };
  if (typeof value !== 'object' || value === null) return undefined;
  for (const [key, member] of Object.entries(value)) {
    const violation = schema.items
      ? firstViolation(member, schema.items, [...path, Number(key)])
      : memberViolation(key, member, schema, path);
    if (violation) return violation;
  }
  return undefined;
}
