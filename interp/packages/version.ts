// Version numbers and requirements, as package.n defines them.
import { tclError } from '../values/completion.js';

const VERSION = /^\d+(?:[.ab]\d+)*$/;
const ALPHA = -2n;
const BETA = -1n;

export function isVersion(text: string): boolean {
  return VERSION.test(text) && !/[ab].*[ab]/.test(text);
}

export function checkVersion(version: string): string {
  if (isVersion(version)) return version;
  throw tclError(`expected version number but got "${version}"`, 'TCL', 'VALUE', 'VERSION');
}

export function checkRequirement(requirement: string): string {
  const [min, max, excess] = requirement.split('-');
  if (excess !== undefined) {
    throw tclError(`expected versionMin-versionMax but got "${requirement}"`, 'TCL', 'VALUE', 'VERSIONRANGE');
  }
  checkVersion(min);
  if (max) checkVersion(max);
  return requirement;
}

export function isStable(version: string): boolean {
  return !/[ab]/.test(version);
}

function numbersOf(version: string): bigint[] {
  const parts = version.match(/\d+|[ab]/g) ?? [];
  return parts.map((part) => (part === 'a' ? ALPHA : part === 'b' ? BETA : BigInt(part)));
}

export function compareVersions(first: string, second: string): number {
  if (first === second) return 0;
  const [a, b] = [numbersOf(first), numbersOf(second)];
  for (let i = 0; i < a.length || i < b.length; i++) {
    const difference = (a[i] ?? 0n) - (b[i] ?? 0n);
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}

/** A bound takes in the alpha and beta releases that lead up to it. */
function reaches(version: string, bound: string): boolean {
  return compareVersions(version, `${bound}a0`) >= 0;
}

function meets(version: string, requirement: string): boolean {
  const [min, max] = requirement.split('-');
  if (max === undefined) return reaches(version, min) && numbersOf(version)[0] === numbersOf(min)[0];
  if (max === '') return reaches(version, min);
  if (compareVersions(min, max) === 0) return compareVersions(version, min) === 0;
  return reaches(version, min) && !reaches(version, max);
}

/** Any one requirement is enough. */
export function satisfies(version: string, requirements: readonly string[]): boolean {
  return requirements.length === 0 || requirements.some((requirement) => meets(version, requirement));
}

/** As a message shows them, each after a space. */
export function describeRequirements(requirements: readonly string[]): string {
  return requirements.map((requirement) => ` ${requirement.replace(/^(.*)-\1$/, 'exactly $1')}`).join('');
}
